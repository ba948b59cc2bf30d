package dev.headstart.platform.room;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.LongSupplier;

/**
 * This process's heap. The old generation's size is cheap to read but includes garbage, so only
 * when that looks too large does a full collection settle the matter.
 */
public final class Heap implements Supply {
  /** A collection's verdict stands for this many times its length, which bounds the pauses. */
  private static final int REST_FACTOR = 20;

  private static final long SHORTEST_REST = Duration.ofSeconds(1).toNanos();

  /** It stands only until the old generation has grown by this share of the heap. */
  private static final double NOTABLE_GROWTH = 0.03;

  // Young generations have no usage threshold.
  private final MemoryPoolMXBean old =
      ManagementFactory.getMemoryPoolMXBeans().stream()
          .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
          .findFirst()
          .orElseThrow();

  /** Some collectors cap the old generation, and every need's share must fit in it. */
  private final long capacity =
      Math.min(Runtime.getRuntime().maxMemory(), old.getUsage().getMax() / 3 * 4);

  private final LongSupplier cached;

  private final Set<Need> refused = EnumSet.noneOf(Need.class);
  private long liveAtCollection;
  private long restsUntil = System.nanoTime();

  /** {@code cached} gives the bytes in caches that have a bound of their own. */
  public Heap(LongSupplier cached) {
    this.cached = cached;
  }

  @Override
  public long spare(Need need) {
    return spare(need, used());
  }

  @Override
  public boolean holds(Need need, long bytes) {
    return spare(need) >= bytes || holdsLive(need, bytes);
  }

  @Override
  public String shortage() {
    return "Memory is short: the heap of %d MB cannot hold more products. Delete some, or restart with a larger heap, which -Xmx in HEADSTART_JAVA_OPTS or the container's memory limit sets."
        .formatted(Runtime.getRuntime().maxMemory() >> 20);
  }

  private long spare(Need need, long used) {
    return (long) (need.heapShare * capacity) - (used - cached.getAsLong());
  }

  /**
   * A need's first refusal rests on a collection of its own, since an earlier one may have counted
   * the working memory of an import that has ended.
   */
  private synchronized boolean holdsLive(Need need, long bytes) {
    if (System.nanoTime() - restsUntil > 0
        || used() - liveAtCollection > NOTABLE_GROWTH * capacity) {
      refused.clear();
      collect();
    } else if (spare(need, liveAtCollection) < bytes && !refused.contains(need)) {
      collect();
    }
    if (spare(need, liveAtCollection) >= bytes) {
      return true;
    }
    refused.add(need);
    return false;
  }

  private void collect() {
    long started = System.nanoTime();
    System.gc();
    liveAtCollection = used();
    long ended = System.nanoTime();
    restsUntil = ended + Math.max(SHORTEST_REST, REST_FACTOR * (ended - started));
  }

  private long used() {
    return old.getUsage().getUsed();
  }
}
