package dev.headstart.query.embed;

import dev.headstart.model.stored.Embedding;
import java.util.List;
import org.apache.lucene.util.VectorUtil;

/** Arithmetic on embeddings. It is done in whole numbers, so every machine gets the same result. */
public final class Vectors {
  private Vectors() {}

  /** The cosine of two embeddings of one length. */
  public static float cosine(Embedding first, Embedding second) {
    return VectorUtil.dotProduct(first.values(), second.values())
        * first.inverseNorm()
        * second.inverseNorm();
  }

  /** The direction half way between embeddings of one length. */
  public static Embedding mean(List<Embedding> embeddings) {
    if (embeddings.size() == 1) {
      return embeddings.getFirst();
    }
    float[] sum = new float[embeddings.getFirst().values().length];
    for (Embedding embedding : embeddings) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += embedding.values()[i] * embedding.inverseNorm();
      }
    }
    return Embedding.of(sum);
  }
}
