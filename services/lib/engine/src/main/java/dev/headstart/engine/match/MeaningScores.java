package dev.headstart.engine.match;

/**
 * Adds closeness in meaning to a scorecard. Every member gets the quick estimate, and those that
 * then lead get the exact cosine. How many do so depends on the scores alone, never on the page.
 */
final class MeaningScores {
  private static final int EXACT = 100;

  private static final int BUCKETS = 1024;
  private static final float BUCKETS_PER_POINT = 128;

  private MeaningScores() {}

  static void add(Scorecard card, Closeness closeness) {
    Slots members = card.members();
    float[] values = new float[members.size()];
    int[] buckets = new int[members.size()];
    int lowest = 0;
    if (members.size() > EXACT) {
      int[] counts = new int[BUCKETS];
      float weight = Signal.MEANING.weight();
      for (int i = 0; i < values.length; i++) {
        // A little under the estimate, so that a lucky one does not pass the rows that were
        // checked.
        values[i] = Math.max(0, closeness.estimate(members.slot(i)) - Closeness.ESTIMATE_ERROR / 2);
        buckets[i] =
            Math.min(BUCKETS - 1, (int) ((card.total(i) + weight * values[i]) * BUCKETS_PER_POINT));
        counts[buckets[i]]++;
      }
      lowest = BUCKETS;
      for (int leading = 0; leading < EXACT; leading += counts[lowest]) {
        lowest--;
      }
    }
    for (int i = 0; i < values.length; i++) {
      if (buckets[i] >= lowest) {
        values[i] = Math.max(0, closeness.exact(members.slot(i)));
      }
    }
    card.add(Signal.MEANING, values);
  }
}
