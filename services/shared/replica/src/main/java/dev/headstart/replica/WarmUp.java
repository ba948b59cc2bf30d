package dev.headstart.replica;

import dev.headstart.engine.Budget;
import dev.headstart.engine.SearchContext;
import dev.headstart.engine.Searchable;
import dev.headstart.model.filter.Field;
import dev.headstart.model.search.FacetRequest;
import dev.headstart.model.search.SearchRequestBuilder;
import dev.headstart.model.search.SearchResult;
import dev.headstart.model.search.Subject;
import dev.headstart.model.signal.Trends;
import dev.headstart.model.signal.Visitor;
import dev.headstart.query.QueryPreparer;
import dev.headstart.query.embed.Models;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * Searches that nobody asked for. A site's first search builds its tables and embeds its product
 * types, which takes seconds on a large catalogue, so a replica does it before it is ready.
 */
final class WarmUp {
  /** Below this the wait is short, and many small sites would add up to a slow start. */
  private static final int FEWEST_PRODUCTS = 5000;

  private static final List<FacetRequest> FACETS =
      List.of(
          FacetRequest.values(Field.Core.BRAND, 1),
          FacetRequest.values(Field.Core.PRODUCT_TYPE, 1),
          FacetRequest.values(Field.Core.PRICE, 0));

  /** Misspelt, so that the speller loads too. */
  private static final String QUERY = "prodcuts for the home";

  private WarmUp() {}

  static boolean isWorthIt(Searchable catalogue) {
    return catalogue.shown() >= FEWEST_PRODUCTS;
  }

  /**
   * Gives what a query found, and then a browse: counting is only set up when there are matches.
   */
  static List<SearchResult> run(Searchable catalogue, Models models) {
    var context =
        new SearchContext(
            new QueryPreparer(models).prepare(catalogue.site(), catalogue.lexicon(), QUERY, false),
            Trends.NONE,
            Visitor.UNKNOWN,
            Instant.now(),
            Budget.UNLIMITED);
    return Stream.of(new Subject.Query(QUERY, false), Subject.EVERYTHING)
        .map(subject -> SearchRequestBuilder.builder().subject(subject).facets(FACETS).limit(1))
        .map(request -> catalogue.search(request.build(), context))
        .toList();
  }
}
