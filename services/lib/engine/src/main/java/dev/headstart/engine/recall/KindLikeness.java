package dev.headstart.engine.recall;

import static dev.headstart.engine.recall.RowSets.both;

import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.rows.Slots;
import dev.headstart.engine.vectors.Similarity;
import dev.headstart.query.embed.QueryVector;
import dev.headstart.query.ranking.RankingConstants.Kinds;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** Judges whether rows are of a kind by how near in meaning they are to its examples. */
final class KindLikeness {
  private final Similarity kind;
  private final @Nullable Similarity contrast;

  private final float usual;

  /** What is known of one row. */
  interface Test {
    /**
     * @param likeness to the kind
     * @param lead by how much it is more like the kind than like the other things that name the
     *     kind; NaN if there are hardly any
     */
    boolean passes(float likeness, float lead);
  }

  private KindLikeness(Similarity kind, @Nullable Similarity contrast, float usual) {
    this.kind = kind;
    this.contrast = contrast;

    this.usual = usual;
  }

  /** Null if there are too few examples. {@code others} name the kind and are something else. */
  static @Nullable KindLikeness of(
      Corpus corpus, QueryVector model, FixedBitSet examples, FixedBitSet others) {
    Similarity kind = Similarity.toMeanOf(corpus, model, examples, Kinds.ESTABLISHED);
    return kind == null
        ? null
        : new KindLikeness(
            kind,
            Similarity.toMeanOf(corpus, model, others, Kinds.ESTABLISHED),
            kind.median(both(examples, kind.known())));
  }

  /** The likeness of the middle example. */
  float usual() {
    return usual;
  }

  /** Those of the rows that have a vector and pass. */
  FixedBitSet passing(FixedBitSet rows, Test test) {
    return judge(rows).apply(test);
  }

  /** The same for any number of tests, for which the rows are compared only once. */
  Function<Test, FixedBitSet> judge(FixedBitSet rows) {
    int[] slots = Slots.of(both(rows, kind.known()));
    float[] like = kind.exact(slots);
    float[] unlike = contrast == null ? null : contrast.exact(slots);
    return test -> {
      var passing = new FixedBitSet(rows.length());
      for (int i = 0; i < slots.length; i++) {
        if (test.passes(like[i], unlike == null ? Float.NaN : like[i] - unlike[i])) {
          passing.set(slots[i]);
        }
      }
      return passing;
    };
  }

  /**
   * Those of the rows that reach the bar, and are more like the kind than like what only names it.
   */
  FixedBitSet clearlyReaching(float bar, FixedBitSet rows) {
    return passing(rows, (like, lead) -> like >= bar && (Float.isNaN(lead) || lead > Kinds.MARGIN));
  }

  /** Those of the rows that may be this like the kind, by a quick look at each. */
  FixedBitSet mayReach(float bar, FixedBitSet rows) {
    var near = new FixedBitSet(rows.length());
    IntStream.of(kind.mayReach(bar, rows, near).slots()).forEach(near::set);
    return near;
  }
}
