package dev.headstart.query.expander;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;

/** Stops calls after a run of failures, then lets one through after each pause until one works. */
final class CircuitBreaker {
  static final int FAILURES_TO_OPEN = 5;
  static final Duration PAUSE = Duration.ofSeconds(15);

  private final InstantSource clock;
  private int failures;
  private Instant nextTrial = Instant.MIN;

  CircuitBreaker(InstantSource clock) {
    this.clock = clock;
  }

  synchronized boolean allowsCall() {
    if (failures < FAILURES_TO_OPEN) {
      return true;
    }
    Instant now = clock.instant();
    if (now.isBefore(nextTrial)) {
      return false;
    }
    nextTrial = now.plus(PAUSE);
    return true;
  }

  synchronized void record(boolean worked) {
    failures = worked ? 0 : Math.min(failures + 1, FAILURES_TO_OPEN);
    if (failures == FAILURES_TO_OPEN) {
      nextTrial = clock.instant().plus(PAUSE);
    }
  }
}
