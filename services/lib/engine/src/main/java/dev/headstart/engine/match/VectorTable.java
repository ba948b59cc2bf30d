package dev.headstart.engine.match;

import static java.util.Objects.requireNonNull;

import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.rows.Row;
import dev.headstart.engine.rows.SlotTable;
import dev.headstart.model.stored.Embedding;
import dev.headstart.model.stored.Part;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.VectorUtil;
import org.jspecify.annotations.Nullable;

/**
 * The rows' vectors of one model, with the sign of each dimension packed into one array. Counting
 * the signs that differ estimates an angle at a small part of the cost of a cosine. Unlike a graph
 * index, it gives every replica the same answer.
 */
final class VectorTable {
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long SIGN_BITS = 0x8080808080808080L;
  private static final int CACHE_LINE = 64;
  private static final int FETCHED_TOGETHER = 32;

  private final int words;
  private final long[] signs;
  private final FixedBitSet present;
  private final byte[] @Nullable [] values;
  private final float[] inverseNorms;

  /** A site has vectors of two models while it is being embedded again. */
  private record Kind(String model, int dimensions) implements SlotTable<VectorTable> {
    @Override
    public Class<VectorTable> type() {
      return VectorTable.class;
    }

    @Override
    public VectorTable update(@Nullable VectorTable before, Corpus corpus, int[] changed) {
      var table = new VectorTable(before, corpus.slots(), Math.ceilDiv(dimensions, Long.SIZE));
      for (int slot : changed) {
        Row row = corpus.row(slot);
        Part.Vectors own = row == null ? null : row.vectors();
        boolean fits =
            own != null && own.model().equals(model) && own.vector().values().length == dimensions;
        table.put(slot, fits ? requireNonNull(own).vector() : null);
      }
      return table;
    }
  }

  private VectorTable(@Nullable VectorTable before, int slots, int words) {
    this.words = words;
    present = new FixedBitSet(slots);
    if (before == null) {
      signs = new long[slots * words];
      values = new byte[slots][];
      inverseNorms = new float[slots];
    } else {
      signs = Arrays.copyOf(before.signs, slots * words);
      values = Arrays.copyOf(before.values, slots);
      inverseNorms = Arrays.copyOf(before.inverseNorms, slots);
      present.or(before.present);
    }
  }

  static VectorTable of(Corpus corpus, String model, int dimensions) {
    return corpus.table(new Kind(model, dimensions));
  }

  /** The slots that have a vector of this model. Do not change it. */
  FixedBitSet present() {
    return present;
  }

  /** The cosines to rows that have a vector. */
  float[] cosines(Embedding query, int[] slots) {
    float[] cosines = new float[slots.length];
    for (int start = 0; start < slots.length; start += FETCHED_TOGETHER) {
      int end = Math.min(slots.length, start + FETCHED_TOGETHER);
      // Waiting for a vector takes ten times as long as multiplying it. Reading a byte of each
      // cache line first lets the waits overlap, and storing their sum keeps the reads.
      for (int i = start; i < end; i++) {
        cosines[i] = fetch(requireNonNull(values[slots[i]])) + inverseNorms[slots[i]];
      }
      for (int i = start; i < end; i++) {
        cosines[i] =
            VectorUtil.dotProduct(query.values(), requireNonNull(values[slots[i]]))
                * query.inverseNorm()
                * inverseNorms[slots[i]];
      }
    }
    return cosines;
  }

  long[] signsOf(Embedding embedding) {
    long[] packed = new long[words];
    pack(embedding, packed, 0);
    return packed;
  }

  /** The slots whose signs differ from those given in at most so many dimensions. */
  FixedBitSet within(long[] query, int most) {
    int slots = present.length();
    var near = new FixedBitSet(slots);
    long[] bits = near.getBits();
    for (int word = 0; word < bits.length; word++) {
      long found = 0;
      for (int slot = word * Long.SIZE, end = Math.min(slots, slot + Long.SIZE);
          slot < end;
          slot++) {
        found |= (long) ((differences(query, slot) - most - 1) >>> 31) << slot;
      }
      bits[word] = found;
    }
    near.and(present);
    return near;
  }

  /** In how many dimensions a row's sign differs from those given. */
  int differences(long[] query, int slot) {
    int at = slot * words;
    if (words == 6) {
      // The bundled models' size, written out because the loop's overhead would double the time.
      return Long.bitCount(query[0] ^ signs[at])
          + Long.bitCount(query[1] ^ signs[at + 1])
          + Long.bitCount(query[2] ^ signs[at + 2])
          + Long.bitCount(query[3] ^ signs[at + 3])
          + Long.bitCount(query[4] ^ signs[at + 4])
          + Long.bitCount(query[5] ^ signs[at + 5]);
    }
    int differences = 0;
    for (int i = 0; i < words; i++) {
      differences += Long.bitCount(query[i] ^ signs[at + i]);
    }
    return differences;
  }

  private void put(int slot, @Nullable Embedding vector) {
    Arrays.fill(signs, slot * words, (slot + 1) * words, 0);
    values[slot] = vector == null ? null : vector.values();
    present.clear(slot);
    if (vector != null) {
      inverseNorms[slot] = vector.inverseNorm();
      present.set(slot);
      pack(vector, signs, slot * words);
    }
  }

  private static int fetch(byte[] vector) {
    int sum = vector[vector.length - 1];
    for (int i = CACHE_LINE / 2; i < vector.length; i += CACHE_LINE) {
      sum += vector[i];
    }
    return sum;
  }

  private static void pack(Embedding embedding, long[] into, int start) {
    byte[] values = embedding.values();
    int whole = values.length - values.length % Long.BYTES;
    for (int i = 0; i < whole; i += Long.BYTES) {
      into[start + i / Long.SIZE] |=
          Long.compress((long) EIGHT_BYTES.get(values, i), SIGN_BITS) << (i % Long.SIZE);
    }
    for (int i = whole; i < values.length; i++) {
      into[start + i / Long.SIZE] |= (values[i] < 0 ? 1L : 0L) << (i % Long.SIZE);
    }
  }
}
