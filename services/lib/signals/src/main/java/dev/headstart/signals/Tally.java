package dev.headstart.signals;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Counts visitors by product or query. Anyone can invent visitors, so one client adds only a few to
 * each count.
 */
final class Tally {
  /** Enough for a household that shares an address. */
  static final int VISITORS_PER_CLIENT = 3;

  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<Share, Integer> shares = new HashMap<>();

  private record Share(String name, String client) {}

  /**
   * Adds a visitor (1) or takes one back (-1), and tells whether the count changed.
   *
   * @param client null for a visitor whom the shop vouches for, and who always counts
   */
  boolean change(String name, @Nullable String client, int change) {
    if (client != null) {
      int share = add(shares, new Share(name, client), change);
      if (Math.max(share, share - change) > VISITORS_PER_CLIENT) {
        return false;
      }
    }
    add(counts, name, change);
    return true;
  }

  int of(String name) {
    return counts.getOrDefault(name, 0);
  }

  /** The counts above 0. */
  Map<String, Integer> all() {
    return counts;
  }

  private static <K> int add(Map<K, Integer> to, K key, int change) {
    Integer sum =
        to.merge(key, change, (before, added) -> before + added == 0 ? null : before + added);
    return sum == null ? 0 : sum;
  }
}
