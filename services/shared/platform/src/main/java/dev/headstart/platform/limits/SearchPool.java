package dev.headstart.platform.limits;

import dev.headstart.platform.PlatformConfig;
import dev.headstart.platform.observe.SearchMetrics;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.Function;

/**
 * The threads on which searches run. One site may hold half of them, which is enough to fill every
 * processor, so another site finds a free thread whatever the first is doing.
 */
@Singleton
public final class SearchPool {
  private final FairPool pool;
  private final CostlySearches costly;
  private final Duration deadline;
  private final Runnable countDeadline;

  SearchPool(PlatformConfig config, SearchMetrics metrics, MeterRegistry registry) {
    PlatformConfig.LimitSettings limits = config.limits();
    int share = limits.searchThreads().orElse(Runtime.getRuntime().availableProcessors());
    pool =
        new FairPool(
            "search",
            2 * share,
            share,
            limits.searchQueue(),
            FairQueue.Order.OLDEST_FIRST,
            limits.searchQueueWait(),
            queuedAt -> metrics.finished(SearchMetrics.Stage.QUEUE, queuedAt));
    costly = new CostlySearches(Math.max(1, share / 2));
    deadline = limits.searchDeadline();
    countDeadline = () -> metrics.count(SearchMetrics.Outcome.DEADLINE);
    Gauge.builder("headstart.search.queued", pool::queued)
        .description("Searches waiting for a thread")
        .register(registry);
  }

  /**
   * See {@link FairPool#submit}. Render the reply inside {@code work}, to spare a change of thread.
   */
  public <T> Uni<T> submit(String site, Function<FairPool.Place, T> work) {
    return pool.submit(site, work);
  }

  /** Starts the time of the search that has this place. */
  public SearchClock startClock(FairPool.Place place) {
    return new SearchClock(place, costly, deadline, countDeadline);
  }

  @PreDestroy
  void close() {
    pool.close();
  }
}
