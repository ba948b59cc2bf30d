package dev.headstart.engine.match;

import static dev.headstart.engine.TestShop.ids;
import static dev.headstart.engine.TestShop.product;
import static dev.headstart.engine.TestShop.query;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.engine.Searchable;
import dev.headstart.engine.TestShop;
import dev.headstart.model.product.Product;
import dev.headstart.model.product.VariantBuilder;
import dev.headstart.model.product.View;
import dev.headstart.model.search.ScorePart;
import dev.headstart.model.search.SearchRequest;
import dev.headstart.model.search.SearchResult;
import dev.headstart.model.search.Subject;
import dev.headstart.model.search.Viewpoint;
import dev.headstart.query.PreparedQuery;
import dev.headstart.query.QueryPreparer;
import dev.headstart.query.expander.Expansion;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatcherTest {
  private final TestShop shop = new TestShop();

  @AfterEach
  void close() throws IOException {
    shop.close();
  }

  private static List<String> scored(SearchResult result) {
    return result.hits().stream().map(hit -> hit.product().id() + " " + hit.score()).toList();
  }

  @Test
  void replicasWithDifferentHistoriesGiveTheSameScores() throws IOException {
    List<Product> products = Bystanders.products(500);
    shop.add(products);
    try (var other = new TestShop()) {
      var shuffled = new ArrayList<>(products);
      Collections.shuffle(shuffled, new Random(5));
      other.add(
          IntStream.range(0, 40).mapToObj(i -> product("gone" + i, "Steel Kite").build()).toList());
      IntStream.range(0, 5).forEach(i -> other.add(shuffled.subList(100 * i, 100 * i + 100)));
      other.remove(IntStream.range(0, 40).mapToObj(i -> "gone" + i).toArray(String[]::new));
      other.add(product("draft", "Steel Kite Ladders").hidden(true).build());
      for (String text :
          List.of(
              "steel",
              "cm",
              "steel kite",
              "marlowe laddr",
              "something for my pet",
              "by-52",
              "halvard red vase 20 cm",
              "\"golf umbrella\"")) {
        assertThat(scored(other.search(text))).as(text).isEqualTo(scored(shop.search(text)));
      }
      var similar = TestShop.browse().subject(new Subject.Similar(List.of("other-1")));
      assertThat(scored(other.search(similar)))
          .isNotEmpty()
          .isEqualTo(scored(shop.search(similar)));
    }
  }

  @Test
  void noCapCutsALargeMatchSet() {
    shop.add(product("rake", "Garden Rake").build());
    shop.add(
        IntStream.range(0, 500)
            .mapToObj(
                i ->
                    product(
                            "lamp" + i,
                            List.of("Floor Lamp", "Table Lamp", "Bedroom Lamp").get(i % 3))
                        .build())
            .toList());
    assertThat(shop.search("lamp").total()).isEqualTo(500);
    assertThat(shop.search("something to light a room").total()).isEqualTo(500);
  }

  @Test
  void aViewsTitleIsFoundOnlyInThatView() {
    shop.configure(TestShop.settings("{'model': 'none'}"));
    shop.add(
        product("a", "Trail Boot")
            .views(Map.of("eu", new View("Wanderstiefel Alpin", null, null)))
            .build());
    var eu = new Viewpoint("eu", true, List.of(), null);
    assertThat(ids(shop.search(query("wanderstiefel").viewpoint(eu)))).containsExactly("a");
    assertThat(ids(shop.search(query("\"wanderstiefel alpin\"").viewpoint(eu))))
        .containsExactly("a");
    assertThat(ids(shop.search("wanderstiefel"))).isEmpty();
  }

  @Test
  void fieldWeightsReorderAndSwitchOffFields() {
    shop.add(
        product("title", "Alder Stool").build(),
        product("brand", "Stool").brand("Alder Works").build(),
        product("text", "Bench").description("Made of alder.").build());
    shop.configure(TestShop.settings("{'model': 'none'}"));
    assertThat(ids(shop.search("alder"))).containsExactly("title", "brand", "text");
    shop.configure(
        TestShop.settings(
            "{'model': 'none', 'field_weights': {'brand': 20, 'title': 1, 'description': 0}}"));
    assertThat(ids(shop.search("alder"))).containsExactly("brand", "title");
  }

  @Test
  void vectorsOfAnotherModelAreNotCompared() {
    List<Product> products =
        List.of(product("lamp", "Arc Floor Lamp").build(), product("rake", "Garden Rake").build());
    shop.add(products).configure(TestShop.settings("{'model': 'e5-small-v2'}"));
    assertThat(shop.search(query("lamp").explain(true)).hits().getFirst().explanation())
        .extracting(ScorePart::name)
        .contains("words")
        .doesNotContain("meaning");
    assertThat(ids(shop.search("floor lighting fixture"))).doesNotContain("rake");

    shop.add(products);
    assertThat(shop.search(query("lamp").explain(true)).hits().getFirst().explanation())
        .extracting(ScorePart::name)
        .contains("meaning");
    assertThat(ids(shop.search("lamp"))).containsExactly("lamp");
    assertThat(ids(shop.search("outboard motor"))).isEmpty();
  }

  @Test
  void aLanguageModelsTermsFindProducts() {
    shop.add(product("tent", "Ridge Tent").build(), product("rake", "Garden Rake").build());
    try (Searchable catalogue = shop.index().acquireSearchable()) {
      PreparedQuery prepared =
          new QueryPreparer(TestShop.MODELS)
              .prepare(
                  catalogue.site(),
                  catalogue.lexicon(),
                  "glastonbury",
                  false,
                  new Expansion.Answer(null, null, null, List.of("tents", "wellies")));
      assertThat(ids(shop.search("glastonbury"))).isEmpty();
      assertThat(ids(shop.search(query("glastonbury").build(), prepared))).containsExactly("tent");
    }
  }

  @Test
  void theResultSaysWhatWasCorrectedUnlessAskedAsTyped() {
    shop.add(product("a", "Steel Wrench").build());
    assertThat(shop.search("wrnech").correctedQuery()).isEqualTo("wrench");
    SearchResult asTyped =
        shop.search(TestShop.browse().subject(new Subject.Query("wrnech", true)));
    assertThat(asTyped.correctedQuery()).isNull();
    assertThat(asTyped.total()).isZero();
  }

  @Test
  void aPriceInTheQueryDoesNotHidePagesThatHaveNone() {
    shop.add(
        product("page", "Railcard for Under 18s")
            .description("Anyone under 18 can apply.")
            .contentType("page")
            .build(),
        product("card", "Railcard Holder").build());
    assertThat(ids(shop.search(query("railcard under 18").scope(SearchRequest.Scope.CONTENT))))
        .containsExactly("page");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{'model': 'none'}"})
  void similarProductsAreOfTheSameKind(String settings) {
    shop.configure(TestShop.settings(settings))
        .add(
            product("anchor", "Leather Hiking Boots").productType("Footwear").build(),
            product("boots", "Suede Hiking Boots").productType("Footwear").build(),
            product("sandals", "Beach Sandals").productType("Footwear").build(),
            product("kettle", "Electric Kettle").productType("Kitchen").build(),
            product("guide", "Choosing Hiking Boots").contentType("article").build());
    assertThat(ids(shop.search(TestShop.browse().subject(new Subject.Similar(List.of("anchor"))))))
        .containsExactly("boots", "sandals");
  }

  @Test
  void anyTextIsIndexedAndSearched() {
    List<String> pieces =
        List.of(
            " ",
            " ",
            "-",
            ".",
            "/",
            "\"",
            "x",
            "×",
            "1",
            "20",
            "½",
            "in",
            "l",
            "no",
            "free",
            "for",
            "case",
            "+",
            "&",
            "<",
            "lamp",
            "耳",
            "\u0301",
            "\u00ad",
            "ﷺ",
            "🙂",
            "\ud83d",
            "\0",
            "a".repeat(70));
    var random = new Random(3);
    Supplier<String> text =
        () ->
            "z"
                + random
                    .ints(random.nextInt(7), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
    shop.configure(TestShop.settings("{'model': 'none'}"));
    List<Product> products =
        IntStream.range(0, 300)
            .mapToObj(
                i ->
                    product("p" + i, text.get())
                        .description(text.get())
                        .brand(text.get())
                        .productType(text.get())
                        .variants(
                            List.of(
                                VariantBuilder.builder(
                                        TestShop.variant(
                                            "v", 1.0, 1, "a", text.get(), "b", text.get()))
                                    .sku("s" + i + text.get())
                                    .build()))
                        .build())
            .toList();
    shop.add(products);
    for (Product product : products) {
      assertThat(ids(shop.search(product.variants().getFirst().sku()))).contains(product.id());
      assertThat(ids(shop.search(product.title()))).doesNotHaveDuplicates();
    }
  }
}
