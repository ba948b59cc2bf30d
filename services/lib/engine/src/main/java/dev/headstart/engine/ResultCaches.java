package dev.headstart.engine;

import com.github.benmanes.caffeine.cache.Cache;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The process's caches of results, whose heap is not held against the catalogue's growth. */
public final class ResultCaches {
  /** The bound of each. */
  public static final long BUDGET_BYTES = Runtime.getRuntime().maxMemory() / 8;

  private static final List<Cache<?, ?>> ALL = new CopyOnWriteArrayList<>();

  private ResultCaches() {}

  /** Adds a cache that lives as long as the process, and whose weights are bytes. */
  public static <K, V> Cache<K, V> counted(Cache<K, V> cache) {
    ALL.add(cache);
    return cache;
  }

  /** What they hold now. */
  public static long bytes() {
    return ALL.stream()
        .flatMap(cache -> cache.policy().eviction().stream())
        .mapToLong(eviction -> eviction.weightedSize().orElse(0))
        .sum();
  }
}
