package dev.headstart.platform.limits;

import dev.headstart.platform.http.Refusal;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * The time of one search. A search that proves costly gives up its place in the pool and goes on at
 * a slower pace, and any search ends at its deadline. Only the search's own thread may use it.
 */
public final class SearchClock implements AutoCloseable {
  /** Most searches end within one, and so never ask for their processor time. */
  private static final long SLICE_NANOS = Duration.ofMillis(10).toNanos();

  /** In processor time, so that a busy machine or a collection makes no search costly. */
  private static final long COSTLY_NANOS = Duration.ofMillis(50).toNanos();

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final FairPool.Place place;
  private final CostlySearches costlySearches;
  private final Duration deadline;
  private final Runnable onDeadline;
  private final long startedAt = System.nanoTime();
  private long nextLook;
  private long processorTime = -1;
  private long worked;
  private boolean costly;

  SearchClock(
      FairPool.Place place, CostlySearches costlySearches, Duration deadline, Runnable onDeadline) {
    this.place = place;
    this.costlySearches = costlySearches;
    this.deadline = deadline;
    this.onDeadline = onDeadline;
    nextLook = Math.min(SLICE_NANOS, deadline.toNanos());
  }

  /**
   * Call it often. It pauses a costly search.
   *
   * @throws Refusal 503, past the deadline or when too many searches are costly
   */
  public void check() {
    if (elapsed() < nextLook) {
      return;
    }
    long left = deadline.toNanos() - elapsed();
    if (left <= 0) {
      onDeadline.run();
      throw Refusal.unavailable(
          "The search took longer than its deadline of " + deadline.toMillis() + " ms.");
    }
    long slice = workedSinceLastLook();
    worked += slice;
    if (!costly && worked >= COSTLY_NANOS) {
      costlySearches.enter(place.site());
      costly = true;
      place.leave();
    }
    if (costly) {
      LockSupport.parkNanos(Math.min(left, costlySearches.restAfter(place.site(), slice)));
    }
    nextLook = Math.min(elapsed() + SLICE_NANOS, deadline.toNanos());
  }

  @Override
  public void close() {
    if (costly) {
      costlySearches.leave(place.site());
    }
  }

  private long elapsed() {
    return System.nanoTime() - startedAt;
  }

  private long workedSinceLastLook() {
    long before = processorTime;
    processorTime = THREADS.getCurrentThreadCpuTime();
    return before < 0 ? 0 : processorTime - before;
  }
}
