package dev.headstart.model.filter;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.Scalars;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the JSON filter groups of the storefront API and of site settings. */
public final class FilterGroups {
  public static final int MAX_DEPTH = 5;
  public static final int MAX_CONDITIONS = 200;
  public static final int MAX_VALUES = 5000;

  private int conditions;
  private int groups;
  private int values;

  private FilterGroups() {}

  /**
   * Reads a group, or a lone condition.
   *
   * @param path names {@code json} in errors
   * @throws InvalidInputException if it is malformed or past a limit
   */
  public static Filter read(JsonNode json, String path) {
    return new FilterGroups().expression(json, path, 1);
  }

  private Filter expression(JsonNode wrapped, String path, int depth) {
    JsonNode json = wrapped.hasNonNull("filter_group") ? wrapped.get("filter_group") : wrapped;
    InvalidInputException.check(json.isObject(), path, "must be a group or a condition");
    if (json.has("property") || json.has("operator")) {
      InvalidInputException.check(
          ++conditions <= MAX_CONDITIONS, path, "use at most " + MAX_CONDITIONS + " conditions");
      return condition(json, path);
    }
    InvalidInputException.check(
        depth <= MAX_DEPTH, path, "nest groups at most " + MAX_DEPTH + " deep");
    InvalidInputException.check(
        ++groups <= MAX_CONDITIONS * MAX_DEPTH, path, "has too many groups");
    InvalidInputException.check(
        json.isEmpty() || json.has("expressions") || json.has("conditional"),
        path,
        "needs expressions, or a property and an operator");
    String conditional =
        json.hasNonNull("conditional")
            ? json.get("conditional").asText().toUpperCase(Locale.ROOT)
            : "AND";
    InvalidInputException.check(
        conditional.equals("AND") || conditional.equals("OR"),
        at(path, "conditional"),
        "must be AND or OR");
    JsonNode expressions = json.path("expressions");
    InvalidInputException.check(
        expressions.isArray() || !json.hasNonNull("expressions"),
        at(path, "expressions"),
        "must be a list");
    var parts = new ArrayList<Filter>();
    for (int i = 0; i < expressions.size(); i++) {
      parts.add(expression(expressions.get(i), at(path, "expressions." + i), depth + 1));
    }
    return conditional.equals("AND") || parts.isEmpty()
        ? new Filter.All(parts)
        : new Filter.Any(parts);
  }

  private Filter condition(JsonNode json, String path) {
    Field field =
        FieldNames.parse(
            InvalidInputException.requireText(
                json.path("property").textValue(), at(path, "property")));
    String operator =
        InvalidInputException.requireText(json.path("operator").textValue(), at(path, "operator"));
    var given =
        new Operands(
            operator,
            scalars(
                json.hasNonNull("values") ? json.get("values") : json.path("value"),
                at(path, "values")),
            at(path, "values"));
    return switch (operator) {
      case "eq" -> new Filter.Equals(field, given.exactly(1), false);
      case "neq", "not_eq" -> new Filter.Not(new Filter.Equals(field, given.exactly(1), false));
      case "in" -> new Filter.Equals(field, given.some(), false);
      case "notIn", "not_in" -> new Filter.Not(new Filter.Equals(field, given.some(), false));
      case "gt" -> Filter.above(field, given.number(0, 1));
      case "gte" -> Filter.atLeast(field, given.number(0, 1));
      case "lt" -> Filter.below(field, given.number(0, 1));
      case "lte" -> Filter.atMost(field, given.number(0, 1));
      case "between" -> given.range(field);
      case "notBetween" -> new Filter.Not(given.range(field));
      case "contains" -> given.text(field, Filter.Text.Test.CONTAINS);
      case "doesNotContain" -> new Filter.Not(given.text(field, Filter.Text.Test.CONTAINS));
      case "beginsWith" -> given.text(field, Filter.Text.Test.STARTS_WITH);
      case "doesNotBeginWith" -> new Filter.Not(given.text(field, Filter.Text.Test.STARTS_WITH));
      case "endsWith" -> given.text(field, Filter.Text.Test.ENDS_WITH);
      case "doesNotEndWith" -> new Filter.Not(given.text(field, Filter.Text.Test.ENDS_WITH));
      case "null", "not_exists" -> new Filter.Not(given.exists(field));
      case "notNull", "exists" -> given.exists(field);
      default -> throw new InvalidInputException(at(path, "operator"), "is not a known operator");
    };
  }

  private List<String> scalars(JsonNode json, String path) {
    List<JsonNode> items =
        json.isArray()
            ? json.valueStream().toList()
            : json.isMissingNode() || json.isNull() ? List.of() : List.of(json);
    values += items.size();
    InvalidInputException.check(
        values <= MAX_VALUES, path, "use at most " + MAX_VALUES + " values in all");
    InvalidInputException.check(
        items.stream().allMatch(item -> item.isValueNode() && !item.isNull()),
        path,
        "must be strings, numbers or booleans");
    return items.stream()
        .map(
            item ->
                item.isFloatingPointNumber() && Double.isFinite(item.doubleValue())
                    ? Scalars.format(item.doubleValue())
                    : item.asText())
        .toList();
  }

  private static String at(String path, String name) {
    return path.isEmpty() ? name : path + "." + name;
  }

  private record Operands(String operator, List<String> values, String path) {
    List<String> exactly(int count) {
      InvalidInputException.check(
          values.size() == count,
          path,
          operator + " takes " + count + (count == 1 ? " value" : " values"));
      return values;
    }

    List<String> some() {
      InvalidInputException.check(!values.isEmpty(), path, operator + " takes at least 1 value");
      return values;
    }

    double number(int index, int count) {
      double number = Scalars.magnitude(exactly(count).get(index).strip());
      InvalidInputException.check(
          !Double.isNaN(number), path, operator + " takes numbers or dates");
      return number;
    }

    Filter range(Field field) {
      return new Filter.Range(field, number(0, 2), number(1, 2));
    }

    Filter text(Field field, Filter.Text.Test test) {
      return new Filter.Text(field, test, exactly(1).getFirst());
    }

    Filter exists(Field field) {
      exactly(0);
      return new Filter.Exists(field);
    }
  }
}
