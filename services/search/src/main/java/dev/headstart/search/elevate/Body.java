package dev.headstart.search.elevate;

import dev.headstart.model.Frozen;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.filter.Filter;
import dev.headstart.model.site.dialect.ElevateRecommendation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The page configuration that a query posts. Each route reads the parts that it has. */
record Body(
    @Nullable Primary primaryList,
    @Nullable Part navigation,
    @Nullable Part productGroup,
    @Nullable Part cart,
    List<Recommendation> recommendationLists,
    List<ContentList> contentLists,
    @Nullable String productRules,
    @Nullable ProductFilter productFilter)
    implements Selecting {
  static final Body EMPTY = new Body(null, null, null, null, List.of(), List.of(), null, null);

  private static final int MAX_CONTENT_LISTS = 100;

  /** A part of the reply that is left out unless asked for. */
  record Part(boolean include) {}

  record Primary(
      @Nullable Boolean include,
      @Nullable String productRules,
      @Nullable ProductFilter productFilter)
      implements Selecting {}

  record ContentList(String id) {
    ContentList {
      id = InvalidInputException.requireText(id, "id");
    }
  }

  record Recommendation(
      String id,
      ElevateRecommendation.@Nullable Algorithm algorithm,
      @Nullable Integer limit,
      @Nullable String productRules,
      @Nullable ProductFilter productFilter,
      @Nullable Anchors params,
      @Nullable String label,
      @Nullable String showMoreLink,
      ElevateRecommendation.@Nullable Visualization visualization)
      implements Selecting {
    /** All but the selection and the anchors, checked as a saved list is. */
    ElevateRecommendation settings() {
      return new ElevateRecommendation(
          id, algorithm, limit, null, label, showMoreLink, visualization);
    }
  }

  /** What a recommendation list relates to, in place of the page's own product and cart. */
  record Anchors(@Nullable String productKey, @Nullable List<String> cart) {}

  Body {
    recommendationLists = Frozen.list(recommendationLists);
    ElevateRecommendation.checked(
        recommendationLists.stream().map(Recommendation::settings).toList(), "recommendationLists");
    contentLists = Frozen.list(contentLists);
    InvalidInputException.check(
        contentLists.size() <= MAX_CONTENT_LISTS,
        "contentLists",
        "use at most " + MAX_CONTENT_LISTS);
  }

  static boolean includes(@Nullable Part part) {
    return part != null && part.include();
  }

  /** The selection that the body makes for the primary list. */
  Filter primaryFilter(RuleFilters rules) {
    return primaryList == null
        ? Filter.EVERYTHING
        : primaryList.filter(rules, "primaryList.productRules");
  }

  /** Headstart serves no content here, so each list that was asked for is empty. */
  List<EmptyContentList> emptyContentLists() {
    return contentLists.stream()
        .map(list -> new EmptyContentList(list.id(), 0, List.of()))
        .toList();
  }

  record EmptyContentList(String id, int totalHits, List<String> items) {}
}
