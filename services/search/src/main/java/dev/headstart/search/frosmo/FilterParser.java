package dev.headstart.search.frosmo;

import dev.headstart.model.InvalidInputException;
import dev.headstart.search.frosmo.Expression.Condition;
import dev.headstart.search.frosmo.Expression.Junction;
import dev.headstart.search.frosmo.Expression.Literal;
import dev.headstart.search.frosmo.Expression.Operator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses Frosmo's filter language, in time linear in its length. */
final class FilterParser {
  /** Conditions plus the operators between them. */
  static final int MAX_PARTS = 100;

  static final int MAX_DEPTH = 50;
  static final int MAX_LENGTH = 32_768;

  private final String text;
  private int at;
  private int parts;

  private FilterParser(String text) {
    this.text = text;
  }

  /** Throws an {@link InvalidInputException} with Frosmo's message for any fault of syntax. */
  static Expression parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw Fault.UNPARSABLE_FILTER.raise();
    }
    var parser = new FilterParser(text);
    Expression expression = parser.filter(0);
    if (parser.at < text.length()) {
      throw parser.syntaxFault();
    }
    return expression;
  }

  private Expression filter(int depth) {
    Expression left = operand(depth, null);
    for (Junction junction = junction(); junction != null; junction = junction()) {
      at += junction.symbol.length();
      count();
      left = new Expression.Joined(left, junction, operand(depth, junction));
    }
    return left;
  }

  private Expression operand(int depth, @Nullable Junction before) {
    skipSpaces();
    Junction after = junction();
    if (after != null || at == text.length() || text.charAt(at) == ')') {
      Junction lacking = before != null ? before : after;
      throw lacking == null || !balanced()
          ? syntaxFault()
          : Fault.UNBALANCED_OPERANDS.raise(lacking.symbol);
    }
    if (!take("(")) {
      return condition();
    }
    if (depth == MAX_DEPTH) {
      throw Fault.UNPARSABLE_FILTER.raise();
    }
    Expression inner = filter(depth + 1);
    expect(")");
    return inner;
  }

  private Condition condition() {
    count();
    String field = until(":");
    if (field.isEmpty()) {
      throw syntaxFault();
    }
    expect(":");
    Operator operator =
        Arrays.stream(Operator.values())
            .filter(candidate -> text.startsWith(candidate.symbol, at))
            .findFirst()
            .orElseThrow();
    expect(operator.symbol);
    if (!take("[")) {
      return new Condition(field, operator, List.of(literal("()")), false);
    }
    var values = new ArrayList<Literal>();
    do {
      values.add(literal("(),]"));
    } while (take(","));
    expect("]");
    return new Condition(field, operator, values, true);
  }

  private Literal literal(String stops) {
    if (text.startsWith("[", at)) {
      throw syntaxFault();
    }
    if (!text.startsWith("`", at)) {
      return new Literal(until(stops), false);
    }
    int end = text.indexOf('`', at + 1);
    if (end < 0) {
      throw Fault.UNPARSABLE_FILTER.raise();
    }
    var quoted = new Literal(text.substring(at + 1, end), true);
    at = end + 1;
    skipSpaces();
    return quoted;
  }

  /** The text up to an operator, one of {@code stops} or the end, without spaces around it. */
  private String until(String stops) {
    int start = at;
    while (at < text.length() && stops.indexOf(text.charAt(at)) < 0 && junction() == null) {
      at++;
    }
    return text.substring(start, at).strip();
  }

  private @Nullable Junction junction() {
    if (text.startsWith(Junction.AND.symbol, at)) {
      return Junction.AND;
    }
    return text.startsWith(Junction.OR.symbol, at) ? Junction.OR : null;
  }

  private boolean take(String token) {
    boolean found = text.startsWith(token, at);
    if (found) {
      at += token.length();
      skipSpaces();
    }
    return found;
  }

  private void expect(String token) {
    if (!take(token)) {
      throw syntaxFault();
    }
  }

  private void skipSpaces() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }

  private void count() {
    if (++parts > MAX_PARTS) {
      throw Fault.UNPARSABLE_FILTER.raise();
    }
  }

  private InvalidInputException syntaxFault() {
    return (balanced() ? Fault.UNPARSABLE_FILTER : Fault.UNBALANCED_PARENTHESES).raise();
  }

  /** Whether the parentheses outside backticks pair up. */
  private boolean balanced() {
    int open = 0;
    boolean quoted = false;
    for (int i = 0; i < text.length() && open >= 0; i++) {
      char next = text.charAt(i);
      quoted ^= next == '`';
      if (!quoted && (next == '(' || next == ')')) {
        open += next == '(' ? 1 : -1;
      }
    }
    return open == 0;
  }
}
