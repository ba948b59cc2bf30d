package dev.headstart.platform.limits;

import dev.headstart.platform.http.Refusal;
import java.util.HashMap;
import java.util.Map;

/** Counts the searches that have left the pool because they were costly, and bounds them. */
final class CostlySearches {
  static final int MOST_OF_A_SITE = 16;
  private static final int MOST = 4 * MOST_OF_A_SITE;

  private final int processorsOfASite;
  private final Map<String, Integer> bySite = new HashMap<>();
  private int total;

  CostlySearches(int processorsOfASite) {
    this.processorsOfASite = processorsOfASite;
  }

  /** Counts one more, or throws a 503 {@link Refusal}. */
  synchronized void enter(String site) {
    if (bySite.getOrDefault(site, 0) == MOST_OF_A_SITE || total == MOST) {
      throw Refusal.unavailable(
          "Too many costly searches are under way; the limit is %d for a site and %d in all."
              .formatted(MOST_OF_A_SITE, MOST));
    }
    bySite.merge(site, 1, Integer::sum);
    total++;
  }

  synchronized void leave(String site) {
    bySite.computeIfPresent(site, (_, searches) -> searches == 1 ? null : searches - 1);
    total--;
  }

  /** How long one must rest after working so long, for its site to keep to its processors. */
  synchronized long restAfter(String site, long workedNanos) {
    int surplus = Math.max(0, bySite.getOrDefault(site, 0) - processorsOfASite);
    return workedNanos * surplus / processorsOfASite;
  }
}
