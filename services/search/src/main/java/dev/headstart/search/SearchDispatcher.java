package dev.headstart.search;

import dev.headstart.engine.Searchable;
import dev.headstart.model.search.Subject;
import dev.headstart.model.site.Site;
import dev.headstart.platform.PlatformConfig;
import dev.headstart.platform.SearchId;
import dev.headstart.platform.http.Call;
import dev.headstart.platform.http.CallMemory;
import dev.headstart.platform.http.Refusal;
import dev.headstart.platform.limits.Admission;
import dev.headstart.platform.limits.FairPool;
import dev.headstart.platform.limits.SearchPool;
import dev.headstart.platform.observe.Trace;
import dev.headstart.platform.observe.Tracing;
import dev.headstart.preparation.PreparationResult;
import dev.headstart.preparation.PreparedLookup;
import dev.headstart.preparation.SourceThreads;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one way from an API to the engine. It applies the limits, fetches the prepared query, and
 * runs the API's work on a search thread with one snapshot of the site.
 */
@Singleton
public final class SearchDispatcher {
  private final Admission admission;
  private final SearchPool pool;
  private final CallMemory memory;
  private final int replyBytes;
  private final Tracing tracing;
  private final LikelyQueries likely;
  private final SessionServices services;

  SearchDispatcher(
      Admission admission,
      SearchPool pool,
      CallMemory memory,
      PlatformConfig config,
      Tracing tracing,
      LikelyQueries likely,
      SessionServices services) {
    this.admission = admission;
    this.pool = pool;
    this.memory = memory;
    this.replyBytes = config.limits().replyBytes();
    this.tracing = tracing;
    this.likely = likely;
    this.services = services;
  }

  /**
   * Runs {@code work}, which should translate, search and render, so that the call changes thread
   * only once. The session is good only until it returns.
   *
   * <p>Fails with what {@code work} throws, or with a {@link Refusal}: 421 or 429 from the limits,
   * and 503 when overloaded, out of time, or not yet caught up with the site. Work that asks for
   * too much fails as invalid input.
   */
  public <T> Uni<T> run(SearchCall call, Function<SearchSession, T> work) {
    return admitted(call, () -> lookUpAndRun(call, work));
  }

  /**
   * The same for a call without a text query, which needs something slow first, as a photo needs
   * its vector. That begins once the call is within the limits, and holds no search thread.
   */
  public <P, T> Uni<T> runAfter(
      SearchCall call, Supplier<Uni<P>> prepare, BiFunction<SearchSession, P, T> work) {
    return admitted(
        call,
        () -> {
          var timeline = new Timeline();
          return prepare
              .get()
              .invoke(() -> timeline.finished("prepare"))
              .chain(
                  prepared ->
                      pool.submit(
                          call.site().id(),
                          place ->
                              onSnapshot(
                                  place,
                                  call,
                                  null,
                                  timeline,
                                  session -> work.apply(session, prepared))));
        });
  }

  private <T> Uni<T> admitted(SearchCall call, Supplier<Uni<T>> answer) {
    return Uni.createFrom()
        .deferred(
            () -> {
              admission.admit(call.site(), call.http());
              Trace trace =
                  tracing.search(
                      call.searchId(), call.site().id(), call.http().header("traceparent"));
              return Uni.createFrom()
                  .<T>deferred(answer::get)
                  .onTermination()
                  .invoke(
                      (_, failure, _) -> {
                        if (failure != null) {
                          trace.failed(failure);
                        }
                        trace.close();
                      });
            });
  }

  /**
   * Has a worker prepare a query that is likely to follow. A call to this process that brings the
   * query without a search id then uses the result. Never blocks or fails.
   */
  public void prepareAhead(Site site, String query, Call call) {
    likely.prepare(site, query, call);
  }

  private <T> Uni<T> lookUpAndRun(SearchCall call, Function<SearchSession, T> work) {
    var timeline = new Timeline();
    Site site = call.site();
    Subject.Query query = call.query();
    if (query == null) {
      return pool.submit(site.id(), place -> onSnapshot(place, call, null, timeline, work));
    }
    SearchId id = call.searchId() != null ? call.searchId() : likely.idOf(site, query);
    return services
        .preparing()
        .lookUp(site, query.text(), query.asTyped(), id, threadsOf(site))
        .chain(
            lookup -> {
              timeline.finished("lookup");
              return pool.submit(
                  site.id(), place -> onSnapshot(place, call, lookup, timeline, work));
            });
  }

  private SourceThreads threadsOf(Site site) {
    return reading ->
        pool.submit(
            site.id(),
            _ -> {
              try (Searchable catalogue = acquire(site)) {
                return reading.apply(catalogue);
              }
            });
  }

  private Searchable acquire(Site site) {
    return services
        .replica()
        .acquireSearchable(site.id())
        .orElseThrow(() -> Refusal.unavailable("The site's catalogue is still loading."));
  }

  private <T> T onSnapshot(
      FairPool.Place place,
      SearchCall call,
      @Nullable PreparedLookup lookup,
      Timeline timeline,
      Function<SearchSession, T> work) {
    timeline.finished("queue");
    try (Searchable catalogue = acquire(call.site())) {
      PreparationResult prepared =
          lookup == null ? null : services.preparing().finish(lookup, catalogue);
      if (prepared != null && !prepared.ahead()) {
        timeline.finished("prepare");
      }
      try (var budget = new CallBudget(pool.startClock(place), memory.lease(), replyBytes)) {
        var session = new SearchSession(call, catalogue, prepared, budget, timeline, services);
        T answer = work.apply(session);
        session.rendered();
        return answer;
      }
    }
  }
}
