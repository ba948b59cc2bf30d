package dev.headstart.engine.match;

import static dev.headstart.engine.TestShop.browse;
import static dev.headstart.engine.TestShop.ids;
import static dev.headstart.engine.TestShop.product;
import static dev.headstart.engine.TestShop.query;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.engine.TestShop;
import dev.headstart.model.product.VariantBuilder;
import dev.headstart.model.search.SearchResult;
import dev.headstart.model.search.Subject;
import dev.headstart.model.search.Tuning;
import dev.headstart.model.stored.Embedding;
import dev.headstart.query.embed.QueryVector;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The vectors are made up. Their dimensions are a lamp, a chair, a difference, and being words. */
class PictureMatchingTest {
  private static final float[] LAMP = {1, 0, 0, 0};
  private static final float[] OTHER_LAMP = {1, 0, 0.35f, 0};
  private static final float[] CHAIR = {0, 1, 0, 0};
  private static TestShop shop;

  @BeforeAll
  static void fill() {
    shop =
        new TestShop(TestShop.settings("{'model': 'none', 'image_model': 'image'}"))
            .add(
                product("aria", "Aria").build(),
                product("bex", "Bex").build(),
                product("cleo", "Cleo")
                    .variants(List.of(VariantBuilder.builder().id("c").sku("LAMP-77").build()))
                    .build(),
                product("dune", "Dune Lamp").imageVector(List.of(1f, 0f)).build(),
                product("hidden", "Edda").hidden(true).build())
            .pictures("aria", OTHER_LAMP)
            .pictures("bex", LAMP, new float[] {0, 0, 1, 0})
            .pictures("cleo", CHAIR)
            .pictures("hidden", LAMP);
  }

  @AfterAll
  static void close() throws IOException {
    shop.close();
  }

  private static SearchResult byPhoto(float... photo) {
    return shop.search(browse().subject(new Subject.Photo(Embedding.of(photo).values())));
  }

  @Test
  void aPhotoFindsTheShownProductsThatLookLikeIt() {
    assertThat(ids(byPhoto(LAMP))).containsExactly("bex", "aria");
    assertThat(ids(byPhoto(0, 0, 1, 0))).as("by a second picture").containsExactly("bex");
    assertThat(ids(byPhoto(0.1f, 0.1f, 0, 1))).as("like nothing").isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pictures count for nothing by default | lamp         | 0.11 | 1 | 0 | dune
          they add what the words do not name   | lamp         | 0.11 | 3 | 1 | dune bex aria
          alone, they decide the order          | lamp         | 0.11 | 0 | 1 | bex aria dune
          no word need match                    | lantern      | 0.11 | 1 | 1 | bex aria
          a faint likeness adds nothing         | lantern      | .065 | 1 | 1 |
          random letters mean nothing           | xqzvk        | 0.11 | 1 | 1 |
          a code is never diluted               | LAMP-77      | 0.11 | 0 | 1 | cleo
          what is ruled out stays out           | lamp not bex | 0.11 | 3 | 1 | dune aria
          """)
  void visualWeight(
      String why, String text, float likeness, double textual, double visual, String expected) {
    var vector = QueryVector.unscaled("image", Embedding.of(new float[] {likeness, 0, 0, 1}));
    SearchResult result =
        shop.search(
            query(text).tuning(new Tuning(textual, visual, 1, 0)).build(),
            shop.prepare(text, true).withVisual(vector));

    assertThat(ids(result)).containsExactly(expected == null ? new String[0] : expected.split(" "));
  }

  @Test
  void aProductIsSimilarByItsLooks() {
    assertThat(ids(shop.search(browse().subject(new Subject.Similar(List.of("bex"))))))
        .containsExactly("aria");
  }
}
