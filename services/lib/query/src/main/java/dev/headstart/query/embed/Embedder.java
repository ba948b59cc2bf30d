package dev.headstart.query.embed;

import static dev.headstart.query.embed.TextNetwork.MAX_TOKENS;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.headstart.model.stored.Embedding;
import dev.headstart.query.onnx.Network;
import java.io.IOException;
import java.util.List;

/** One text encoder. Any number of threads may call it; each call runs on its caller's thread. */
final class Embedder implements AutoCloseable {
  private static final List<String> POOLED_OUTPUTS = List.of("text_embeds", "sentence_embedding");

  private static final int CACHED_NAMES = 20_000;

  private final TextNetwork network;
  private final ModelConfig config;

  private final Cache<String, Embedding> names =
      Caffeine.newBuilder().maximumSize(CACHED_NAMES).build();

  Embedder(ModelSource source) throws IOException {
    config = source.config();
    network = new TextNetwork(source, POOLED_OUTPUTS);
  }

  /** As {@link #passage}, but kept for the next call. */
  Embedding name(String name) {
    return names.get(name, this::passage);
  }

  Embedding query(String text) {
    return embed(config.queryPrefix() + text, List.of(MAX_TOKENS)).getFirst();
  }

  Embedding passage(String text) {
    return embed(config.passagePrefix() + text, List.of(MAX_TOKENS)).getFirst();
  }

  /**
   * A product's vector, in which the title counts at least as much as all that follows it. Where
   * the model gives a vector for each token this takes one pass, which halves the time of an
   * import.
   */
  Embedding passage(String title, String rest) {
    if (rest.isEmpty()) {
      return passage(title);
    }
    String whole = title + ". " + rest;
    if (config.pooling() != ModelConfig.Pooling.MEAN || POOLED_OUTPUTS.contains(network.output())) {
      return Vectors.mean(List.of(passage(title), passage(whole)));
    }
    int titleTokens = network.tokens(config.passagePrefix() + title) - 1;
    return Vectors.mean(embed(config.passagePrefix() + whole, List.of(titleTokens, MAX_TOKENS)));
  }

  /** For each length, the vector of so many of the text's first tokens. */
  private List<Embedding> embed(String text, List<Integer> lengths) {
    Network.Output output = network.run(text);
    return lengths.stream().map(length -> pool(output.values(), output.width(), length)).toList();
  }

  private Embedding pool(float[] values, int dimensions, int length) {
    int end =
        config.pooling() == ModelConfig.Pooling.CLS
            ? 1
            : Math.min(length, values.length / dimensions);
    float[] sum = new float[dimensions];
    for (int token = config.pooling() == ModelConfig.Pooling.LAST ? end - 1 : 0;
        token < end;
        token++) {
      for (int i = 0; i < dimensions; i++) {
        sum[i] += values[token * dimensions + i];
      }
    }
    return Embedding.of(sum);
  }

  @Override
  public void close() {
    network.close();
  }
}
