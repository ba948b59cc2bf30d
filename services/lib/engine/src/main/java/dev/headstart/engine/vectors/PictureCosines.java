package dev.headstart.engine.vectors;

import static java.util.Objects.requireNonNull;

import dev.headstart.engine.Deadline;
import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.rows.Ranks;
import dev.headstart.model.stored.Embedding;
import dev.headstart.query.embed.Vectors;
import dev.headstart.query.ranking.RankingConstants.Pictures;
import org.apache.lucene.util.FixedBitSet;

/**
 * How near one vector is to the nearest picture of each of some rows. Every cosine is exact: those
 * of pictures lie too close together for the estimates of {@link Similarity}.
 *
 * @param values for each of the slots; NaN for a row that has no picture to compare
 */
public record PictureCosines(int[] slots, float[] values) {
  private static final int ROWS_PER_CHECK = 1024;

  public static PictureCosines of(Corpus corpus, Embedding vector, int[] slots, Deadline deadline) {
    float[] values = new float[slots.length];
    for (int i = 0; i < slots.length; i++) {
      if (i % ROWS_PER_CHECK == 0) {
        deadline.check();
      }
      float best = Float.NaN;
      for (Embedding picture : requireNonNull(corpus.row(slots[i])).pictures()) {
        if (picture.values().length == vector.values().length) {
          float cosine = Vectors.cosine(vector, picture);
          best = Float.isNaN(best) ? cosine : Math.max(best, cosine);
        }
      }
      values[i] = best;
    }
    return new PictureCosines(slots, values);
  }

  /** At least 0. */
  public float best() {
    return Ranks.largest(values, 1);
  }

  /** The least cosine that is near enough, and not far behind the best. */
  public float bar(Pictures.Reach reach) {
    float best = best();
    return best < reach.leastBest()
        ? reach.leastBest()
        : Math.max(reach.floor(), best - reach.behindBest());
  }

  /**
   * The cosines stretched from 0 at the bar to 1 at {@code top}. As they are, they differ so little
   * that popularity would decide the order.
   */
  public float[] above(float bar, float top) {
    float[] shares = new float[values.length];
    for (int i = 0; i < shares.length; i++) {
      shares[i] = values[i] > bar ? (values[i] - bar) / (top - bar) : 0;
    }
    return shares;
  }

  /** The slots that reach the bar, in a set of so many bits. */
  public FixedBitSet within(Pictures.Reach reach, int bits) {
    float bar = bar(reach);
    var near = new FixedBitSet(bits);
    for (int i = 0; i < slots.length; i++) {
      if (values[i] >= bar) {
        near.set(slots[i]);
      }
    }
    return near;
  }
}
