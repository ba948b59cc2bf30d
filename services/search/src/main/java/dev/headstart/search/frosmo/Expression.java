package dev.headstart.search.frosmo;

import java.util.List;

/** A filter as it was written. What a value means depends on the kind of its field. */
sealed interface Expression {
  /** Two sides and the operator between them. */
  record Joined(Expression left, Junction junction, Expression right) implements Expression {}

  /** {@code field:value}, or with {@code listed}, {@code field:[values]}. */
  record Condition(String field, Operator operator, List<Literal> values, boolean listed)
      implements Expression {}

  /** A value, possibly empty. A comparison's sign is part of it. */
  record Literal(String text, boolean quoted) {}

  /** The two have equal precedence. */
  enum Junction {
    AND("&&"),
    OR("||");

    final String symbol;

    Junction(String symbol) {
      this.symbol = symbol;
    }
  }

  /** In the order in which they are tried. */
  enum Operator {
    NOT_EQUALS("!="),
    EQUALS("="),
    NOT_MATCHES("!"),
    MATCHES("");

    final String symbol;

    Operator(String symbol) {
      this.symbol = symbol;
    }
  }
}
