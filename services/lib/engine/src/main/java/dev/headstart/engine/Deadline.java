package dev.headstart.engine;

import java.time.Duration;

/** When a search must give up. Long loops check it as they go. */
public final class Deadline {
  public static final Deadline NONE = after(Duration.ofDays(36_500));

  private final long atNanos;

  private Deadline(long atNanos) {
    this.atNanos = atNanos;
  }

  public static Deadline after(Duration budget) {
    return new Deadline(System.nanoTime() + budget.toNanos());
  }

  /** Throws {@link DeadlineExceededException} once the time is up. */
  public void check() {
    if (System.nanoTime() - atNanos >= 0) {
      throw new DeadlineExceededException();
    }
  }
}
