package dev.headstart.local.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.local.command.CommandFailure;
import dev.headstart.local.eval.KindEvaluation.Shares;
import dev.headstart.local.eval.KindEvaluation.TypeResult;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvalPartsTest {
  private static Ranking ranking(String... ids) {
    return new Ranking(
        Stream.of(ids).map(id -> new Ranking.Result(id, Map.of(), Map.of())).toList());
  }

  @Test
  void gainIsLinearAndAnUnjudgedProductCountsNothing() {
    var grades = Map.of("a", 3.0, "b", 1.0, "c", 0.0);
    assertThat(ranking("a", "b").ndcg(grades)).isEqualTo(1);
    // (1 + 3 / log2 4) / (3 + 1 / log2 3)
    assertThat(ranking("b", "unjudged", "a").ndcg(grades)).isCloseTo(0.68853, within(1e-5));
    assertThat(ranking().ndcg(grades)).isZero();
    assertThat(ranking("1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "a").ndcg(grades))
        .isZero();
  }

  @Test
  void leavingOutAPartReordersByTheOthers() {
    var ranking =
        new Ranking(
            List.of(
                new Ranking.Result("a", Map.of("words", 1.0, "meaning", 2.0), Map.of()),
                new Ranking.Result("b", Map.of("words", 2.0), Map.of())));
    assertThat(ranking.without("meaning").results().getFirst().id()).isEqualTo("b");
    assertThat(ranking.keptIn(ranking("b", "c"))).isEqualTo(0.5);
  }

  @Test
  void factorsStillMultiplyWhatIsLeft() {
    var bag = new Ranking.Result("bag", Map.of("words", 6.0, "phrase", 2.0), Map.of("tier", 0.25));
    var laptop = new Ranking.Result("laptop", Map.of("words", 3.0, "phrase", 1.0), Map.of());
    var ranking = new Ranking(List.of(laptop, bag));
    assertThat(bag.scoreWithout("phrase")).isEqualTo(1.5);
    assertThat(bag.scoreWithout("tier")).isEqualTo(8);
    assertThat(ranking.without("phrase").results()).containsExactly(laptop, bag);
    assertThat(ranking.without("tier").results()).containsExactly(bag, laptop);
  }

  @Test
  void condensingDropsUnjudgedProductsAndKeepsIrrelevantOnes() {
    var grades = Map.of("a", 1.5, "b", 0.5, "c", 0.0);
    Ranking found = ranking("1", "b", "2", "c", "3", "4", "5", "6", "7", "8", "9", "a");
    // (0.5 + 1.5 / log2 4) / (1.5 + 0.5 / log2 3)
    assertThat(found.condensed(grades).ndcg(grades)).isCloseTo(0.68853, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a b c d e x           | a b c d e               | 1
      a x b c d e           | a b c d e               | 0.8
      a b                   | a b c d e               | 0.4
      x a b c d e f g h y i | a b c d e f g h i j k l | 0.8
      """)
  void aTypeShouldHoldAsManyPlacesAsItHasProducts(String found, String ofType, double share) {
    Set<String> products = Set.of(ofType.split(" "));
    assertThat(ranking(found.split(" ")).shareOf(products, products.size())).isEqualTo(share);
  }

  @Test
  void typesAreAveragedAndTheWorstListed() {
    var kinds =
        new KindEvaluation(
            List.of(
                new TypeResult("Hats", new Shares(1, 1), new Shares(0.4, 0.1)),
                new TypeResult("Skis", new Shares(0.9, 0.5), new Shares(0.9, 0.5)),
                new TypeResult("Poles", new Shares(0.2, 0), new Shares(0.2, 0))));
    var text = new StringWriter();
    var out = new Figures(new PrintWriter(text));
    kinds.printMeans(out, "with types");
    kinds.printWorst(out, "with types", 5);
    assertThat(text.toString())
        .isEqualToNormalizingWhitespace(
            """
            with types 70.0% 50.0% (50.0% and 20.0%)
            Worst with types, by relevance and cheapest first
            20% 0% Poles
            90% 50% Skis
            """);
  }

  @Test
  void aGradeMayHaveAFraction(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("products.jsonl"), "");
    Files.writeString(folder.resolve("queries.tsv"), "query_id\tquery\n1\tlamp\n");
    Files.writeString(folder.resolve("qrels.tsv"), "query_id\tproduct_id\tgrade\n1\ta\t0.67\n");
    assertThat(JudgedSet.read(folder).queries())
        .containsExactly(new JudgedSet.Query("lamp", Map.of("a", 0.67)));
  }

  @Test
  void typosAreRepeatableAndLeaveCodesAlone() {
    var first = new TypoMaker(3);
    var second = new TypoMaker(3);
    for (int i = 0; i < 200; i++) {
      String typed = first.corrupt("router ax3000").orElseThrow();
      assertThat(typed)
          .isNotEqualTo("router ax3000")
          .endsWith(" ax3000")
          .isEqualTo(second.corrupt("router ax3000").orElseThrow());
    }
    assertThat(first.corrupt("tv 55")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1,a,high | line 2: the grade must be
      1,a,-0.5 | line 2: the grade must be
      1,a,NaN  | line 2: the grade must be
      2,a,1    | line 2: queries.tsv has no query 2
      1,a      | line 2: expected 3 values
      1,a,0    | has a product with a grade above 0
      """)
  void aFaultyJudgmentIsNamed(String row, String message, @TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("products.jsonl"), "");
    Files.writeString(folder.resolve("queries.tsv"), "\uFEFFquery_id\tquery\r\n1\tlamp\r\n\r\n");
    Files.writeString(
        folder.resolve("qrels.tsv"), "query_id\tproduct_id\tgrade\n" + row.replace(',', '\t'));
    assertThatThrownBy(() -> JudgedSet.read(folder))
        .isInstanceOf(CommandFailure.class)
        .hasMessageContaining(message);
  }
}
