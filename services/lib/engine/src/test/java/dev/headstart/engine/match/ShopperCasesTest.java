package dev.headstart.engine.match;

import dev.headstart.engine.TestShop;
import dev.headstart.model.product.Product;
import dev.headstart.model.search.SearchResult;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs {@code cases.txt}: each catalogue alone, then inside a larger one.
 *
 * <p>A section has settings after {@code !}, a product on each line that starts with its letter,
 * and after {@code ?} queries with what they must give: {@code first A}, {@code top A B} in any
 * order, {@code finds A}, {@code not A}, {@code only A B}, {@code none}, and {@code shows SKU} for
 * the first hit's variant.
 */
class ShopperCasesTest {
  private static TestShop large;

  @BeforeAll
  static void fillLargeShop() {
    large = new TestShop().add(Bystanders.products(500));
  }

  @AfterAll
  static void closeLargeShop() throws IOException {
    large.close();
  }

  static List<CaseFile.Catalogue> catalogues() throws IOException {
    return CaseFile.read();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("catalogues")
  void alone(CaseFile.Catalogue catalogue) throws IOException {
    try (var shop = new TestShop(catalogue.settings()).add(catalogue.products())) {
      check(shop, catalogue);
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("catalogues")
  void amongOthers(CaseFile.Catalogue catalogue) {
    large.configure(catalogue.settings()).add(catalogue.products());
    try {
      check(large, catalogue);
    } finally {
      large.remove(catalogue.products().stream().map(Product::id).toArray(String[]::new));
    }
  }

  private static void check(TestShop shop, CaseFile.Catalogue catalogue) {
    var softly = new SoftAssertions();
    for (CaseFile.Case each : catalogue.cases()) {
      SearchResult result = shop.search(each.query());
      for (String expectation : each.expectations()) {
        if (!holds(expectation, result)) {
          softly.fail(
              "%s: expected %s, got %s",
              each.query(),
              expectation,
              result.hits().stream()
                  .limit(6)
                  .map(hit -> hit.product().id() + " " + hit.product().title())
                  .toList());
        }
      }
    }
    softly.assertAll();
  }

  private static boolean holds(String expectation, SearchResult result) {
    List<String> words = List.of(expectation.split(" "));
    Set<String> named = Set.copyOf(words.subList(1, words.size()));
    List<String> ids = TestShop.ids(result);
    return switch (words.getFirst()) {
      case "first", "top" -> Set.copyOf(ids.stream().limit(named.size()).toList()).equals(named);
      case "finds" -> ids.containsAll(named);
      case "not" -> Collections.disjoint(ids, named);
      case "only", "none" -> Set.copyOf(ids).equals(named);
      case "shows" ->
          !ids.isEmpty() && words.get(1).equals(result.hits().getFirst().variant().sku());
      default -> throw new IllegalArgumentException(expectation);
    };
  }
}
