package dev.headstart.search;

import com.github.f4b6a3.ulid.Ulid;
import dev.headstart.engine.SearchContext;
import dev.headstart.engine.Searchable;
import dev.headstart.engine.suggest.Suggester;
import dev.headstart.engine.suggest.Suggestion;
import dev.headstart.model.Json;
import dev.headstart.model.search.Schema;
import dev.headstart.model.search.SearchRequest;
import dev.headstart.model.search.SearchRequestBuilder;
import dev.headstart.model.search.SearchResult;
import dev.headstart.model.search.Subject;
import dev.headstart.model.search.Tuning;
import dev.headstart.model.signal.ShopperEvent;
import dev.headstart.model.signal.ShopperEventBuilder;
import dev.headstart.model.signal.Trends;
import dev.headstart.model.signal.Visitor;
import dev.headstart.model.site.Site;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.platform.http.Reply;
import dev.headstart.platform.limits.Callers;
import dev.headstart.platform.observe.SearchMetrics;
import dev.headstart.preparation.PreparationResult;
import dev.headstart.preparation.QueryPreparation;
import dev.headstart.query.PreparedQuery;
import dev.headstart.query.QueryExplanation;
import dev.headstart.query.expander.Expansion;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One call's view of a site: one snapshot, one moment and one budget. Not thread-safe. */
public final class SearchSession {
  private final SearchCall call;
  private final Searchable catalogue;
  private final @Nullable PreparationResult prepared;
  private final CallBudget budget;
  private final Timeline timeline;
  private final SessionServices services;
  private final Trends trends;
  private final Instant now = Instant.now();
  private final Map<Subject.Query, PreparationResult> otherQueries = new HashMap<>();
  private long searchedAtNanos;
  private boolean searched;

  SearchSession(
      SearchCall call,
      Searchable catalogue,
      @Nullable PreparationResult prepared,
      CallBudget budget,
      Timeline timeline,
      SessionServices services) {
    this.call = call;
    this.catalogue = catalogue;
    this.prepared = prepared;
    this.budget = budget;
    this.timeline = timeline;
    this.services = services;
    this.trends = services.signals().trends(call.site().id());
  }

  /** The snapshot, which the session closes. */
  public Searchable catalogue() {
    return catalogue;
  }

  /** The site as the snapshot has it, which can be a revision apart from the call's. */
  public Site site() {
    return catalogue.site();
  }

  public SiteSettings settings() {
    return site().settings();
  }

  public Schema schema() {
    return catalogue.schema();
  }

  public CallBudget budget() {
    return budget;
  }

  public Trends trends() {
    return trends;
  }

  public Visitor visitor(@Nullable String visitorId) {
    return services.signals().visitor(site().id(), visitorId);
  }

  /** Whether the call's query came ready from Redis. */
  public boolean preparedAhead() {
    return prepared != null && prepared.ahead();
  }

  /** How the call's query was read; empty for a call without one. */
  public Optional<QueryExplanation> explain() {
    return Optional.ofNullable(prepared).map(found -> found.query().explain());
  }

  /** The conditions that were read into the call's query; none for a call without one. */
  public List<QueryExplanation.Read> conditions() {
    return prepared == null ? List.of() : prepared.query().conditions();
  }

  /**
   * Runs a search. A text query other than the call's is prepared on the spot.
   *
   * @throws InvalidInputException if a filter, facet or sort does not suit its field
   */
  public SearchResult search(SearchRequest request) {
    budget.check();
    PreparedQuery query =
        request.subject() instanceof Subject.Query text ? prepared(text, request.tuning()) : null;
    long started = System.nanoTime();
    SearchResult result =
        catalogue.search(
            request,
            new SearchContext(query, trends, visitor(request.shopper().visitorId()), now, budget));
    searchedAtNanos = services.metrics().finished(SearchMetrics.Stage.ENGINE, started);
    searched = true;
    return result;
  }

  /**
   * The first {@code limit} results of a request without a text query, to be read after the session
   * has ended. The request's own page is ignored.
   *
   * @throws InvalidInputException if a filter, facet or sort does not suit its field
   */
  public Scroll scroll(SearchRequest request, long limit) {
    // Counting first lets the engine refuse the request while the reply's status can still say so.
    var _ = search(SearchRequestBuilder.builder(request).offset(0).limit(0).build());
    return new Scroll(services.replica(), site().id(), request, limit);
  }

  /**
   * Counts the call's main search. The first page of a text query also becomes a shopper event,
   * unless the call is untracked.
   *
   * @param attribution the id by which later clicks name this listing
   */
  public void record(SearchRequest request, SearchResult result, String attribution) {
    services
        .metrics()
        .count(result.total() == 0 ? SearchMetrics.Outcome.EMPTY : SearchMetrics.Outcome.FOUND);
    if (request.offset() == 0 && request.subject() instanceof Subject.Query query) {
      track(
          ShopperEventBuilder.builder()
              .id(Ulid.fast().toString())
              .site(site().id())
              .type(ShopperEvent.Type.SEARCH)
              .at(now)
              .visitorId(request.shopper().visitorId())
              .query(query.text())
              .attribution(attribution)
              .searchId(Objects.toString(call.searchId(), null))
              // A redirected search neither failed nor showed results.
              .results(result.redirect() == null ? result.total() : null)
              .prepared(preparedAhead())
              .build());
    }
  }

  /** Publishes an event as coming from the call's client, unless the call is untracked. */
  public void track(ShopperEvent event) {
    if (call.tracked()) {
      String client = Callers.clientOf(call.site(), call.http());
      services.events().publish(ShopperEventBuilder.builder(event).client(client).build());
    }
  }

  /** Queries that complete {@code typed} and have results. For a blank text, the popular ones. */
  public List<Suggestion> suggest(String typed, int limit) {
    Suggester suggester = services.suggestions().suggester(catalogue, trends, budget);
    return typed.isBlank() ? suggester.trending(limit) : suggester.complete(typed, limit);
  }

  /** A 200 reply, written within the budget. {@code writeObject} gives the model's JSON form. */
  public Reply reply(JsonWriter writer) {
    return Reply.json(200, budget.write(Json.MAPPER, writer));
  }

  /** Adds the headers that tell whether the query was prepared, and where the time went. */
  public Reply finish(Reply reply) {
    return finish(reply, preparedAhead() && call.searchId() != null);
  }

  /** The same for a call that knows by itself whether its work was done ahead. */
  public Reply finish(Reply reply, boolean hit) {
    timeline.finished("search");
    if (prepared != null && prepared.ahead()) {
      timeline.add("saved", prepared.took().toNanos());
    }
    return reply.withHeaders(
        List.of(
            new Reply.Header("X-Headstart-Prepared", hit ? "hit" : "miss"),
            new Reply.Header("Server-Timing", timeline.header())));
  }

  void rendered() {
    if (searched) {
      services.metrics().finished(SearchMetrics.Stage.RENDER, searchedAtNanos);
    }
  }

  private PreparedQuery prepared(Subject.Query query, Tuning tuning) {
    QueryPreparation preparing = services.preparing();
    PreparationResult found =
        prepared != null && query.equals(call.query())
            ? prepared
            : otherQueries.computeIfAbsent(
                query,
                _ ->
                    preparing.prepare(
                        catalogue, query.text(), query.asTyped(), Expansion.Answer.NONE));
    return (tuning.visualWeight() > 0 ? preparing.withVisual(found, catalogue) : found).query();
  }
}
