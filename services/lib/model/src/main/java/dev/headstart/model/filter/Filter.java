package dev.headstart.model.filter;

import java.util.List;
import java.util.stream.Stream;

/**
 * A condition that is evaluated whole on each variant; a product passes if one variant does.
 * Variants inherit their product's fields. A test on a list needs one element to pass, and fails on
 * a missing field, so its {@link Not} is true there.
 */
public sealed interface Filter {
  Filter EVERYTHING = new All(List.of());
  Filter NOTHING = new Any(List.of());

  /** Every part holds. */
  record All(List<Filter> parts) implements Filter {
    public All {
      parts = List.copyOf(parts);
    }
  }

  /** At least one part holds. */
  record Any(List<Filter> parts) implements Filter {
    public Any {
      parts = List.copyOf(parts);
    }
  }

  /** The exact opposite, on the same variant. */
  record Not(Filter part) implements Filter {}

  /** The field has a value. */
  record Exists(Field field) implements Filter {}

  /** The field equals one of the values. Stored numbers and dates compare by magnitude. */
  record Equals(Field field, List<String> values, boolean ignoreCase) implements Filter {
    public Equals {
      values = List.copyOf(values);
    }
  }

  /** The field's number, or its time in Unix seconds, lies within the bounds, both included. */
  record Range(Field field, double min, double max) implements Filter {}

  /** A test on the field's text that ignores case. */
  record Text(Field field, Test test, String value) implements Filter {
    /** A word is a run of letters and digits. */
    public enum Test {
      CONTAINS,
      STARTS_WITH,
      ENDS_WITH,
      /** Every word of the value is a word of the field, in any order. */
      WORDS,
      /** As {@link #WORDS}, but the last word need only begin one. */
      WORDS_PREFIX
    }
  }

  static Filter all(Filter... parts) {
    return new All(List.of(parts));
  }

  static Filter any(Filter... parts) {
    return new Any(List.of(parts));
  }

  /** Equals one of {@code values}, respecting case. */
  static Filter is(Field field, String... values) {
    return new Equals(field, List.of(values), false);
  }

  static Filter atLeast(Field field, double min) {
    return new Range(field, min, Double.POSITIVE_INFINITY);
  }

  static Filter atMost(Field field, double max) {
    return new Range(field, Double.NEGATIVE_INFINITY, max);
  }

  static Filter above(Field field, double bound) {
    return atLeast(field, Math.nextUp(bound));
  }

  static Filter below(Field field, double bound) {
    return atMost(field, Math.nextDown(bound));
  }

  /** The fields that a filter reads, with repeats. */
  static Stream<Field> fields(Filter filter) {
    return switch (filter) {
      case All(var parts) -> parts.stream().flatMap(Filter::fields);
      case Any(var parts) -> parts.stream().flatMap(Filter::fields);
      case Not(var part) -> fields(part);
      case Exists(var field) -> Stream.of(field);
      case Equals equals -> Stream.of(equals.field());
      case Range range -> Stream.of(range.field());
      case Text text -> Stream.of(text.field());
    };
  }
}
