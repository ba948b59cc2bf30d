package dev.headstart.search.frosmo;

import dev.headstart.model.Scalars;
import dev.headstart.model.filter.Field;
import dev.headstart.model.filter.Filter;
import dev.headstart.model.filter.Filter.Text.Test;
import dev.headstart.model.search.Schema;
import dev.headstart.model.site.FieldType;
import dev.headstart.search.frosmo.Expression.Condition;
import dev.headstart.search.frosmo.Expression.Literal;
import dev.headstart.search.frosmo.Expression.Operator;
import java.util.List;
import java.util.regex.Pattern;

/** Gives a parsed filter its meaning, by the kind of each field. */
final class Filters {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
  private static final Pattern COMPARISON = Pattern.compile("([<>]=?)\\s*(.*)", Pattern.DOTALL);

  private Filters() {}

  static Filter translate(Expression expression, Fields fields) {
    return switch (expression) {
      case Expression.Joined(var left, var junction, var right) ->
          switch (junction) {
            case AND -> Filter.all(translate(left, fields), translate(right, fields));
            case OR -> Filter.any(translate(left, fields), translate(right, fields));
          };
      case Condition condition ->
          condition(
              condition,
              fields
                  .find(condition.field())
                  .orElseThrow(() -> Fault.UNKNOWN_FILTER_FIELD.raise(condition.field())));
    };
  }

  private static Filter condition(Condition condition, Schema.FieldInfo info) {
    if (condition.values().stream().anyMatch(value -> value.text().isEmpty())) {
      throw Fault.EMPTY_VALUE.raise(condition.field());
    }
    Field field = info.field();
    List<Literal> values = condition.values().stream().distinct().toList();
    Filter test =
        switch (info.type()) {
          case NUMBER ->
              new Filter.Any(
                  values.stream().map(value -> number(condition, field, value)).toList());
          case BOOLEAN ->
              new Filter.Equals(
                  field, values.stream().map(value -> flag(condition, value)).toList(), true);
          case TEXT, DATE, OBJECT ->
              field == Field.Core.ID
                  ? new Filter.Equals(field, values.stream().map(Literal::text).toList(), false)
                  : new Filter.Any(
                      values.stream()
                          .map(value -> text(condition.operator(), info, value))
                          .toList());
        };
    boolean negated =
        condition.operator() == Operator.NOT_EQUALS || condition.operator() == Operator.NOT_MATCHES;
    return negated ? new Filter.Not(test) : test;
  }

  private static Filter text(Operator operator, Schema.FieldInfo info, Literal value) {
    Field field = info.field();
    boolean prefix = !value.quoted() && value.text().endsWith("*");
    String text = prefix ? value.text().substring(0, value.text().length() - 1) : value.text();
    if (operator == Operator.MATCHES || operator == Operator.NOT_MATCHES) {
      return Filter.any(
          new Filter.Text(field, Test.CONTAINS, text),
          new Filter.Text(field, prefix ? Test.WORDS_PREFIX : Test.WORDS, text));
    }
    if (operator == Operator.EQUALS && info.list()) {
      return new Filter.Text(field, Test.CONTAINS, text);
    }
    if (prefix) {
      return new Filter.Text(field, Test.STARTS_WITH, text);
    }
    // To Frosmo a date is a string, so comparing it with any other string is no error.
    return info.type() == FieldType.DATE && Scalars.time(text).isEmpty()
        ? Filter.NOTHING
        : new Filter.Equals(field, List.of(text), true);
  }

  private static Filter number(Condition condition, Field field, Literal value) {
    var comparison = COMPARISON.matcher(value.text());
    boolean compares = comparison.matches();
    boolean misplaced = compares && !condition.listed() && condition.operator() != Operator.MATCHES;
    if (value.quoted() || misplaced || condition.operator() == Operator.NOT_MATCHES) {
      throw Fault.INVALID_COMPARATOR.raise(condition.field());
    }
    if (compares) {
      double bound = bound(comparison.group(2), condition);
      return switch (comparison.group(1)) {
        case ">" -> Filter.above(field, bound);
        case ">=" -> Filter.atLeast(field, bound);
        case "<" -> Filter.below(field, bound);
        default -> Filter.atMost(field, bound);
      };
    }
    int dots = value.text().indexOf("..");
    if (dots >= 0) {
      return new Filter.Range(
          field,
          bound(value.text().substring(0, dots), condition),
          bound(value.text().substring(dots + 2), condition));
    }
    if (!NUMBER.matcher(value.text()).matches()) {
      throw Fault.INVALID_COMPARATOR.raise(condition.field());
    }
    double number = Double.parseDouble(value.text());
    return new Filter.Range(field, number, number);
  }

  private static double bound(String text, Condition condition) {
    if (!NUMBER.matcher(text.strip()).matches()) {
      throw Fault.NOT_A_FLOAT.raise(condition.field());
    }
    return Double.parseDouble(text.strip());
  }

  private static String flag(Condition condition, Literal value) {
    if (value.quoted()
        || condition.operator() == Operator.NOT_MATCHES
        || !(value.text().equals("true") || value.text().equals("false"))) {
      throw Fault.NOT_A_BOOLEAN.raise(condition.field());
    }
    return value.text();
  }
}
