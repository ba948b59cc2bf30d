package dev.headstart.model.signal;

/**
 * How many searches there were, and how many found nothing, led to a click, or were prepared hits.
 */
public record SearchCounts(long searches, long noResults, long clicked, long preparedHits) {
  public static final SearchCounts NONE = new SearchCounts(0, 0, 0, 0);

  public SearchCounts plus(SearchCounts other) {
    return new SearchCounts(
        searches + other.searches,
        noResults + other.noResults,
        clicked + other.clicked,
        preparedHits + other.preparedHits);
  }
}
