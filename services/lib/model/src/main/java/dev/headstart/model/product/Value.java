package dev.headstart.model.product;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.headstart.model.Frozen;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.Scalars;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An attribute's value, kept with its JSON type. A date is text in ISO form. */
public sealed interface Value {
  /** Lists and objects may nest this deep. */
  int MAX_DEPTH = 5;

  /** A string. */
  record Text(String text) implements Value {}

  /** A finite number. */
  record Decimal(double number) implements Value {
    public Decimal {
      InvalidInputException.check(Double.isFinite(number), "", "must be a finite number");
    }

    @Override
    public String text() {
      return Scalars.format(number);
    }
  }

  /** True or false. */
  record Flag(boolean flag) implements Value {
    @Override
    public String text() {
      return Boolean.toString(flag);
    }
  }

  /** An object, filtered and counted by its slug, else its id, value, title or name. */
  record Struct(Map<String, Value> fields) implements Value {
    public Struct {
      fields = Frozen.map(fields);
    }

    @Override
    public String text() {
      return Stream.of("slug", "id", "value", "title", "name")
          .map(fields::get)
          .filter(Objects::nonNull)
          .map(Value::text)
          .findFirst()
          .orElse("");
    }
  }

  /** A list. */
  record Many(List<Value> items) implements Value {
    public Many {
      items = Frozen.list(items);
    }

    @Override
    public String text() {
      return items.stream().map(Value::text).collect(Collectors.joining(", "));
    }

    @Override
    public List<Value> elements() {
      return items.stream().flatMap(item -> item.elements().stream()).toList();
    }
  }

  /** The value as filters, facets and search see it. */
  String text();

  /** The elements of a list, flattened; any other value alone. */
  default List<Value> elements() {
    return List.of(this);
  }

  /** Reads any JSON value but null. */
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static Value of(JsonNode json) {
    return of(json, 0);
  }

  private static Value of(JsonNode json, int depth) {
    InvalidInputException.check(
        depth <= MAX_DEPTH, "", "nests deeper than " + MAX_DEPTH + " levels");
    if (json.isArray()) {
      return new Many(
          json.valueStream()
              .filter(item -> !item.isNull())
              .map(item -> of(item, depth + 1))
              .toList());
    }
    if (json.isObject()) {
      var fields = new LinkedHashMap<String, Value>();
      json.propertyStream()
          .filter(field -> !field.getValue().isNull())
          .forEach(field -> fields.put(field.getKey(), of(field.getValue(), depth + 1)));
      return new Struct(fields);
    }
    if (json.isBoolean()) {
      return new Flag(json.booleanValue());
    }
    // A whole number too long for a double, such as a barcode, keeps every digit as text.
    boolean exact =
        json.isNumber() && !(json.isIntegralNumber() && Math.abs(json.doubleValue()) >= 0x1p53);
    return exact ? new Decimal(json.doubleValue()) : new Text(json.asText());
  }

  /** The JSON that {@link #of} reads back. */
  @JsonValue
  default JsonNode toJson() {
    var nodes = JsonNodeFactory.instance;
    return switch (this) {
      case Text(var text) -> nodes.textNode(text);
      case Decimal(var number) ->
          number == Math.rint(number) && Math.abs(number) < 0x1p53
              ? nodes.numberNode((long) number)
              : nodes.numberNode(number);
      case Flag(var flag) -> nodes.booleanNode(flag);
      case Many(var items) -> nodes.arrayNode().addAll(items.stream().map(Value::toJson).toList());
      case Struct(var fields) -> {
        var object = nodes.objectNode();
        fields.forEach((name, value) -> object.set(name, value.toJson()));
        yield object;
      }
    };
  }
}
