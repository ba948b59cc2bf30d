package dev.headstart.engine.recall;

import dev.headstart.engine.rows.Ranks;
import dev.headstart.engine.rows.Slots;
import dev.headstart.engine.vectors.Similarity;
import dev.headstart.query.plan.QueryPlan;
import dev.headstart.query.ranking.RankingConstants.NearMiss;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;

/**
 * Finds the rows that lack some of a query's words, or all of them, and still belong with its
 * results. A row's evidence is its similarity in meaning plus a credit for the words it does have.
 * The bar rises with the quality of what was found, and never falls to where nonsense reaches it.
 */
final class NearMisses {

  /** The exact cosine is worked out for about so many of the rows with the best estimates. */
  private static final int CHECKED = 48;

  private final QueryPostings queryPostings;
  private final List<WordPostings> required;
  private final QueryPlan.Wording wording;
  private final FixedBitSet fit;

  /** The rows whose words earn them credit. Sharing a word does not make up for another kind. */
  private final FixedBitSet partial;

  private final float totalWeight;

  /**
   * The evidence that a row needs.
   *
   * @param alone without any of the words
   * @param sharing with some of them
   * @param sharingSimilarity how much of that must be similarity
   * @param sufficient the credit above which none of it need be
   */
  private record Bars(float alone, float sharing, float sharingSimilarity, float sufficient) {
    float least(float credit) {
      if (credit > sufficient) {
        return sharing;
      }
      return credit > 0 ? Math.max(sharingSimilarity + credit, sharing) : alone;
    }
  }

  /** Only the rows in {@code fit} can be near misses. */
  NearMisses(QueryPostings queryPostings, FixedBitSet fit, FixedBitSet credited) {
    this.fit = fit;
    this.queryPostings = queryPostings;
    this.required = queryPostings.required();
    this.wording = queryPostings.query().plan().wording();
    this.partial = queryPostings.withAnyInNames();
    partial.and(fit);
    partial.and(credited);
    float known = (float) required.stream().mapToDouble(WordPostings::weight).sum();
    // A word that no product has counts as much as the average one.
    this.totalWeight =
        known * (required.size() + queryPostings.unknown()) / Math.max(1, required.size());
  }

  /** The rows with most of the words. A code is all or nothing. */
  FixedBitSet byWords() {
    int[] slots = Slots.of(partial);
    double bar =
        Math.max(
            NearMiss.LEAST_COVERAGE,
            IntStream.of(slots).mapToDouble(this::coverage).max().orElse(0) - NearMiss.BEHIND_BEST);
    var near = new FixedBitSet(partial.length());
    if (wording != QueryPlan.Wording.MEANINGLESS) {
      IntStream.of(slots).filter(slot -> coverage(slot) >= bar).forEach(near::set);
    }
    return near;
  }

  /** {@code plain} are the plain matches, and {@code rows} is how many rows are in scope. */
  FixedBitSet byMeaning(Similarity similarity, FixedBitSet plain, int rows) {
    boolean abroad = wording == QueryPlan.Wording.ENGLISH_ABROAD;
    float slack = abroad || wording == QueryPlan.Wording.FOREIGN ? NearMiss.FOREIGN_SLACK : 0;
    float floor = floor(rows) - slack;
    float bar =
        abroad || plain.scanIsEmpty()
            ? floor
            : Math.max(NearMiss.BESIDE_MATCHES, similarity.median(plain)) - slack;
    Similarity.Candidates candidates = similarity.mayReach(bar, fit, partial);
    int[] slots = candidates.slots();
    float[] close = candidates.estimates();
    float[] credits = credits(slots);
    int[] leaders = leaders(close, credits);
    similarity.refine(slots, close, leaders);
    float[] checked = new float[leaders.length];
    var leading = new FixedBitSet(slots.length);
    for (int i = 0; i < leaders.length; i++) {
      checked[i] = close[leaders[i]] + credits[leaders[i]];
      leading.set(leaders[i]);
    }

    if (abroad) {
      // The few products that are titled in English are nearer than any translation can be.
      double best =
          IntStream.of(leaders)
              .filter(i -> credits[i] == 0)
              .mapToDouble(i -> close[i])
              .max()
              .orElse(0);
      bar = Math.max(floor, (float) best - NearMiss.BEHIND_BEST);
    } else if (plain.scanIsEmpty()) {
      boolean sentence = wording == QueryPlan.Wording.DESCRIPTIVE;
      // The words that a sentence shares with a title are largely chance, and earn the best no
      // lead.
      float lead = sentence ? Ranks.largest(credits, 1) : 0;
      bar = Math.max(floor, Ranks.largest(checked, 1) - lead - NearMiss.BEHIND_BEST);
    }
    var bars =
        new Bars(
            bar,
            // Rows that share a word may fill the first page even when they are further behind.
            Math.min(bar, Ranks.largest(checked, NearMiss.ENOUGH)),
            queryPostings.unknown() > 0 && !queryPostings.query().knownWordsSuffice()
                ? NearMiss.SAME_SUBJECT
                : NearMiss.SHARED_WORD,
            NearMiss.WORD_CREDIT * sufficientShare());

    var near = new FixedBitSet(partial.length());
    IntStream.Builder doubtful = IntStream.builder();
    for (int i = 0; i < slots.length; i++) {
      float least = bars.least(credits[i]);
      if (leading.get(i)) {
        if (close[i] + credits[i] >= least) {
          near.set(slots[i]);
        }
      } else if (Similarity.isInDoubt(close[i], least - credits[i])) {
        doubtful.add(i);
      } else if (close[i] >= least - credits[i]) {
        near.set(slots[i]);
      }
    }
    int[] unsure = doubtful.build().toArray();
    similarity.refine(slots, close, unsure);
    for (int i : unsure) {
      if (close[i] >= bars.least(credits[i]) - credits[i]) {
        near.set(slots[i]);
      }
    }
    return near;
  }

  /** The best evidence among some rows; 0 if there are none. */
  float best(Similarity similarity, FixedBitSet rows) {
    int[] slots = Slots.of(rows);
    float[] close = similarity.estimates(slots);
    float[] credits = credits(slots);
    int[] leaders = leaders(close, credits);
    similarity.refine(slots, close, leaders);
    float best = 0;
    for (int leader : leaders) {
      best = Math.max(best, close[leader] + credits[leader]);
    }
    return best;
  }

  /** The places of the rows with the best evidence by estimate. */
  private static int[] leaders(float[] estimates, float[] credits) {
    float[] evidence = new float[estimates.length];
    for (int i = 0; i < evidence.length; i++) {
      evidence[i] = estimates[i] + credits[i];
    }
    float leading = Ranks.largest(evidence, CHECKED);
    IntStream.Builder leaders = IntStream.builder();
    for (int i = 0; i < evidence.length; i++) {
      if (evidence[i] >= leading) {
        leaders.add(i);
      }
    }
    return leaders.build().toArray();
  }

  private float floor(int rows) {
    float floor =
        NearMiss.FLOOR + NearMiss.FLOOR_PER_DECADE * (float) StrictMath.log10(Math.max(1, rows));
    return switch (wording) {
      case DESCRIPTIVE -> NearMiss.FLOOR_FOR_SENTENCES;
      case ORDINARY, FOREIGN, FOREIGN_UNKNOWN, ENGLISH_ABROAD -> floor;
      case UNUSUAL, MEANINGLESS -> floor + NearMiss.FLOOR_RISE_FOR_RARE_WORDS;
    };
  }

  /** With more than this share of the words, a row need not be near in meaning. */
  private float sufficientShare() {
    return switch (wording) {
      case FOREIGN, ENGLISH_ABROAD -> 0;
      case FOREIGN_UNKNOWN -> NearMiss.FOREIGN_SHARE;
      case ORDINARY, DESCRIPTIVE, UNUSUAL, MEANINGLESS -> Float.POSITIVE_INFINITY;
    };
  }

  private float[] credits(int[] slots) {
    float[] credits = new float[slots.length];
    for (WordPostings found : required) {
      long[] has = found.anywhere().getBits();
      float weight = found.weight();
      for (int i = 0; i < slots.length; i++) {
        credits[i] += weight * (int) (has[slots[i] >> 6] >>> slots[i] & 1);
      }
    }
    for (int i = 0; i < slots.length; i++) {
      credits[i] = partial.get(slots[i]) ? NearMiss.WORD_CREDIT * (credits[i] / totalWeight) : 0;
    }
    return credits;
  }

  private float coverage(int slot) {
    float covered = 0;
    for (int i = 0; i < required.size(); i++) {
      covered += required.get(i).anywhere().get(slot) ? required.get(i).weight() : 0;
    }
    return covered / totalWeight;
  }
}
