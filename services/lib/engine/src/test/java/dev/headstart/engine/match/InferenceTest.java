package dev.headstart.engine.match;

import static dev.headstart.engine.TestShop.ids;
import static dev.headstart.engine.TestShop.product;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.engine.Searchable;
import dev.headstart.engine.TestShop;
import dev.headstart.model.product.VariantBuilder;
import dev.headstart.model.search.SearchResult;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.query.PreparedQuery;
import dev.headstart.query.QueryPreparer;
import dev.headstart.query.expander.ExpanderQuestion;
import dev.headstart.query.expander.Expansion.Answer;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a language model is asked, and what its answer can and cannot do to the results. */
class InferenceTest {
  private static final QueryPreparer PREPARER = new QueryPreparer(TestShop.MODELS);
  private static final TestShop WORDS = shop(TestShop.settings("{'model': 'none'}"));
  private static final TestShop MEANING = shop(SiteSettings.DEFAULT);
  private static final String NEED = "something against frostbite";

  private static TestShop shop(SiteSettings settings) {
    return new TestShop(settings)
        .add(
            product("black", "Men's Black Mittens").productType("Gloves").build(),
            product("red", "Women's Red Mittens").productType("Gloves").build(),
            product("flask", "Alpine Steel Flask").productType("Bottles").build(),
            product("cable", "HDMI Cable")
                .productType("Cables")
                .description("Suits projectors.")
                .variants(List.of(VariantBuilder.builder().id("v").sku("OCEAN-BREEZE").build()))
                .build(),
            product("book", "Walks in the Rain").productType("Books").build());
  }

  @AfterAll
  static void close() throws IOException {
    WORDS.close();
    MEANING.close();
  }

  private static Optional<ExpanderQuestion> question(String query) {
    try (Searchable site = WORDS.index().acquireSearchable()) {
      return PREPARER.question(site.site(), site.lexicon(), query, false);
    }
  }

  private static PreparedQuery prepare(TestShop shop, String query, Answer answer) {
    try (Searchable site = shop.index().acquireSearchable()) {
      return PREPARER.prepare(site.site(), site.lexicon(), query, false, answer);
    }
  }

  private static SearchResult search(TestShop shop, String query, Answer answer) {
    return shop.search(TestShop.query(query).build(), prepare(shop, query, answer));
  }

  private static Answer kind(String kind) {
    return new Answer(kind, null, null, List.of());
  }

  @Test
  void theModelChoosesAmongTheSitesValuesWhereTheShopperHasNot() {
    List<String> kinds = List.of("Books", "Bottles", "Cables", "Gloves");
    List<String> audiences = List.of("men", "women");
    assertThat(question(NEED))
        .contains(new ExpanderQuestion("en", kinds, List.of("black", "red"), audiences, NEED));
    assertThat(question("red " + NEED))
        .contains(new ExpanderQuestion("en", kinds, List.of(), audiences, "red " + NEED));
  }

  @Test
  void whatTheSiteLacksIsDropped() {
    var answer = new Answer("gloves", "purple", "Women", List.of("flask", "hand warmer", "the"));
    assertThat(prepare(WORDS, NEED, answer).explain().related())
        .containsExactly("Gloves", "audience:women", "flask");
    assertThat(prepare(WORDS, NEED, kind("Scarves")).explain().related()).isEmpty();
  }

  @Test
  void aKindOrATermAddsProductsAndATraitOrdersThem() {
    assertThat(ids(WORDS.search(NEED))).isEmpty();
    assertThat(ids(search(WORDS, NEED, new Answer("Gloves", "red", null, List.of()))))
        .containsExactly("red", "black");
    assertThat(ids(search(WORDS, NEED, new Answer("Gloves", null, "men", List.of()))))
        .containsExactly("black", "red");
    assertThat(ids(search(WORDS, NEED, new Answer(null, null, null, List.of("steel flask")))))
        .containsExactly("flask");
  }

  @Test
  void whatIsAddedComesAfterWhatTheQueryFindsItself() {
    var answer = new Answer("Gloves", "red", "women", List.of());
    assertThat(ids(search(WORDS, "projectors", answer))).containsExactly("cable", "red", "black");
  }

  @Test
  void theShoppersOwnConditionsHold() {
    assertThat(ids(search(WORDS, "women's " + NEED, kind("Gloves")))).containsExactly("red");
  }

  @Test
  void theTextModelRefusesAnUnrelatedKind() {
    assertThat(ids(search(WORDS, NEED, kind("Cables")))).contains("cable");
    assertThat(ids(search(MEANING, NEED, kind("Cables")))).doesNotContain("cable");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a kind                 | flask for my tea  | false
          words of titles        | alpine            | false
          only a condition       | under 20          | false
          random letters         | qwxzv             | false
          a made-up word         | flarbin           | false
          a code                 | XK-4410           | false
          a SKU made of words    | OCEAN-BREEZE      | true
          a title that is a need | in the rain       | true
          """)
  void aWrongAnswerChangesNothingFor(String why, String query, boolean asked) {
    var wrong = new Answer("Gloves", "red", "men", List.of("mittens", "cable"));
    assertThat(question(query).isPresent()).isEqualTo(asked);
    for (TestShop shop : List.of(WORDS, MEANING)) {
      assertThat(search(shop, query, wrong).hits()).isEqualTo(shop.search(query).hits());
    }
  }
}
