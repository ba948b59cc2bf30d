package dev.headstart.engine.match;

import dev.headstart.engine.rows.Ranks;
import dev.headstart.engine.rows.Slots;
import dev.headstart.query.reading.Reading;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;

/**
 * Finds the rows that lack some of a query's words, or all of them, and still belong with its
 * results. A row's evidence is its closeness in meaning plus a credit for the words it does have.
 * The bar rises with the quality of what was found, and never falls to where nonsense reaches it.
 */
final class NearMisses {
  /** The least closeness of a row that has the known words of a query whose others matter. */
  static final float SAME_SUBJECT = 0.42f;

  /** The least closeness of a row that has some of the words, when the site knows them all. */
  private static final float SHARED_WORD = 0.28f;

  /** The lowest bar for a row without any of the words, in a shop of one product. */
  private static final float FLOOR = 0.35f;

  /** Its rise for each tenfold growth: the nearest of many rows is nearer by chance. */
  private static final float FLOOR_PER_DECADE = 0.035f;

  /** A sentence is never as near to a title as a name is, and a rare word is near to anything. */
  private static final float FLOOR_FOR_SENTENCES = 0.35f;

  private static final float FLOOR_RISE_FOR_RARE_WORDS = 0.07f;

  /** Beside plain matches, a row must be at least this near, and about as near as they are. */
  private static final float BESIDE_MATCHES = 0.55f;

  /** Without plain matches, a row may be this far behind the best. */
  private static final float BEHIND_BEST = 0.2f;

  /** The credit for having all the words. */
  private static final float WORD_CREDIT = 0.45f;

  /** Without meaning, a near miss needs this share of the words' weight. */
  private static final float LEAST_COVERAGE = 0.5f;

  /** The exact cosine is worked out for about so many of the rows with the best estimates. */
  private static final int CHECKED = 48;

  private final Findings findings;
  private final List<FoundWord> required;
  private final FixedBitSet partial;
  private final float totalWeight;

  NearMisses(Findings findings) {
    this.findings = findings;
    this.required = findings.required();
    this.partial = findings.withAnyInNames();
    float known = (float) required.stream().mapToDouble(FoundWord::weight).sum();
    // A word that no product has counts as much as the average one.
    this.totalWeight =
        known * (required.size() + findings.unknown()) / Math.max(1, required.size());
  }

  /** The rows with most of the words. A code is all or nothing. */
  FixedBitSet byWords() {
    int[] slots = Slots.of(partial);
    double bar =
        Math.max(
            LEAST_COVERAGE,
            IntStream.of(slots).mapToDouble(this::coverage).max().orElse(0) - BEHIND_BEST);
    var near = new FixedBitSet(partial.length());
    if (findings.query().reading().wording() != Reading.Wording.MEANINGLESS) {
      IntStream.of(slots).filter(slot -> coverage(slot) >= bar).forEach(near::set);
    }
    return near;
  }

  /** {@code plain} are the plain matches, and {@code rows} is how many rows are in scope. */
  FixedBitSet byMeaning(Closeness closeness, FixedBitSet plain, int rows) {
    float floor = floor(rows);
    float bar = plain.scanIsEmpty() ? floor : Math.max(BESIDE_MATCHES, median(closeness, plain));
    FixedBitSet near = closeness.mayReach(bar, findings.allowed());
    near.or(partial);
    int[] slots = Slots.of(near);
    float[] credits = credits(slots);
    float[] close = closeness.estimates(slots);
    float[] evidence = new float[slots.length];
    for (int i = 0; i < slots.length; i++) {
      evidence[i] = close[i] + credits[i];
    }

    float leading = Ranks.largest(evidence, CHECKED);
    int[] leaders = IntStream.range(0, slots.length).filter(i -> evidence[i] >= leading).toArray();
    closeness.refine(slots, close, leaders);
    float[] checked = new float[leaders.length];
    for (int i = 0; i < leaders.length; i++) {
      checked[i] = close[leaders[i]] + credits[leaders[i]];
    }
    if (plain.scanIsEmpty()) {
      boolean sentence = findings.query().reading().wording() == Reading.Wording.DESCRIPTIVE;
      // The words that a sentence shares with a title are largely chance, and earn the best no
      // lead.
      float lead = sentence ? Ranks.largest(credits, 1) : 0;
      bar = Math.max(floor, Ranks.largest(checked, 1) - lead - BEHIND_BEST);
    }
    // Rows that share a word may fill the first page even when they are further behind.
    float sharingBar = Math.min(bar, Ranks.largest(checked, Membership.ENOUGH));
    float sharingFloor =
        findings.unknown() > 0 && !findings.query().knownWordsSuffice()
            ? SAME_SUBJECT
            : SHARED_WORD;
    float[] least = new float[slots.length];
    for (int i = 0; i < slots.length; i++) {
      least[i] = (credits[i] > 0 ? Math.max(sharingFloor + credits[i], sharingBar) : bar);
    }
    closeness.refine(
        slots,
        close,
        IntStream.range(0, slots.length)
            .filter(
                i -> evidence[i] < leading && Closeness.isInDoubt(close[i], least[i] - credits[i]))
            .toArray());
    for (int i = 0; i < slots.length; i++) {
      if (evidence[i] >= leading
          ? close[i] + credits[i] < least[i]
          : close[i] < least[i] - credits[i]) {
        near.clear(slots[i]);
      }
    }
    return near;
  }

  private float floor(int rows) {
    float floor = FLOOR + FLOOR_PER_DECADE * (float) StrictMath.log10(Math.max(1, rows));
    return switch (findings.query().reading().wording()) {
      case DESCRIPTIVE -> FLOOR_FOR_SENTENCES;
      case ORDINARY -> floor;
      case UNUSUAL, MEANINGLESS -> floor + FLOOR_RISE_FOR_RARE_WORDS;
    };
  }

  private static float median(Closeness closeness, FixedBitSet plain) {
    float[] sorted = closeness.exact(Slots.of(plain));
    Arrays.sort(sorted);
    return sorted[sorted.length / 2];
  }

  private float[] credits(int[] slots) {
    float[] credits = new float[slots.length];
    for (int i = 0; i < slots.length; i++) {
      credits[i] = partial.get(slots[i]) ? WORD_CREDIT * coverage(slots[i]) : 0;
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
