package dev.headstart.engine.vectors;

import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.rows.Slots;
import dev.headstart.query.embed.QueryVector;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * How close in meaning rows are to one vector: about 0.1 when unrelated, 1 when the same, and 0 for
 * a row without a vector. Rows are asked about together, which is much faster than one by one.
 */
public final class Similarity {
  /** Two standard errors of an estimate. */
  public static final float ESTIMATE_ERROR = 0.12f;

  private static final Map<Integer, float[]> COSINES_BY_DIMENSIONS = new ConcurrentHashMap<>();

  private final QueryVector query;
  private final VectorTable table;
  private final long[] signs;
  private final float[] estimates;

  /** Slots in rising order, each with its estimate. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Candidates(int[] slots, float[] estimates) {}

  public Similarity(Corpus corpus, QueryVector query) {
    int dimensions = query.embedding().values().length;
    this.query = query;
    this.table = VectorTable.of(corpus, query.model(), dimensions);
    this.signs = table.signs().signsOf(query.embedding());
    this.estimates = COSINES_BY_DIMENSIONS.computeIfAbsent(dimensions, Similarity::cosines).clone();
    for (int i = 0; i < estimates.length; i++) {
      estimates[i] = query.similarity(estimates[i]);
    }
  }

  /**
   * To the mean of some rows' vectors in a query's model. Null if fewer than {@code fewest} have
   * one.
   */
  public static @Nullable Similarity toMeanOf(
      Corpus corpus, QueryVector model, FixedBitSet rows, int fewest) {
    int dimensions = model.embedding().values().length;
    VectorTable table = VectorTable.of(corpus, model.model(), dimensions);
    FixedBitSet embedded = rows.clone();
    embedded.and(table.present());
    int[] slots = Slots.of(embedded);
    return slots.length < fewest
        ? null
        : new Similarity(corpus, model.ofProducts(table.mean(slots, dimensions)));
  }

  /** The exact similarity of the middle one of some rows, of which there is at least one. */
  public float median(FixedBitSet rows) {
    float[] sorted = exact(Slots.of(rows));
    Arrays.sort(sorted);
    return sorted[sorted.length / 2];
  }

  /** Whether only the exact similarity can tell on which side of the bar a row is. */
  public static boolean isInDoubt(float estimate, float bar) {
    return Math.abs(estimate - bar) <= ESTIMATE_ERROR;
  }

  /** The rows that do not wait to be embedded with this model. Do not change it. */
  public FixedBitSet known() {
    return table.present();
  }

  public float[] estimates(int[] slots) {
    return estimates(slots, table.signs().differences(signs, slots));
  }

  public float[] exact(int[] slots) {
    float[] values = new float[slots.length];
    refine(slots, values, IntStream.range(0, slots.length).toArray());
    return values;
  }

  /** Puts the exact similarity in the {@code chosen} places of values that stand for the slots. */
  public void refine(int[] slots, float[] values, int[] chosen) {
    int[] places = new int[chosen.length];
    int[] known = new int[chosen.length];
    int count = 0;
    for (int place : chosen) {
      values[place] = 0;
      places[count] = place;
      known[count] = slots[place];
      count += known().get(slots[place]) ? 1 : 0;
    }
    float[] cosines = table.cosines(query.embedding(), Arrays.copyOf(known, count));
    for (int i = 0; i < count; i++) {
      values[places[i]] = query.similarity(cosines[i]);
    }
  }

  /**
   * Those of the rows that reach the bar. Works out a cosine only where the estimate is in doubt.
   */
  public FixedBitSet reaching(float bar, FixedBitSet rows) {
    int[] slots = Slots.of(rows);
    return reaching(bar, new Candidates(slots, estimates(slots)));
  }

  public FixedBitSet reaching(float bar, Candidates candidates) {
    int[] slots = candidates.slots();
    float[] values = candidates.estimates().clone();
    refine(
        slots,
        values,
        IntStream.range(0, slots.length).filter(i -> isInDoubt(values[i], bar)).toArray());
    var reaching = new FixedBitSet(known().length());
    for (int i = 0; i < slots.length; i++) {
      if (values[i] >= bar) {
        reaching.set(slots[i]);
      }
    }
    return reaching;
  }

  /**
   * The rows of {@code scope} whose estimate allows that they reach the bar, and those of {@code
   * also} whatever theirs is. Reads every row.
   */
  public Candidates mayReach(float bar, FixedBitSet scope, FixedBitSet also) {
    int most = 0;
    while (most + 1 < estimates.length && estimates[most + 1] >= bar - ESTIMATE_ERROR) {
      most++;
    }
    IntStream.Builder slots = IntStream.builder();
    IntStream.Builder differing = IntStream.builder();
    table
        .signs()
        .scan(
            signs,
            most,
            also,
            (slot, differences) -> {
              if (also.get(slot) || (known().get(slot) && scope.get(slot))) {
                slots.add(slot);
                differing.add(differences);
              }
            });
    int[] found = slots.build().toArray();
    return new Candidates(found, estimates(found, differing.build().toArray()));
  }

  private float[] estimates(int[] slots, int[] differences) {
    float[] values = new float[slots.length];
    for (int i = 0; i < slots.length; i++) {
      values[i] = known().get(slots[i]) ? estimates[differences[i]] : 0;
    }
    return values;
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
