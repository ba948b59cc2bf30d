package dev.headstart.engine.match;

import static dev.headstart.engine.TestShop.ids;
import static dev.headstart.engine.TestShop.product;
import static dev.headstart.engine.TestShop.query;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.engine.TestShop;
import dev.headstart.model.search.Hit;
import dev.headstart.model.search.ScorePart;
import dev.headstart.model.search.SearchResult;
import dev.headstart.model.search.Tuning;
import dev.headstart.model.site.SiteSettings;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The second text model stands in for a picture model: an "image" is the vector of a caption. */
class TuningTest {
  private static final SiteSettings VISUAL = TestShop.settings("{'visual_model': 'e5-small-v2'}");
  private static TestShop shop;

  @BeforeAll
  static void fill() {
    shop =
        new TestShop(VISUAL)
            .add(
                product("named", "Red Dress").imageVector(picture("a grey concrete wall")).build(),
                product("pictured", "Amalfi Dress").imageVector(picture("a red dress")).build(),
                product("mentioned", "Garden Rake")
                    .description(
                        "Strong steel tines for leaves, gravel and soil, on a long ash handle. Dress for the weather.")
                    .build());
  }

  @AfterAll
  static void close() throws IOException {
    shop.close();
  }

  private static List<Float> picture(String caption) {
    byte[] values =
        TestShop.MODELS.embedVisualQuery(VISUAL, caption).orElseThrow().embedding().values();
    return IntStream.range(0, values.length).mapToObj(i -> (float) values[i]).toList();
  }

  private static SearchResult search(String text, double textual, double visual, double multiple) {
    return shop.search(query(text).explain(true).tuning(new Tuning(textual, visual, multiple, 0)));
  }

  private static double score(SearchResult result, String id) {
    return result.hits().get(ids(result).indexOf(id)).score();
  }

  @Test
  void visualWeightLetsThePictureLead() {
    assertThat(ids(search("red dress", 1, 0, 1))).startsWith("named", "pictured");
    assertThat(ids(search("red dress", 1, 3, 1))).startsWith("pictured", "named");
  }

  @Test
  void textualWeightGivesTheLeadBackToTheText() {
    assertThat(ids(search("red dress", 100, 3, 1))).startsWith("named", "pictured");
  }

  @Test
  void visualWeightChangesNothingWithoutPictures() {
    assertThat(search("rake", 1, 3, 1)).isEqualTo(search("rake", 1, 0, 1));
  }

  @Test
  void multipleFactorMultipliesWhatWordsAndMeaningBothFind() {
    SearchResult plain = search("dress", 1, 0, 1);
    SearchResult tuned = search("dress", 1, 0, 3);
    assertThat(score(tuned, "named")).isCloseTo(3 * score(plain, "named"), within(1e-4));
    assertThat(score(tuned, "mentioned")).isEqualTo(score(plain, "mentioned"));
  }

  @Test
  void thePartsMakeUpTheScore() {
    for (Hit hit : search("red dress", 2, 1, 3).hits()) {
      double sum =
          hit.explanation().stream()
              .filter(part -> !part.factor())
              .mapToDouble(ScorePart::value)
              .sum();
      assertThat(
              hit.explanation().stream()
                  .filter(ScorePart::factor)
                  .mapToDouble(ScorePart::value)
                  .reduce(sum, (a, b) -> a * b))
          .isCloseTo(hit.score(), within(1e-4));
    }
  }
}
