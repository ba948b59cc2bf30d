package dev.headstart.query.onnx;

import static java.util.Objects.requireNonNullElse;

import dev.headstart.model.Frozen;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is read of a published model's {@code config.json}. */
public record NetworkConfig(
    String modelType,
    List<String> architectures,
    @Nullable Integer numAttentionHeads,
    @Nullable Float layerNormEps,
    @Nullable String hiddenAct,
    @Nullable NetworkConfig textConfig,
    @Nullable NetworkConfig visionConfig) {
  public static final NetworkConfig NONE =
      new NetworkConfig("", List.of(), null, null, null, null, null);

  private static final int USUAL_HEADS = 12;

  public NetworkConfig {
    modelType = requireNonNullElse(modelType, "");
    architectures = Frozen.list(architectures);
  }

  /** Whether it scores a pair of texts, and gives no vector. */
  public boolean isCrossEncoder() {
    return architectures.stream().anyMatch(name -> name.endsWith("ForSequenceClassification"));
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
