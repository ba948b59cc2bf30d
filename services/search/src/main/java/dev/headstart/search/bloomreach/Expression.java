package dev.headstart.search.bloomreach;

import java.util.List;

/** An {@code fq} or {@code efq} filter as written, before its field names mean anything. */
sealed interface Expression {
  /** At least one part holds. */
  record Or(List<Expression> parts) implements Expression {}

  /** Every part holds. */
  record And(List<Expression> parts) implements Expression {}

  /** The part does not hold. */
  record Not(Expression part) implements Expression {}

  /** {@code field:value}. */
  record Is(String field, String value) implements Expression {}

  /** {@code field:[from TO to]}, where {@code *} is an open end. */
  record Between(String field, String from, String to) implements Expression {}
}
