package dev.headstart.search.frosmo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.search.frosmo.Expression.Condition;
import dev.headstart.search.frosmo.Expression.Joined;
import dev.headstart.search.frosmo.Expression.Junction;
import dev.headstart.search.frosmo.Expression.Literal;
import dev.headstart.search.frosmo.Expression.Operator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilterParserTest {
  private static final List<String> FIELDS = List.of("brand", "_id", "weight (kg)", "größe", "a.b");
  private static final List<String> BARE =
      List.of(
          "v", "Blue Fjord", ">=5", "1..9", "-2.5", "Norv*", "R&D", "a|b", "12:30", "it`s", "靴");
  private static final String ANY = "ab ,:()[]&|=!*é";

  @Test
  void printingAndParsingAgree() {
    for (int seed = 0; seed < 2000; seed++) {
      var random = new Random(seed);
      Expression expression = expression(random, 5);
      String text = print(expression, random);
      assertThat(FilterParser.parse(text)).as("seed %d: %s", seed, text).isEqualTo(expression);
    }
  }

  @Test
  void operatorsHaveEqualPrecedenceAndGroupFromTheLeft() {
    assertThat(FilterParser.parse("a:1||b:2&&c:3"))
        .isEqualTo(FilterParser.parse("(a:1||b:2)&&c:3"))
        .isNotEqualTo(FilterParser.parse("a:1||(b:2&&c:3)"));
  }

  @Test
  void takesInputUpToItsLimitsAndNoFurther() {
    assertThat(FilterParser.parse("a:1" + "&&a:1".repeat(49))).isInstanceOf(Joined.class);
    assertThat(FilterParser.parse("(".repeat(50) + "a:1" + ")".repeat(50)))
        .isInstanceOf(Condition.class);
    for (String text :
        List.of(
            "a:1" + "&&a:1".repeat(50),
            "(".repeat(51) + "a:1" + ")".repeat(51),
            "a:" + "x".repeat(FilterParser.MAX_LENGTH))) {
      assertThatThrownBy(() -> FilterParser.parse(text))
          .hasMessage("Could not parse the filter query.");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      (a:1        ; : unbalanced parentheses.
      a:1)        ; : unbalanced parentheses.
      a:b(        ; : unbalanced parentheses.
      &&a:1       ; : unbalanced `&&` operands.
      (a:1||)     ; : unbalanced `||` operands.
      a:1&& &&b:2 ; : unbalanced `&&` operands.
      ()          ; .
      a           ; .
      a>5&&b:1    ; .
      :1          ; .
      a:`(b       ; .
      a:[1,2      ; .
      a:[[1]]     ; .
      a:`b`c      ; .
      (a:1)(b:2)  ; .
      """)
  void namesTheFault(String text, String ending) {
    assertThatThrownBy(() -> FilterParser.parse(text))
        .hasMessage("Could not parse the filter query" + ending);
  }

  private static Expression expression(Random random, int depth) {
    if (depth > 0 && random.nextInt(3) > 0) {
      return new Joined(
          expression(random, depth - 1),
          Junction.values()[random.nextInt(2)],
          expression(random, depth - 1));
    }
    boolean listed = random.nextBoolean();
    List<Literal> values =
        Stream.generate(() -> literal(random)).limit(listed ? 1 + random.nextInt(3) : 1).toList();
    return new Condition(
        FIELDS.get(random.nextInt(FIELDS.size())),
        Operator.values()[random.nextInt(4)],
        values,
        listed);
  }

  private static Literal literal(Random random) {
    return random.nextBoolean()
        ? new Literal(BARE.get(random.nextInt(BARE.size())), false)
        : new Literal(
            random
                .ints(random.nextInt(8), 0, ANY.length())
                .mapToObj(i -> ANY.substring(i, i + 1))
                .collect(Collectors.joining()),
            true);
  }

  /** With spaces and spare parentheses wherever they are allowed. */
  private static String print(Expression expression, Random random) {
    String space = " ".repeat(random.nextInt(2));
    String text =
        switch (expression) {
          case Joined(var left, var junction, var right) ->
              print(left, random)
                  + space
                  + junction.symbol
                  + (right instanceof Joined
                      ? "(" + print(right, random) + ")"
                      : print(right, random));
          case Condition(var field, var operator, var values, var listed) ->
              field
                  + space
                  + ":"
                  + space
                  + operator.symbol
                  + space
                  + values.stream()
                      .map(value -> value.quoted() ? "`" + value.text() + "`" : value.text())
                      .collect(
                          Collectors.joining(
                              space + "," + space,
                              listed ? "[" + space : "",
                              listed ? space + "]" : ""));
        };
    return space + (random.nextInt(5) == 0 ? "(" + text + ")" : text) + space;
  }
}
