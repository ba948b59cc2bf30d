package dev.headstart.engine.match;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.engine.TestShop;
import dev.headstart.model.filter.Field;
import dev.headstart.model.filter.Filter;
import dev.headstart.model.product.Product;
import dev.headstart.model.product.ProductBuilder;
import dev.headstart.model.product.Value;
import dev.headstart.model.product.Variant;
import dev.headstart.model.search.Facet;
import dev.headstart.model.search.FacetRequest;
import dev.headstart.model.search.SearchResult;
import dev.headstart.model.site.SortOrder;
import dev.headstart.model.sort.Sort;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The kind that was asked for leads under every sort, and the counts still add up. */
class KindsTest {
  private static final List<String> NAMES =
      List.of("Kettle", "Steel Kettle", "Kettle Descaler", "Filter for Kettle", "Toaster");
  private static final Map<String, String> FAMILIES =
      Map.of("Navy", "blue", "Blue", "blue", "Burgundy", "red", "White", "white");
  private static final Field COLOUR = new Field.Option("colour");

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {1, 2, 3})
  void everySortIsAViewOfOneSetThatTheKindLeads(long seed) throws IOException {
    List<Product> products = products(new Random(seed), (int) (25 * seed));
    try (var shop = new TestShop().add(products)) {
      for (String query : List.of("kettle", "blue kettle")) {
        List<String> expected =
            products.stream()
                .filter(
                    product ->
                        product.title().endsWith("Kettle") && !product.title().contains(" for "))
                .filter(
                    product ->
                        query.equals("kettle")
                            || product.variants().stream().anyMatch(KindsTest::isBlue))
                .map(Product::id)
                .toList();
        List<String> all = TestShop.ids(shop.search(query));
        for (SortOrder order : SortOrder.BUILT_IN) {
          SearchResult result = shop.search(TestShop.query(query).sort(order.keys()));
          assertThat(TestShop.ids(result))
              .as(order.code())
              .containsExactlyInAnyOrderElementsOf(all);
          assertThat(TestShop.ids(result).subList(0, expected.size()))
              .as(order.code())
              .isNotEmpty()
              .containsExactlyInAnyOrderElementsOf(expected);
          assertThat(result.hits())
              .allMatch(hit -> query.equals("kettle") || isBlue(hit.variant()));
        }
        Facet facet =
            shop.search(TestShop.query(query).facets(List.of(FacetRequest.values(COLOUR, 10))))
                .facets()
                .getFirst();
        assertThat(facet.values())
            .isNotEmpty()
            .allSatisfy(
                value ->
                    assertThat(
                            shop.search(
                                    TestShop.query(query)
                                        .filter(Filter.is(COLOUR, value.value().text())))
                                .total())
                        .isEqualTo(value.count()));
      }
    }
  }

  @Test
  void aMerchantCanCorrectAKindOrSwitchKindsOff() throws IOException {
    try (var shop =
        new TestShop()
            .add(
                priced("pot", "Brewmaster 3000", "Kitchen", 30),
                priced("kettle", "Steel Kettle", "Kettles", 40),
                priced("toy", "Doll's Kettle", "Play", 9),
                priced("descaler", "Kettle Descaler", "Care", 4))) {
      assertThat(cheapestFirst(shop)).containsExactly("toy", "kettle", "descaler");

      shop.configure(
          TestShop.settings(
              "{'kinds': [{'kind': 'electric kettle', 'products': ['pot']}, {'kind': 'toy', 'product_types': ['play']}]}"));
      assertThat(cheapestFirst(shop)).containsExactly("pot", "kettle", "descaler", "toy");

      shop.configure(TestShop.settings("{'match_kinds': false}"));
      assertThat(cheapestFirst(shop)).containsExactly("descaler", "toy", "kettle");
    }
  }

  @Test
  void anUnusualNameIsStillOfItsKind() throws IOException {
    var kettles = new ArrayList<Product>();
    for (int i = 0; i < 30; i++) {
      kettles.add(priced("k" + i, "Kettle " + i, null, 10 + i));
    }
    kettles.add(priced("odd", "Napoleon Bonaparte Commemorative Kettle", null, 5));
    try (var shop = new TestShop().add(kettles)) {
      assertThat(cheapestFirst(shop)).hasSize(31).startsWith("odd", "k0");
    }
  }

  @Test
  void aFewOfAKindLeadManyAccessories() throws IOException {
    var products = new ArrayList<Product>();
    products.add(priced("kettle", "Steel Kettle", null, 40));
    for (int i = 0; i < 20; i++) {
      products.add(priced("f" + i, "Kettle Filter " + i, null, 1 + i));
    }
    try (var shop = new TestShop().add(products)) {
      assertThat(cheapestFirst(shop)).hasSize(21).startsWith("kettle", "f0");
    }
  }

  @Test
  void anAccessoryThatSoundsLikeTheKindIsNoneOfIt() throws IOException {
    try (var shop =
        new TestShop()
            .add(
                priced("a", "Wired USB Keyboard", null, 20),
                priced("b", "Compact USB Keyboard", null, 30),
                priced("c", "Silent PS/2 Keyboard", null, 40),
                priced("adapter", "PS/2 Keyboard to USB Adapter", null, 4))) {
      assertThat(cheapestFirst(shop, "keyboard")).containsExactly("a", "b", "c", "adapter");
    }
  }

  @Test
  void whatLacksTheAttributesOfItsKindDoesNotLeadBySortOrder() throws IOException {
    var products = new ArrayList<Product>();
    Map<String, Value> sheet =
        Map.of(
            "capacity",
            new Value.Text("large"),
            "element",
            new Value.Text("hidden"),
            "spout",
            new Value.Text("wide"));
    for (int i = 0; i < 6; i++) {
      products.add(
          ProductBuilder.builder(priced("k" + i, "Electric Kettle " + i, null, 10 + i))
              .attributes(sheet)
              .build());
      products.add(priced("t" + i, "Toaster " + i, null, 10 + i));
    }
    products.add(priced("kit", "Limescale Kettle Kit", null, 2));
    try (var shop = new TestShop().add(products)) {
      assertThat(cheapestFirst(shop)).containsExactly("k0", "k1", "k2", "k3", "k4", "k5", "kit");
    }
  }

  @Test
  void oneSharedWordDoesNotMakeUpForAnotherKind() throws IOException {
    var products = new ArrayList<Product>();
    for (int i = 0; i < 12; i++) {
      products.add(priced("s" + i, "Circular Saw " + i, null, 50 + i));
      products.add(priced("c" + i, "Rigid Conduit Elbow " + i, null, 1 + i));
    }
    try (var shop = new TestShop().add(products)) {
      assertThat(TestShop.ids(shop.search("rigid saw")).subList(0, 10))
          .allMatch(id -> id.startsWith("s"));
    }
  }

  private static List<String> cheapestFirst(TestShop shop) {
    return cheapestFirst(shop, "kettle");
  }

  private static List<String> cheapestFirst(TestShop shop, String query) {
    return TestShop.ids(
        shop.search(
            TestShop.query(query).sort(List.of(new Sort.ByField(Field.Core.PRICE, false)))));
  }

  private static Product priced(String id, String title, String type, double price) {
    return TestShop.product(id, title)
        .productType(type)
        .variants(List.of(TestShop.variant(id, price, 1)))
        .build();
  }

  private static boolean isBlue(Variant variant) {
    return FAMILIES.get(variant.options().get("Colour")).equals("blue");
  }

  private static List<Product> products(Random random, int count) {
    var colours = new ArrayList<>(new TreeSet<>(FAMILIES.keySet()));
    var products = new ArrayList<Product>();
    for (int i = 0; i < count; i++) {
      Collections.shuffle(colours, random);
      products.add(
          TestShop.product("p" + i, NAMES.get(random.nextInt(NAMES.size())))
              .variants(
                  colours.stream()
                      .limit(1 + random.nextInt(3))
                      .map(
                          colour ->
                              TestShop.variant(
                                  colour, 1.0 + random.nextInt(90), 1, "Colour", colour))
                      .toList())
              .build());
    }
    return products;
  }
}
