package dev.headstart.model.signal;

import dev.headstart.model.Frozen;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is known from a site's events. Each is stored, and replaced, under its own key.
 */
public sealed interface Signal {
  /** The kinds of signal. */
  enum Kind {
    PRODUCT,
    VISITOR,
    QUERIES,
    DAY
  }

  /** {@code name} is a product id, a visitor's pseudonym, nothing, or an ISO date. */
  record Key(Kind kind, String name) {
    public static final Key QUERIES = new Key(Kind.QUERIES, "");
  }

  /** What shoppers did with one product. */
  record OfProduct(Trends.Activity activity) implements Signal {}

  /** What one visitor did. */
  record OfVisitor(Visitor visitor) implements Signal {}

  /** The popular queries, most used first. */
  record Queries(List<Trends.PopularQuery> queries) implements Signal {
    public Queries {
      queries = Frozen.list(queries);
    }
  }

  /**
   * The figures of one day, in UTC.
   *
   * @param queries the most frequent queries, and the most frequent of those that found nothing
   * @param comments the latest feedback that had words
   */
  record Day(
      LocalDate date,
      SearchCounts counts,
      Map<String, SearchCounts> queries,
      int addedToCart,
      int positiveRatings,
      int negativeRatings,
      List<Comment> comments)
      implements Signal {
    public Day {
      queries = Frozen.map(queries);
      comments = Frozen.list(comments);
    }
  }

  /** A shopper's words on a search or on one of its results. */
  record Comment(
      Instant at,
      @Nullable String query,
      @Nullable String productId,
      @Nullable String rating,
      String text) {}
}
