package dev.headstart.engine.match;

import dev.headstart.query.reading.Reading;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Decides which rows match a query in words.
 *
 * <p>A row that has every word matches. When few rows are plainly what was asked for, near misses
 * join them: rows whose meaning, together with the words they do have, reaches a bar. The bar rises
 * with the quality of what was found, and never falls to where nonsense would reach it.
 */
final class Membership {
  /** With so many plain matches, near misses would only blur the counts and the other sorts. */
  private static int ENOUGH() {
    return (int) T.f("enough", 12);
  }

  /** What having all the query's words would add to a row's closeness. */
  private static float WORD_CREDIT() {
    return T.f("credit", 0.45f);
  }

  /** Below this closeness a built-in synonym has met another of its meanings. */
  private static float SAME_SENSE() {
    return T.f("sense", 0.2f);
  }

  /** The closeness that is asked of a row with every word when the query also has unknown ones. */
  private static final float SAME_SUBJECT = 0.3f;

  /** The lowest bar in a shop of a few products, and its rise for each tenfold growth. */
  private static final float FLOOR = 0.31f;

  private static final float FLOOR_PER_DECADE = 0.03f;
  private static final float FLOOR_FOR_UNUSUAL_WORDS = 0.1f;

  /** Beside plain matches, a row must be at least this near, and about as near as they are. */
  private static float BESIDE_MATCHES() {
    return T.f("beside", 0.55f);
  }

  /** Without plain matches, a row may be this far behind the best. */
  private static float BEHIND_BEST() {
    return T.f("behind", 0.2f);
  }

  /** A product type this close to the query is another name for it. */
  private static final float SAME_TYPE = 0.65f;

  /** Without meaning, a near miss needs this share of the words' weight. */
  private static final float LEAST_COVERAGE = 0.5f;

  private final Findings findings;
  private final List<FoundWord> required;
  private final @Nullable Closeness closeness;
  private final int rows;
  private final float totalWeight;

  private Membership(Findings findings, @Nullable Closeness closeness, int rows) {
    this.findings = findings;
    this.required = findings.required();
    this.closeness =
        findings.query().reading().wording() == Reading.Wording.MEANINGLESS ? null : closeness;
    this.rows = rows;
    float known = (float) required.stream().mapToDouble(FoundWord::weight).sum();
    // A word that no product has counts as much as the average one.
    this.totalWeight =
        known * (required.size() + findings.unknown()) / Math.max(1, required.size());
  }

  /** {@code rows} is how many there are in scope. */
  static FixedBitSet of(Findings findings, @Nullable Closeness closeness, int rows) {
    if (findings.words().isEmpty()) {
      return withoutWords(findings);
    }
    var membership = new Membership(findings, closeness, rows);
    FixedBitSet members = membership.withAllWords();
    FixedBitSet plain = findings.withAll(FoundWord::inNames);
    plain.and(members);
    plain.and(findings.naming(Marks.PRIMARY));
    if (plain.cardinality() < ENOUGH()) {
      members.or(membership.nearMisses(members, plain));
      members.or(membership.related());
      members.and(findings.allowed());
    }
    return members;
  }

  /** A query such as "gluten free" or "under 20". */
  private static FixedBitSet withoutWords(Findings findings) {
    FixedBitSet members = findings.allowed().clone();
    findings.exclusions().denying().forEach(members::and);
    if (findings.exclusions().denying().isEmpty() && findings.query().reading().price() == null) {
      members.clear();
    }
    return members;
  }

  private FixedBitSet withAllWords() {
    FixedBitSet members = findings.withAll(FoundWord::anywhere);
    if (required.isEmpty() || findings.unknown() > required.size()) {
      members.clear();
    } else if (findings.unknown() > 0) {
      members.and(withAnyInNames());
      keepClose(members, members.clone(), SAME_SUBJECT);
    } else {
      FixedBitSet doubtful = members.clone();
      doubtful.andNot(findings.withAll(FoundWord::certainly));
      keepClose(members, doubtful, SAME_SENSE());
    }
    return members;
  }

  private void keepClose(FixedBitSet members, FixedBitSet doubtful, float bar) {
    if (closeness != null) {
      for (int slot : Slots.of(doubtful)) {
        if (closeness.isKnown(slot) && !closeness.isAtLeast(slot, bar)) {
          members.clear(slot);
        }
      }
    }
  }

  private FixedBitSet nearMisses(FixedBitSet members, FixedBitSet plain) {
    FixedBitSet partial = withAnyInNames();
    if (closeness == null) {
      return members.scanIsEmpty() ? withMostWords(partial) : members;
    }
    float floor = floor();
    float bar =
        plain.scanIsEmpty() ? floor : Math.max(BESIDE_MATCHES(), usualCloseness(closeness, plain));
    FixedBitSet near = closeness.mayReach(bar, findings.allowed());
    near.or(partial);
    int[] slots = Slots.of(near);
    float[] credits = new float[slots.length];
    for (int i = 0; i < slots.length; i++) {
      credits[i] = partial.get(slots[i]) ? WORD_CREDIT() * coverage(slots[i]) : 0;
    }
    if (plain.scanIsEmpty()) {
      bar =
          Math.max(
              floor, Math.min(T.f("cap", 0.75f), best(closeness, slots, credits) - BEHIND_BEST()));
    }
    for (int i = 0; i < slots.length; i++) {
      if (!closeness.isAtLeast(
          slots[i],
          Math.max(floor - (credits[i] > 0 ? T.f("slack", 0.05f) : 0), bar - credits[i]))) {
        near.clear(slots[i]);
      }
    }
    return near;
  }

  /** The nearest of many rows is nearer by chance than the nearest of a few. */
  private float floor() {
    boolean unusual = findings.query().reading().wording() == Reading.Wording.UNUSUAL;
    return FLOOR
        + FLOOR_PER_DECADE * (float) StrictMath.log10(Math.max(1, rows))
        + (unusual ? FLOOR_FOR_UNUSUAL_WORDS : 0);
  }

  private static float usualCloseness(Closeness closeness, FixedBitSet plain) {
    double[] sorted =
        IntStream.of(Slots.of(plain)).mapToDouble(closeness::exact).sorted().toArray();
    return (float) sorted[sorted.length / 2];
  }

  /** The best closeness with its credit, among the rows whose estimate is near the best one. */
  private static float best(Closeness closeness, int[] slots, float[] credits) {
    float[] estimates = new float[slots.length];
    float bestEstimate = 0;
    for (int i = 0; i < slots.length; i++) {
      estimates[i] = closeness.estimate(slots[i]) + credits[i];
      bestEstimate = Math.max(bestEstimate, estimates[i]);
    }
    float best = 0;
    for (int i = 0; i < slots.length; i++) {
      if (estimates[i] >= bestEstimate - Closeness.ESTIMATE_ERROR / 2) {
        best = Math.max(best, closeness.exact(slots[i]) + credits[i]);
      }
    }
    return best;
  }

  private FixedBitSet withMostWords(FixedBitSet partial) {
    int[] slots = Slots.of(partial);
    double best = IntStream.of(slots).mapToDouble(this::coverage).max().orElse(0);
    boolean onlyCodes = findings.query().reading().wording() == Reading.Wording.MEANINGLESS;
    IntStream.of(slots)
        .filter(
            slot -> onlyCodes || coverage(slot) < Math.max(LEAST_COVERAGE, best - BEHIND_BEST()))
        .forEach(partial::clear);
    return partial;
  }

  /** The rows of a type that is another name for the query, or with a language model's term. */
  private FixedBitSet related() {
    FixedBitSet related = findings.related().clone();
    for (int i = 0; i < findings.types().size(); i++) {
      if (required.isEmpty() && findings.query().types().get(i).closeness() >= SAME_TYPE) {
        related.or(findings.types().get(i));
      }
    }
    return related;
  }

  private FixedBitSet withAnyInNames() {
    var slots = new FixedBitSet(findings.allowed().length());
    required.forEach(found -> slots.or(found.inNames()));
    slots.and(findings.allowed());
    return slots;
  }

  private float coverage(int slot) {
    float covered = 0;
    for (int i = 0; i < required.size(); i++) {
      covered += required.get(i).anywhere().get(slot) ? required.get(i).weight() : 0;
    }
    return covered / totalWeight;
  }
}
