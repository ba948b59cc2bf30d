package dev.headstart.search.elevate;

import dev.headstart.model.InvalidInputException;
import dev.headstart.model.search.SearchRequest;
import dev.headstart.model.search.SearchRequestBuilder;
import dev.headstart.model.search.SearchResult;
import dev.headstart.model.search.Subject;
import dev.headstart.search.SearchSession;
import dev.headstart.search.dialect.Parameters;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The faceted, sorted and paged product list of a search or landing page. */
record PrimaryList(
    List<ProductGroup> productGroups, int totalHits, List<FacetView> facets, SortId.Choice sort) {
  private static final int MAX_LIMIT = 600;

  /** The list, with the search that made it. */
  record Found(PrimaryList list, SearchRequest request, SearchResult result) {}

  /** The search for {@code q}; without one, everything. */
  static Subject subject(Parameters parameters) {
    boolean asTyped = parameters.text("origin").filter("UNDO_AUTO_CORRECT"::equals).isPresent();
    return typed(parameters)
        .<Subject>map(text -> new Subject.Query(text, asTyped))
        .orElse(Subject.EVERYTHING);
  }

  static Optional<String> typed(Parameters parameters) {
    Optional<String> text = parameters.text("q");
    InvalidInputException.check(
        Subject.Query.fits(text.orElse("")),
        "q",
        "is longer than " + Subject.Query.MAX_LENGTH + " characters");
    return text;
  }

  /**
   * Searches within {@code page}, and records the search. {@code handpicked} lead in relevance
   * order.
   */
  static Found search(MarketView storefront, SearchRequestBuilder page, List<String> handpicked) {
    Parameters parameters = storefront.parameters();
    SearchSession session = storefront.session();
    long limit = parameters.whole("limit", 60);
    long skip = parameters.whole("skip", 0);
    InvalidInputException.check(limit >= 0 && limit <= MAX_LIMIT, "limit", "use 0 to " + MAX_LIMIT);
    InvalidInputException.check(skip >= 0, "skip", "must not be negative");
    SortId sort = SortId.read(parameters);
    List<FacetControl> controls = new FacetControls(parameters, session.catalogue()).read();

    SearchRequest request =
        page.subject(subject(parameters))
            .selections(controls.stream().flatMap(control -> control.selection().stream()).toList())
            .facets(
                controls.stream()
                    .flatMap(
                        control -> control.request(session.settings().maxFacetValues()).stream())
                    .toList())
            .sort(List.of(sort.key(session.schema())))
            .pins(
                sort == SortId.RELEVANCE
                    ? handpicked.stream().map(key -> new SearchRequest.Pin(key, null)).toList()
                    : List.of())
            .offset((int) Math.min(skip, Integer.MAX_VALUE - MAX_LIMIT))
            .limit((int) limit)
            .build();
    SearchResult result = session.search(request);
    // A click finds its search by visitor and query, so tickets need not carry this id.
    session.record(request, result, UUID.randomUUID().toString());
    var list =
        new PrimaryList(
            storefront.cards().groups(result.hits(), typed(parameters).orElse(null)),
            result.total(),
            FacetView.of(controls, result),
            sort.choice(session.schema()));
    return new Found(list, request, result);
  }
}
