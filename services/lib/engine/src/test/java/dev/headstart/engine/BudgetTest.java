package dev.headstart.engine;

import static dev.headstart.engine.TestShop.browse;
import static dev.headstart.engine.TestShop.product;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.model.filter.Field.Core;
import dev.headstart.model.filter.Filter;
import dev.headstart.model.search.FacetRequest;
import dev.headstart.model.search.SearchRequestBuilder;
import dev.headstart.model.signal.Trends;
import dev.headstart.model.signal.Visitor;
import java.io.IOException;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A search tells its budget of all work and memory that a request can multiply. */
class BudgetTest {
  private static final int PRODUCTS = 10;
  private static final String TEXT = "word ".repeat(2000);

  private final TestShop shop =
      new TestShop(TestShop.settings("{'model': 'none'}"))
          .add(
              IntStream.range(0, PRODUCTS)
                  .mapToObj(i -> product("p" + i, "Mug").description(TEXT).build())
                  .toList());

  private static final class Spent implements Budget {
    int checks;
    long bytes;

    @Override
    public void check() {
      checks++;
    }

    @Override
    public void hold(long more) {
      bytes += more;
    }
  }

  @AfterEach
  void close() throws IOException {
    shop.close();
  }

  @Test
  void checksTheTimeAtEachTestOfALongText() {
    var absent = new Filter.Text(Core.DESCRIPTION, Filter.Text.Test.CONTAINS, "absent");
    assertThat(spent(browse().filter(anyOf(5, absent))).checks).isGreaterThan(5 * PRODUCTS);
  }

  @Test
  void checksTheTimeAtEachVariantOnlyUnderManyConditions() {
    Filter absent = Filter.is(Core.TITLE, "absent");
    assertThat(spent(browse().filter(anyOf(100, absent))).checks).isGreaterThan(PRODUCTS);
    assertThat(spent(browse().filter(anyOf(5, absent))).checks).isBetween(1, PRODUCTS - 1);
  }

  @Test
  void countsTheProductsThatItDecodes() {
    assertThat(spent(browse()).bytes).isGreaterThan((long) PRODUCTS * TEXT.length());
    assertThat(spent(browse()).bytes).as("once they are in the cache").isZero();
  }

  @Test
  void countsEveryValueOfEveryFacet() {
    FacetRequest ids = FacetRequest.values(Core.ID, 1);
    long one = spent(browse().limit(0).facets(List.of(ids))).bytes;
    Spent twenty = spent(browse().limit(0).facets(Collections.nCopies(20, ids)));
    assertThat(twenty.bytes).isPositive().isEqualTo(20 * one);
    assertThat(twenty.checks).isGreaterThanOrEqualTo(20);
  }

  private static Filter anyOf(int times, Filter condition) {
    return new Filter.Any(Collections.nCopies(times, condition));
  }

  private Spent spent(SearchRequestBuilder request) {
    var spent = new Spent();
    try (Searchable catalogue = shop.index().acquireSearchable()) {
      var _ =
          catalogue.search(
              request.build(),
              new SearchContext(null, Trends.NONE, Visitor.UNKNOWN, Instant.now(), spent));
    }
    return spent;
  }
}
