package dev.headstart.search.layers.render;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.headstart.model.product.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a {@code T} is written as a JSON object. Only the fields that a {@link Pick} wants are worked
 * out, and they go straight to the generator.
 */
final class Shape<T> {
  /** The value of a field that is left out, as opposed to being null. */
  static final Object ABSENT = new Object();

  private final List<Member<T>> members;
  private final Pick.Names names;

  /** Gives a string, number, boolean, {@link Value}, {@link Bound}, or a list or map of these. */
  interface Getter<T> {
    @Nullable Object get(T source);
  }

  private record Member<T>(SerializedString name, Getter<T> getter) {}

  /** A value together with its shape. */
  record Bound<T>(Shape<T> shape, T source) {
    void writeFields(JsonGenerator json, Pick pick) throws IOException {
      for (Pick.Wanted wanted : pick.fieldsOf(shape.names)) {
        Member<T> member = shape.members.get(wanted.index());
        Object value = member.getter().get(source);
        if (value != ABSENT) {
          json.writeFieldName(member.name());
          write(json, value, wanted.part());
        }
      }
    }

    @Nullable String text(String name) {
      for (Member<T> member : shape.members) {
        if (member.name().getValue().equals(name)) {
          Object value = member.getter().get(source);
          return value instanceof Value attribute
              ? attribute.text()
              : Objects.toString(value, null);
        }
      }
      return null;
    }
  }

  Shape() {
    this(List.of());
  }

  private Shape(List<Member<T>> members) {
    this.members = members;
    this.names = new Pick.Names(members.stream().map(member -> member.name().getValue()).toList());
  }

  /** This shape with one more field. */
  Shape<T> field(String name, Getter<T> getter) {
    var longer = new ArrayList<>(members);
    longer.add(new Member<>(new SerializedString(name), getter));
    return new Shape<>(longer);
  }

  Bound<T> of(T source) {
    return new Bound<>(this, source);
  }

  List<Bound<T>> each(Collection<T> sources) {
    var bound = new ArrayList<Bound<T>>(sources.size());
    sources.forEach(source -> bound.add(of(source)));
    return bound;
  }

  static void write(JsonGenerator json, @Nullable Object value, Pick pick) throws IOException {
    switch (value) {
      case null -> json.writeNull();
      case String text -> json.writeString(text);
      case Long number -> json.writeNumber(number);
      case Integer number -> json.writeNumber(number);
      case Double number -> writeNumber(json, number);
      case Boolean flag -> json.writeBoolean(flag);
      case Bound<?> object -> {
        json.writeStartObject();
        object.writeFields(json, pick);
        json.writeEndObject();
      }
      case Value attribute -> writeValue(json, attribute, pick);
      case List<?> list -> writeList(json, list, pick);
      case Map<?, ?> map -> writeMap(json, map, pick);
      default -> throw new IllegalArgumentException("No JSON form for " + value.getClass());
    }
  }

  /** Whole numbers have no decimal point. */
  static void writeNumber(JsonGenerator json, double number) throws IOException {
    if (number == Math.rint(number) && Math.abs(number) < 0x1p53) {
      json.writeNumber((long) number);
    } else {
      json.writeNumber(number);
    }
  }

  private static void writeValue(JsonGenerator json, Value value, Pick pick) throws IOException {
    switch (value) {
      case Value.Text(var text) -> json.writeString(text);
      case Value.Decimal(var number) -> writeNumber(json, number);
      case Value.Flag(var flag) -> json.writeBoolean(flag);
      case Value.Many(var items) -> writeList(json, items, pick);
      case Value.Struct(var fields) -> writeMap(json, fields, pick);
    }
  }

  private static void writeList(JsonGenerator json, List<?> list, Pick pick) throws IOException {
    json.writeStartArray();
    for (int i = 0; i < list.size(); i++) {
      Pick part = pick.element(list, i);
      if (part != null) {
        write(json, list.get(i), part);
      }
    }
    json.writeEndArray();
  }

  private static void writeMap(JsonGenerator json, Map<?, ?> map, Pick pick) throws IOException {
    json.writeStartObject();
    for (var entry : map.entrySet()) {
      String name = entry.getKey().toString();
      Pick part = pick.field(name);
      if (part != null) {
        json.writeFieldName(name);
        write(json, entry.getValue(), part);
      }
    }
    json.writeEndObject();
  }
}
