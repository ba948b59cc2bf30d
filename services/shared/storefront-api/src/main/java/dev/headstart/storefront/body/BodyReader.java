package dev.headstart.storefront.body;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.type.LogicalType;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.filter.Filter;
import dev.headstart.model.filter.FilterGroups;
import jakarta.inject.Singleton;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Validator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;

/**
 * Reads and validates request bodies. An empty body is {@code {}}, null is absent, and unknown
 * fields are passed over. JSON types are strict: {@code "24"} is not a number.
 */
@Singleton
public final class BodyReader {
  private static final int MAX_NESTING = 32;
  private static final int MAX_FAULTS = 20;
  private static final byte[] EMPTY = {'{', '}'};
  private static final ObjectMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxNestingDepth(MAX_NESTING)
                          // The size of a body bounds its strings, of which one may be a whole
                          // photo.
                          .maxStringLength(Integer.MAX_VALUE)
                          .build())
                  .build())
          .addModule(
              new SimpleModule()
                  .addDeserializer(Filter.class, new FilterGroupReader())
                  .addDeserializer(Double.class, new NumberReader()))
          .disable(
              DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
              DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .enable(
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
              DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
          .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
          .withCoercionConfig(
              LogicalType.Textual,
              text ->
                  text.setCoercion(CoercionInputShape.Integer, CoercionAction.Fail)
                      .setCoercion(CoercionInputShape.Float, CoercionAction.Fail)
                      .setCoercion(CoercionInputShape.Boolean, CoercionAction.Fail))
          .build();

  private final Validator validator;

  public BodyReader(Validator validator) {
    this.validator = validator;
  }

  /**
   * Reads a whole body.
   *
   * @throws InvalidInputException for broken JSON, a wrong type or a bad filter
   * @throws InvalidBodyException for values out of range
   */
  public <T> T read(byte[] body, Class<T> type) {
    try {
      T value = MAPPER.readValue(isBlank(body) ? EMPTY : body, type);
      return validated(value == null ? MAPPER.readValue(EMPTY, type) : value);
    } catch (IOException fault) {
      throw explain(fault);
    }
  }

  /** Reads a part of a body, and fails in the same ways. */
  public <T> T read(JsonNode json, Class<T> type) {
    try {
      return validated(InvalidInputException.require(MAPPER.treeToValue(json, type), "body"));
    } catch (IOException fault) {
      throw explain(fault);
    }
  }

  private <T> T validated(T value) {
    Set<ConstraintViolation<T>> violations = validator.validate(value);
    if (violations.isEmpty()) {
      return value;
    }
    var errors = new TreeMap<String, List<String>>();
    violations.stream()
        .limit(MAX_FAULTS)
        .forEach(
            violation ->
                errors
                    .computeIfAbsent(pathOf(violation), _ -> new ArrayList<>())
                    .add(violation.getMessage()));
    throw new InvalidBodyException(errors);
  }

  private static String pathOf(ConstraintViolation<?> violation) {
    var steps = new ArrayList<String>();
    for (var node : violation.getPropertyPath()) {
      if (node.getIndex() != null) {
        steps.add(node.getIndex().toString());
      }
      if (node.getKind() == ElementKind.PROPERTY) {
        steps.add(node.getName());
      }
    }
    return String.join(".", steps);
  }

  private static InvalidInputException explain(IOException fault) {
    if (fault instanceof StreamConstraintsException
        || fault.getCause() instanceof StreamConstraintsException) {
      return new InvalidInputException(
          pathOf(fault, ""), "is nested too deeply, or holds a number or a name that is too long");
    }
    if (fault.getCause() instanceof InvalidInputException cause) {
      return new InvalidInputException(pathOf(fault, cause.field()), cause.reason());
    }
    if (fault.getCause() instanceof InputCoercionException) {
      return new InvalidInputException(pathOf(fault, ""), "is out of range");
    }
    if (fault instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
      return new InvalidInputException(
          pathOf(fault, ""), "must be " + describe(mismatch.getTargetType()));
    }
    return new InvalidInputException("body", "is not valid JSON");
  }

  private static String pathOf(IOException fault, String last) {
    var steps = new ArrayList<String>();
    if (fault instanceof JsonMappingException mapping) {
      mapping
          .getPath()
          .forEach(
              step ->
                  steps.add(
                      requireNonNullElse(step.getFieldName(), String.valueOf(step.getIndex()))));
    }
    if (!last.isEmpty()) {
      steps.add(last);
    }
    return steps.isEmpty() ? "body" : String.join(".", steps);
  }

  private static String describe(Class<?> type) {
    if (Collection.class.isAssignableFrom(type)) {
      return "a list";
    }
    return switch (type.getSimpleName()) {
      case "String" -> "a string";
      case "boolean", "Boolean" -> "true or false";
      case "Integer" -> "a whole number";
      default -> "an object";
    };
  }

  private static boolean isBlank(byte[] body) {
    for (byte next : body) {
      if (!Character.isWhitespace(next)) {
        return false;
      }
    }
    return true;
  }

  /** Jackson's own would take the strings "NaN" and "Infinity", even with coercion off. */
  private static final class NumberReader extends JsonDeserializer<Double> {
    @Override
    public Double deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      InvalidInputException.check(parser.currentToken().isNumeric(), "", "must be a number");
      return parser.getDoubleValue();
    }
  }

  private static final class FilterGroupReader extends JsonDeserializer<Filter> {
    @Override
    public Filter deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      return FilterGroups.read(context.readTree(parser), "");
    }
  }
}
