package dev.headstart.engine.match;

import dev.headstart.engine.rows.Corpus;
import dev.headstart.query.embed.QueryVector;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.util.FixedBitSet;

/** How close in meaning each row is to one vector: about 0.1 when unrelated, 1 when the same. */
final class Closeness {
  /** Two standard errors of an estimate. */
  static final float ESTIMATE_ERROR = 0.12f;

  private static final Map<Integer, float[]> COSINES_BY_DIMENSIONS = new ConcurrentHashMap<>();

  private final QueryVector query;
  private final VectorTable table;
  private final long[] signs;
  private final float[] estimates;

  Closeness(Corpus corpus, QueryVector query) {
    int dimensions = query.embedding().values().length;
    this.query = query;
    this.table = VectorTable.of(corpus, query.model(), dimensions);
    this.signs = table.signsOf(query.embedding());
    this.estimates = COSINES_BY_DIMENSIONS.computeIfAbsent(dimensions, Closeness::cosines).clone();
    for (int i = 0; i < estimates.length; i++) {
      estimates[i] = query.closeness(estimates[i]);
    }
  }

  /** False while the row waits to be embedded with this model. */
  boolean isKnown(int slot) {
    return table.present().get(slot);
  }

  /** 0 for a row without a vector. */
  float estimate(int slot) {
    return isKnown(slot) ? estimates[table.differences(signs, slot)] : 0;
  }

  /** 0 for a row without a vector. */
  float exact(int slot) {
    return isKnown(slot) ? query.closeness(table.cosine(query.embedding(), slot)) : 0;
  }

  /** Works out the cosine only when the estimate leaves a doubt. */
  boolean isAtLeast(int slot, float bar) {
    float estimate = estimate(slot);
    return Math.abs(estimate - bar) > ESTIMATE_ERROR ? estimate > bar : exact(slot) >= bar;
  }

  /** The rows of {@code scope} whose estimate allows that they reach the bar. Reads every row. */
  FixedBitSet mayReach(float bar, FixedBitSet scope) {
    int most = 0;
    while (most + 1 < estimates.length && estimates[most + 1] >= bar - ESTIMATE_ERROR) {
      most++;
    }
    var near = new FixedBitSet(scope.length());
    for (int slot = 0, slots = scope.length(); slot < slots; slot++) {
      if (table.differences(signs, slot) <= most) {
        near.set(slot);
      }
    }
    near.and(scope);
    near.and(table.present());
    return near;
  }

  /** The cosine for each number of signs that differ. */
  private static float[] cosines(int dimensions) {
    float[] cosines = new float[dimensions + 1];
    for (int differences = 0; differences <= dimensions; differences++) {
      cosines[differences] = (float) StrictMath.cos(Math.PI * differences / dimensions);
    }
    return cosines;
  }
}
