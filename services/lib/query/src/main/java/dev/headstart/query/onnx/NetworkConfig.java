package dev.headstart.query.onnx;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/** What is read of a published model's {@code config.json}. */
public record NetworkConfig(
    String modelType,
    @Nullable Integer numAttentionHeads,
    @Nullable Float layerNormEps,
    @Nullable String hiddenAct,
    @Nullable NetworkConfig textConfig,
    @Nullable NetworkConfig visionConfig) {
  public static final NetworkConfig NONE = new NetworkConfig("", null, null, null, null, null);

  private static final int USUAL_HEADS = 12;

  public NetworkConfig {
    modelType = requireNonNullElse(modelType, "");
  }

  /** A file leaves out what is usual for its type of model. */
  Transformer transformer(Graph graph, float usualEpsilon, String usualActivation) {
    return new Transformer(
        graph,
        requireNonNullElse(numAttentionHeads, USUAL_HEADS),
        requireNonNullElse(layerNormEps, usualEpsilon),
        requireNonNullElse(hiddenAct, usualActivation));
  }
}
