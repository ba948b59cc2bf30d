package dev.headstart.query.embed;

/** Turns a model's cosines into the default model's, on which every threshold is set. */
public record Scale(float offset, float gain) {
  static final Scale NONE = new Scale(0, 1);

  /** The cosine that the default model gives to two unrelated products. */
  private static final float DEFAULT_UNRELATED = 0.18f;

  /** For a model that gives these cosines to unrelated things, and to one thing twice. */
  static Scale between(float unrelated, float same) {
    float gain = (1 - DEFAULT_UNRELATED) / Math.max(0.01f, same - unrelated);
    return new Scale(DEFAULT_UNRELATED - gain * unrelated, gain);
  }

  float apply(float cosine) {
    return offset + gain * cosine;
  }
}
