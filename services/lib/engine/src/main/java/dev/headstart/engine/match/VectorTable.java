package dev.headstart.engine.match;

import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.rows.Row;
import dev.headstart.model.stored.Embedding;
import dev.headstart.model.stored.Part;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.VectorUtil;

/**
 * The rows' vectors of one model, with the sign of each dimension packed into one array. Counting
 * the signs that differ estimates an angle at a small part of the cost of a cosine. Unlike a graph
 * index, it gives every replica the same answer.
 */
final class VectorTable {
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long SIGN_BITS = 0x8080808080808080L;

  /** A site has vectors of two models while it is being embedded again. */
  private record ByModel(Map<String, VectorTable> tables) {}

  private final int words;
  private final long[] signs;
  private final FixedBitSet present;
  private final byte[][] values;
  private final float[] inverseNorms;

  private VectorTable(Corpus corpus, String model, int dimensions) {
    words = Math.ceilDiv(dimensions, Long.SIZE);
    signs = new long[corpus.slots() * words];
    present = new FixedBitSet(corpus.slots());
    values = new byte[corpus.slots()][];
    inverseNorms = new float[corpus.slots()];
    for (int slot = 0; slot < corpus.slots(); slot++) {
      Row row = corpus.row(slot);
      Part.Vectors own = row == null ? null : row.vectors();
      if (own != null && own.model().equals(model) && own.vector().values().length == dimensions) {
        values[slot] = own.vector().values();
        inverseNorms[slot] = own.vector().inverseNorm();
        present.set(slot);
        pack(own.vector(), signs, slot * words);
      }
    }
  }

  static VectorTable of(Corpus corpus, String model, int dimensions) {
    return corpus
        .derived(ByModel.class, _ -> new ByModel(new ConcurrentHashMap<>()))
        .tables()
        .computeIfAbsent(model, _ -> new VectorTable(corpus, model, dimensions));
  }

  /** The slots that have a vector of this model. Do not change it. */
  FixedBitSet present() {
    return present;
  }

  /** The cosine to a row that has a vector. */
  float cosine(Embedding query, int slot) {
    return VectorUtil.dotProduct(query.values(), values[slot])
        * query.inverseNorm()
        * inverseNorms[slot];
  }

  long[] signsOf(Embedding embedding) {
    long[] packed = new long[words];
    pack(embedding, packed, 0);
    return packed;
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
