package dev.headstart.search.bloomreach;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.model.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilterParserTest {
  /** Raise {@code -Dfuzz.inputs} to fuzz for longer. */
  private static final int FUZZ_INPUTS = Integer.getInteger("fuzz.inputs", 3000);

  private static Expression parse(String filter) {
    return FilterParser.parse(filter, "fq");
  }

  @Test
  void readsBackWhatWasPrinted() {
    for (int seed = 0; seed < 2000; seed++) {
      var random = new RandomFilters(seed);
      Expression expression = random.expression(4);
      String text = random.print(expression);
      assertThat(parse(text)).as("seed %d: %s", seed, text).isEqualTo(expression);
    }
  }

  @Test
  void damagedFiltersAreRefusedOrMeanWhatTheyPrintAs() {
    int refused = 0;
    for (int seed = 0; seed < FUZZ_INPUTS; seed++) {
      var random = new RandomFilters(seed);
      String text = random.damaged();
      Expression read;
      try {
        read = parse(text);
      } catch (InvalidInputException expected) {
        refused++;
        continue;
      }
      // Printing adds quotes and escapes, which could take a long filter past the limit.
      if (text.length() < FilterParser.MAX_LENGTH / 4) {
        assertThat(parse(random.print(read))).as("seed %d: %s", seed, text).isEqualTo(read);
      }
    }
    assertThat(refused).isStrictlyBetween(0, FUZZ_INPUTS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a:1 OR 2                 | a:1 OR a:2
      a:1 OR -2                | a:1 OR a:"-2"
      a:1 OR -b:2              | a:1 OR (NOT b:2)
      a:1 OR -(b:2)            | a:1 OR (NOT b:2)
      a:1 OR 2 AND b:3         | (a:1 OR a:2) AND b:3
      a:1 OR b:2 AND c:3       | a:1 OR (b:2 AND c:3)
      a:(1 OR 2 AND 3)         | a:1 OR (a:2 AND a:3)
      -a:1 OR 2                | NOT (a:1 OR a:2)
      a:[1 TO *] OR [* TO 0]   | a:["1" TO "*"] OR a:["*" TO "0"]
      a:"x"OR"y"               | a:x OR a:y
      """)
  void bindsAsTheGrammarSays(String filter, String spelledOut) {
    assertThat(parse(filter)).isEqualTo(parse(spelledOut));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      color:("red"      | expected AND, OR or ) at the end
      color:"red        | the quote at character 7 is never closed
      color:"a\\b"      | expected " or \\ after the backslash at character 9
      color             | expected a colon at the end
      color:            | expected a value at the end
      color:OR          | expected a value at character 7
      a:1 or a:2        | expected AND, OR or the end at character 5
      a:1 AND 2         | expected a colon at the end
      --a:1             | expected a field or ( at character 2
      NOT -a:1          | expected a field or ( at character 5
      -OR:1             | expected a field or ( at character 2
      "a":1             | expected a field or ( at character 1
      a:[1 2]           | expected TO at character 6
      """)
  void namesTheFault(String filter, String message) {
    assertThatThrownBy(() -> parse(filter))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage("fq: " + message);
  }

  @Test
  void refusesAFilterPastALimit() {
    assertThat(parse("(".repeat(16) + "a:1" + ")".repeat(16)))
        .isEqualTo(new Expression.Is("a", "1"));
    assertThatThrownBy(() -> parse("(".repeat(16_000)))
        .hasMessage("fq: nest brackets at most 16 deep");
    assertThatThrownBy(() -> parse("a:" + "1".repeat(16_383)))
        .hasMessage("fq: is longer than 16384 characters");
  }
}
