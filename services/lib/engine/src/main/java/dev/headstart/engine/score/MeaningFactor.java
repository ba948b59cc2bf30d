package dev.headstart.engine.score;

import dev.headstart.engine.vectors.Similarity;
import dev.headstart.query.ranking.RankingConstants.Weights;

/**
 * Adds similarity in meaning to a scorecard. Every member gets the quick estimate, and those that
 * then lead get the exact cosine. How many do so depends on the scores alone, never on the page.
 */
public final class MeaningFactor implements ScoreFactor {
  private static final int EXACT = 100;
  private static final int BUCKETS = 1024;
  private static final float BUCKETS_PER_POINT = 128;

  @Override
  public void addTo(Scorecard card, ScoreInputs in) {
    if (in.similarity() != null) {
      add(
          card,
          in.similarity(),
          in.query().plan().wording().isForeign() ? Weights.FOREIGN_MEANING : Weights.MEANING);
    }
  }

  public static void add(Scorecard card, Similarity similarity) {
    add(card, similarity, Weights.MEANING);
  }

  private static void add(Scorecard card, Similarity similarity, float weight) {
    int[] slots = card.members().all();
    float[] values;
    if (slots.length <= EXACT) {
      values = similarity.exact(slots);
    } else {
      values = similarity.estimates(slots);
      for (int i = 0; i < values.length; i++) {
        // A little under the estimate, so that a lucky one does not pass the rows that were
        // checked.
        values[i] = Math.max(0, values[i] - Similarity.ESTIMATE_ERROR / 2);
      }
      similarity.refine(slots, values, leading(card, values, weight));
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.max(0, values[i]);
    }
    card.add("meaning", weight, values);
  }

  /** The best {@link #EXACT} members once the estimates are added, and those that nearly tie. */
  private static int[] leading(Scorecard card, float[] estimates, float weight) {
    int[] buckets = new int[estimates.length];
    int[] counts = new int[BUCKETS];

    for (int i = 0; i < buckets.length; i++) {
      buckets[i] =
          Math.min(
              BUCKETS - 1, (int) ((card.total(i) + weight * estimates[i]) * BUCKETS_PER_POINT));
      counts[buckets[i]]++;
    }
    int lowest = BUCKETS;
    int count = 0;
    while (count < EXACT) {
      count += counts[--lowest];
    }
    int[] leading = new int[count];
    for (int i = 0, found = 0; found < count; i++) {
      leading[found] = i;
      found += buckets[i] >= lowest ? 1 : 0;
    }
    return leading;
  }
}
