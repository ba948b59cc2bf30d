package dev.headstart.model.stored;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A unit vector in one byte a dimension. Immutable; do not change the array it hands out. */
public final class Embedding {
  private final byte[] values;
  private final float inverseNorm;

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public Embedding(byte[] values) {
    this.values = values;
    long squares = 0;
    for (byte value : values) {
      squares += (long) value * value;
    }
    this.inverseNorm = squares == 0 ? 0 : (float) (1 / Math.sqrt((double) squares));
  }

  /** Keeps the direction of {@code vector}, scaled so that its largest part fills a byte. */
  public static Embedding of(float[] vector) {
    float largest = Float.MIN_NORMAL;
    for (float part : vector) {
      largest = Math.max(largest, Math.abs(part));
    }
    byte[] values = new byte[vector.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = (byte) Math.round(vector[i] / largest * Byte.MAX_VALUE);
    }
    return new Embedding(values);
  }

  @JsonValue
  public byte[] values() {
    return values;
  }

  /** The cosine of two embeddings is the dot product of their values times both of these. */
  public float inverseNorm() {
    return inverseNorm;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Embedding that && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }
}
