package dev.headstart.search.bloomreach;

import dev.headstart.search.bloomreach.Expression.And;
import dev.headstart.search.bloomreach.Expression.Between;
import dev.headstart.search.bloomreach.Expression.Is;
import dev.headstart.search.bloomreach.Expression.Not;
import dev.headstart.search.bloomreach.Expression.Or;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes random filters, prints each in one of its spellings, and damages the text. */
final class RandomFilters {
  private static final List<String> PIECES =
      List.of(
          "AND", "OR", "NOT", "TO", " OR ", " AND ", "-", "(", ")", "[", "]", ":", "\"", "\\", " ",
          "*", "red", "-5", "1.5", "é", "😀", "\0", "a:");
  private static final Pattern BARE = Pattern.compile("(?!(AND|OR|NOT|TO)$)[-\\w.*é]+");

  private final Random random;

  RandomFilters(long seed) {
    random = new Random(seed);
  }

  Expression expression(int depth) {
    String field = pick(List.of("color", "color", "sale_price", "größe", "a-b", "or"));
    return switch (random.nextInt(depth == 0 ? 2 : 6)) {
      case 0 -> new Is(field, value());
      case 1 -> new Between(field, value(), value());
      case 2 -> new Not(expression(depth - 1));
      case 3 -> new And(some(() -> expression(depth - 1)));
      case 4 -> new Or(some(() -> expression(depth - 1)));
      default -> new Or(some(() -> new Is(field, value())));
    };
  }

  String print(Expression expression) {
    if (expression instanceof Or(var parts)
        && parts.stream()
            .allMatch(
                part ->
                    part instanceof Is is && is.field().equals(((Is) parts.getFirst()).field()))) {
      String values =
          parts.stream()
              .map(part -> scalar(((Is) part).value()))
              .collect(Collectors.joining(" OR "));
      return ((Is) parts.getFirst()).field()
          + ":"
          + (random.nextBoolean() ? values : "(" + values + ")");
    }
    return switch (expression) {
      case Is(var field, var value) -> field + gap() + ":" + gap() + scalar(value);
      case Between(var field, var from, var to) ->
          field + ":[" + gap() + scalar(from) + " TO " + scalar(to) + gap() + "]";
      case Not(var part) ->
          pick(List.of("-", "- ", "NOT "))
              + (part instanceof Not ? bracketed(part) : operand(part));
      case And(var parts) -> parts.stream().map(this::operand).collect(Collectors.joining(" AND "));
      case Or(var parts) ->
          parts.stream()
              .map(part -> part instanceof And ? print(part) : operand(part))
              .collect(Collectors.joining(" OR "));
    };
  }

  String damaged() {
    var text = new StringBuilder(print(expression(3)));
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(
          at,
          at + random.nextInt(4),
          pick(PIECES).repeat(random.nextInt(200) == 0 ? random.nextInt(8000) : random.nextInt(2)));
    }
    return text.toString();
  }

  private String operand(Expression part) {
    return part instanceof And || part instanceof Or ? bracketed(part) : print(part);
  }

  private String bracketed(Expression part) {
    return "(" + gap() + print(part) + gap() + ")";
  }

  private String scalar(String value) {
    return BARE.matcher(value).matches() && random.nextBoolean()
        ? value
        : '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  private String value() {
    return pick(PIECES) + (random.nextBoolean() ? "" : pick(PIECES));
  }

  private String gap() {
    return pick(List.of("", "", " ", "\t "));
  }

  private List<Expression> some(Supplier<Expression> item) {
    return Stream.generate(item).limit(2 + random.nextInt(2)).toList();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
