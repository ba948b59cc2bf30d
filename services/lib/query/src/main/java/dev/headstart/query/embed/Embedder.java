package dev.headstart.query.embed;

import ai.djl.huggingface.tokenizers.Encoding;
import ai.djl.huggingface.tokenizers.HuggingFaceTokenizer;
import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.headstart.model.stored.Embedding;
import java.io.IOException;
import java.io.InputStream;
import java.nio.LongBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One ONNX text encoder. Any number of threads may call it; each call runs on its caller's thread.
 *
 * <p>Texts are never batched: a quantised model scales a whole batch together, which would make a
 * vector depend on its neighbours in the batch.
 */
final class Embedder implements AutoCloseable {
  /** Time grows with length, and the start of a product's text says what it is. */
  private static final int MAX_TOKENS = 64;

  private static final List<String> POOLED_OUTPUTS = List.of("text_embeds", "sentence_embedding");

  private static final int CACHED_NAMES = 20_000;

  /** Things with nothing in common, which show how low a model's cosines go. */
  private static final List<String> UNRELATED =
      List.of(
          "wool socks",
          "garden hose",
          "laser printer",
          "olive oil",
          "brake pads",
          "lipstick",
          "chess board",
          "roof tiles");

  static {
    System.setProperty("OPT_OUT_TRACKING", "true");
    System.setProperty("ai.djl.offline", "true");
  }

  private final OrtEnvironment environment =
      OrtEnvironment.getEnvironment(OrtLoggingLevel.ORT_LOGGING_LEVEL_ERROR);
  private final OrtSession session;
  private final HuggingFaceTokenizer tokenizer;
  private final ModelConfig config;
  private final Set<String> inputs;
  private final Set<String> output;
  private final float unrelated;
  private final Cache<String, Embedding> names =
      Caffeine.newBuilder().maximumSize(CACHED_NAMES).build();

  Embedder(ModelSource source) throws IOException {
    config = source.config();
    try (InputStream onnx = source.onnx().open();
        InputStream vocabulary = source.tokenizer().open();
        var options = new OrtSession.SessionOptions()) {
      options.setIntraOpNumThreads(1);
      options.setInterOpNumThreads(1);
      tokenizer =
          HuggingFaceTokenizer.newInstance(
              vocabulary,
              Map.of(
                  "padding",
                  "false",
                  "truncation",
                  "true",
                  "maxLength",
                  Integer.toString(MAX_TOKENS)));
      session = environment.createSession(onnx.readAllBytes(), options);
    } catch (OrtException e) {
      throw new IOException(e.getMessage(), e);
    }
    inputs = session.getInputNames();
    Set<String> outputs = session.getOutputNames();
    output =
        Set.of(
            POOLED_OUTPUTS.stream()
                .filter(outputs::contains)
                .findFirst()
                .orElse(outputs.iterator().next()));
    unrelated = measureUnrelated();
  }

  /** The cosine that this model gives to a query and a product that have nothing in common. */
  float unrelated() {
    return unrelated;
  }

  /** As {@link #passage}, but kept for the next call. */
  Embedding name(String name) {
    return names.get(name, this::passage);
  }

  private float measureUnrelated() {
    List<Embedding> queries = UNRELATED.stream().map(this::query).toList();
    List<Embedding> passages = UNRELATED.stream().map(this::passage).toList();
    float sum = 0;
    for (int i = 0; i < queries.size(); i++) {
      for (int j = 0; j < passages.size(); j++) {
        sum += i == j ? 0 : Vectors.cosine(queries.get(i), passages.get(j));
      }
    }
    // Rounded, so that the last bits of another processor's arithmetic do not show.
    return Math.min(0.99f, Math.round(100 * sum / (queries.size() * (passages.size() - 1))) / 100f);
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
    if (config.pooling() != ModelConfig.Pooling.MEAN || POOLED_OUTPUTS.containsAll(output)) {
      return Vectors.mean(List.of(passage(title), passage(whole)));
    }
    int titleTokens = tokenizer.encode(config.passagePrefix() + title).getIds().length - 1;
    return Vectors.mean(embed(config.passagePrefix() + whole, List.of(titleTokens, MAX_TOKENS)));
  }

  /** For each length, the vector of so many of the text's first tokens. */
  private List<Embedding> embed(String text, List<Integer> lengths) {
    Encoding encoding = tokenizer.encode(text);
    var tensors = new HashMap<String, OnnxTensor>();
    try {
      for (String input : inputs) {
        long[] values =
            switch (input) {
              case "attention_mask" -> encoding.getAttentionMask();
              case "token_type_ids" -> encoding.getTypeIds();
              default -> encoding.getIds();
            };
        tensors.put(
            input,
            OnnxTensor.createTensor(
                environment, LongBuffer.wrap(values), new long[] {1, values.length}));
      }
      try (var result = session.run(tensors, output)) {
        OnnxTensor tensor = (OnnxTensor) result.get(0);
        long[] shape = tensor.getInfo().getShape();
        float[] values = tensor.getFloatBuffer().array();
        return lengths.stream()
            .map(length -> pool(values, (int) shape[shape.length - 1], length))
            .toList();
      }
    } catch (OrtException e) {
      throw new IllegalStateException("the model could not embed a text: " + e.getMessage(), e);
    } finally {
      tensors.values().forEach(OnnxTensor::close);
    }
  }

  private Embedding pool(float[] values, int dimensions, int length) {
    float[] sum = new float[dimensions];
    int tokens =
        config.pooling() == ModelConfig.Pooling.CLS
            ? 1
            : Math.min(length, values.length / dimensions);
    for (int token = 0; token < tokens; token++) {
      for (int i = 0; i < dimensions; i++) {
        sum[i] += values[token * dimensions + i];
      }
    }
    return Embedding.of(sum);
  }

  @Override
  public void close() {
    tokenizer.close();
    try {
      session.close();
    } catch (OrtException e) {
      throw new IllegalStateException("the model could not be closed", e);
    }
  }
}
