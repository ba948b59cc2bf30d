package dev.headstart.e2e.topology;

import static dev.headstart.e2e.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.e2e.harness.Eventually;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;

/** Repeats a step on a thread of its own until closed, and keeps what went wrong. */
final class Repeater implements AutoCloseable {
  private final Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
  private final AtomicLong steps = new AtomicLong();
  private final Thread thread;
  private volatile boolean closed;

  Repeater(Duration pause, Runnable step) {
    this(step, _ -> pause);
  }

  /** Starts a step each period, or when the last has ended if that is later. */
  static Repeater every(Duration period, Runnable step) {
    return new Repeater(step, period::minus);
  }

  /** {@code pauseAfter} is given the time that a step took. */
  private Repeater(Runnable step, UnaryOperator<Duration> pauseAfter) {
    thread =
        Thread.ofPlatform()
            .daemon()
            .start(
                () -> {
                  while (!closed) {
                    long started = System.nanoTime();
                    try {
                      step.run();
                    } catch (RuntimeException | AssertionError e) {
                      failures.add(e);
                    }
                    steps.incrementAndGet();
                    LockSupport.parkNanos(
                        pauseAfter.apply(Duration.ofNanos(System.nanoTime() - started)).toNanos());
                  }
                });
  }

  /** Returns after this many more steps, so that a fault is held for as long as they take. */
  void awaitSteps(int count) {
    long goal = steps.get() + count;
    eventually(Eventually.LIMIT, () -> assertThat(steps).hasValueGreaterThanOrEqualTo(goal));
  }

  long steps() {
    return steps.get();
  }

  List<Throwable> failures() {
    return List.copyOf(failures);
  }

  @Override
  public void close() throws InterruptedException {
    closed = true;
    thread.join();
  }
}
