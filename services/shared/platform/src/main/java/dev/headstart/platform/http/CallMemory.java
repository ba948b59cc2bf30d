package dev.headstart.platform.http;

import dev.headstart.model.InvalidInputException;
import dev.headstart.platform.PlatformConfig;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SequencedMap;

/**
 * The memory that the calls under way hold in bodies, results and replies. Together they have twice
 * the limit of one, and each must leave as much free as it holds, so large calls are refused before
 * small ones. When memory is short, slow clients lose their connections first.
 */
@Singleton
public final class CallMemory {
  private static final long LEAST_LIMIT = 32 << 20;

  /** A call may hold this much more than it has drawn, so a small one touches nothing shared. */
  private static final long UNCOUNTED = 64 << 10;

  private static final long PATIENCE_NANOS = Duration.ofSeconds(1).toNanos();

  private record Wait(long since, Runnable cutOff) {}

  private final long limit;

  /** The longest wait is first. */
  private final SequencedMap<Lease, Wait> waitingOnClients = new LinkedHashMap<>();

  private long free;

  public CallMemory(PlatformConfig config) {
    limit =
        config
            .limits()
            .callMemoryBytes()
            .orElse(Math.max(LEAST_LIMIT, Runtime.getRuntime().maxMemory() / 16));
    free = 2 * limit;
  }

  public Lease lease() {
    return new Lease();
  }

  /** What one call holds. One thread at a time may use it, and must close it in the end. */
  public final class Lease implements AutoCloseable {
    private long held;
    private volatile long drawn;

    private Lease() {}

    public long held() {
      return held;
    }

    /**
     * Says how much the call holds now.
     *
     * @throws InvalidInputException past the limit of one call
     * @throws Refusal 503, when other calls hold the memory
     */
    public void resize(long bytes) {
      if (bytes > drawn + UNCOUNTED) {
        draw(this, bytes);
      }
      held = bytes;
    }

    /** Until {@link #stopWaiting}, another call may run {@code cutOff} and take the memory. */
    void waitOnClient(Runnable cutOff) {
      if (drawn > 0) {
        synchronized (CallMemory.this) {
          waitingOnClients.putIfAbsent(this, new Wait(System.nanoTime(), cutOff));
        }
      }
    }

    void stopWaiting() {
      if (drawn > 0) {
        synchronized (CallMemory.this) {
          waitingOnClients.remove(this);
        }
      }
    }

    @Override
    public void close() {
      if (drawn > 0) {
        takeBack(this);
      }
    }
  }

  private synchronized void draw(Lease lease, long bytes) {
    if (bytes > limit) {
      throw new InvalidInputException(
          "request",
          "needs more than the memory limit of "
              + limit
              + " bytes; ask for fewer results or facets");
    }
    while (free + lease.drawn - bytes < bytes) {
      Map.Entry<Lease, Wait> longest = waitingOnClients.firstEntry();
      if (longest == null
          || longest.getKey().equals(lease)
          || System.nanoTime() - longest.getValue().since() < PATIENCE_NANOS) {
        throw Refusal.unavailable("Other large calls hold the memory that this one needs.");
      }
      takeBack(longest.getKey());
      longest.getValue().cutOff().run();
    }
    free += lease.drawn - bytes;
    lease.drawn = bytes;
  }

  private synchronized void takeBack(Lease lease) {
    waitingOnClients.remove(lease);
    free += lease.drawn;
    lease.drawn = 0;
  }
}
