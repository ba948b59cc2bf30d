package dev.headstart.engine;

import static dev.headstart.engine.TestShop.browse;
import static dev.headstart.engine.TestShop.ids;
import static dev.headstart.engine.TestShop.product;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.model.InvalidInputException;
import dev.headstart.model.filter.Field;
import dev.headstart.model.filter.Field.Core;
import dev.headstart.model.filter.Filter;
import dev.headstart.model.filter.SavedFilter;
import dev.headstart.model.product.Category;
import dev.headstart.model.product.Offer;
import dev.headstart.model.product.Value;
import dev.headstart.model.product.Variant;
import dev.headstart.model.product.VariantBuilder;
import dev.headstart.model.search.Facet;
import dev.headstart.model.search.FacetRequest;
import dev.headstart.model.search.SearchResult;
import dev.headstart.model.search.Viewpoint;
import dev.headstart.model.site.Location;
import dev.headstart.model.site.SoldOut;
import dev.headstart.model.sort.Sort;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of field under filters, facets and sorts. */
class FieldsTest {
  private static TestShop shop;

  @BeforeAll
  static void load() {
    shop =
        new TestShop(
            TestShop.settings(
                "{'model': 'none', 'stores': [{'id': 'north', 'lat': 60, 'lon': 10}, {'id': 'south', 'lat': 59, 'lon': 10}]}"));
    shop.add(
        product("a", "Trail Boot")
            .description("<p>Waxed leather</p>")
            .brand("Norvik")
            .tags(List.of("outdoor", "", "null"))
            .categories(List.of(new Category(List.of("Shoes", "Boots"), "c7")))
            .createdAt(Instant.parse("2031-01-10T09:00:00Z"))
            .attributes(
                attributes(
                    "{'lined': true, 'weight g': 900, 'maker': {'slug': 'nk', 'title': 'Norvik AB', 'cost': 3}, 'due': '2031-02-01'}"))
            .variants(
                List.of(
                    offer(
                        "a1",
                        "{'price': 120, 'compare_at_price': 150, 'stock': 0, 'store_stock': {'south': 2}}"),
                    offer("a2", "{'price': 130, 'stock': 1}")))
            .build(),
        product("b", "City Sandal")
            .brand("norvik")
            .categories(List.of(new Category(List.of("Shoes"), "c1")))
            .attributes(attributes("{'lined': false, 'weight g': 85}"))
            .variants(
                List.of(
                    offer(
                        "b1",
                        "{'price': 50, 'store_stock': {'north': 1}, 'price_lists': {'eu': {'price': 140}}}")))
            .build(),
        product("c", "Gift Card").build());
  }

  @AfterAll
  static void close() throws IOException {
    shop.close();
  }

  @ParameterizedTest(name = "{0} {1} {2}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      vendor                     | eq               | 'Norvik'        | a
      vendor                     | neq              | 'Norvik'        | b c
      vendor                     | in               | 'norvik', 'x'   | b
      vendor                     | notIn            | 'norvik', 'x'   | a c
      price                      | gt               | 120             | a
      price                      | gte              | '50'            | a b
      price                      | lt               | 120             | b
      price                      | lte              | 120             | a b
      price                      | between          | 121, 129        |
      price                      | notBetween       | 50, 125         | a c
      title                      | contains         | 'AIL'           | a
      title                      | doesNotContain   | 'AIL'           | b c
      title                      | beginsWith       | 'city'          | b
      title                      | doesNotBeginWith | 'city'          | a c
      title                      | endsWith         | 'card'          | c
      title                      | doesNotEndWith   | 'card'          | a b
      tags                       | null             |                 | b c
      price                      | notNull          |                 | a b
      body_html                  | contains         | 'waxed'         | a
      price_range.to             | eq               | 130.0           | a
      discount                   | eq               | 20              | a
      available                  | eq               | false           | a
      created_at                 | gte              | 1925802000      | a
      created_at                 | gt               | '1925802000'    |
      metafields.custom.due      | lt               | '2031-02-02'    | a
      metafields.custom.lined    | eq               | 'false'         | b
      metafields.custom.weight g | eq               | '85.0'          | b
      metafields.custom.maker    | eq               | 'nk'            | a
      metafields.custom.nothing  | neq              | 'x'             | a b c
      category.id                | eq               | 'c1'            | a b
      category.id                | eq               | 'shoes-boots'   | a
      """)
  void filters(String property, String operator, String values, String expected) {
    assertThat(
            String.join(
                " ",
                ids(
                    shop.search(
                        browse()
                            .filter(filter(property, operator, values))
                            .soldOut(SoldOut.SHOW)))))
        .isEqualTo(requireNonNullElse(expected, ""));
  }

  @ParameterizedTest
  @CsvSource({"price, a number", "metafields.custom.lined, true or false", "created_at, a date"})
  void aValueThatDoesNotSuitItsFieldIsRefused(String property, String kind) {
    assertThatThrownBy(() -> shop.search(browse().filter(filter(property, "eq", "'soon'"))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(property + " takes " + kind);
  }

  @Test
  void inASavedFilterSuchAValueMatchesNothing() {
    var saved =
        TestShop.json(
            "{'property': 'price', 'operator': 'in', 'values': ['soon', 50]}", SavedFilter.class);
    assertThat(ids(shop.search(browse().saved(saved)))).containsExactly("b");
  }

  @Test
  void facetsGiveKeptValuesMissingBoundsAndBuckets() {
    var brands = new FacetRequest(Core.BRAND, 1, false, List.of("norvik", "Alder"), List.of());
    var anyCase = new FacetRequest(Core.BRAND, 5, false, List.of(), List.of(), true, "");
    var prices = new FacetRequest(Core.PRICE, 0, false, List.of(), List.of(50.0, 100.0));
    List<Facet> facets =
        shop.search(
                browse().facets(List.of(brands, anyCase, prices, FacetRequest.values(Core.TAG, 5))))
            .facets();

    assertThat(facets.get(0).values())
        .extracting(value -> value.text() + "=" + value.count())
        .containsExactly("Norvik=1", "norvik=1", "Alder=0");
    assertThat(facets.get(0).missing()).isEqualTo(1);
    assertThat(facets.get(1).values())
        .extracting(value -> value.text() + "=" + value.count())
        .containsExactly("Norvik=2");
    assertThat(facets.get(2).bounds()).isEqualTo(new Facet.Bounds(50, 130));
    assertThat(facets.get(2).buckets()).extracting(Facet.Bucket::count).containsExactly(0, 1, 1);
    assertThat(facets.get(3).values()).extracting(Facet.Count::text).containsExactly("outdoor");
  }

  @Test
  void aCostInsideAnObjectIsNotServed() {
    Value maker =
        shop.search(browse().facets(List.of(FacetRequest.values(new Field.Attribute("maker"), 5))))
            .facets()
            .getFirst()
            .values()
            .getFirst()
            .value();
    assertThat(((Value.Struct) maker).fields()).containsOnlyKeys("slug", "title");
  }

  @Test
  void aViewpointChangesPricesStockAndDistance() {
    var byPrice = browse().sort(List.of(new Sort.ByField(Core.PRICE, false)));
    assertThat(ids(shop.search(byPrice))).containsExactly("b", "a", "c");
    assertThat(ids(shop.search(byPrice.viewpoint(new Viewpoint("eu", true, List.of(), null)))))
        .containsExactly("a", "b", "c");

    SearchResult inSouth =
        shop.search(
            browse()
                .viewpoint(new Viewpoint(null, false, List.of("south"), null))
                .soldOut(SoldOut.HIDE));
    assertThat(inSouth.hits()).extracting(hit -> hit.variant().id()).containsExactly("a1");

    SearchResult nearest =
        shop.search(
            browse()
                .viewpoint(new Viewpoint(null, true, List.of(), new Location(60, 10)))
                .sort(List.of(new Sort.ByField(Core.STORE_DISTANCE, false))));
    assertThat(ids(nearest)).containsExactly("b", "a", "c");
    assertThat(nearest.hits().get(1).nearestStore().kilometres()).isBetween(111.19, 111.2);
  }

  private static Filter filter(String property, String operator, String values) {
    return TestShop.json(
            "{'property': '%s', 'operator': '%s', 'values': [%s]}"
                .formatted(property, operator, requireNonNullElse(values, "")),
            SavedFilter.class)
        .filter();
  }

  private static Map<String, Value> attributes(String json) {
    return ((Value.Struct) TestShop.json(json, Value.class)).fields();
  }

  private static Variant offer(String id, String json) {
    return VariantBuilder.builder().id(id).offer(TestShop.json(json, Offer.class)).build();
  }
}
