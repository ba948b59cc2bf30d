package dev.headstart.query.embed;

import ai.djl.huggingface.tokenizers.Encoding;
import ai.djl.huggingface.tokenizers.HuggingFaceTokenizer;
import dev.headstart.query.onnx.Network;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;

/**
 * A network that reads text, with its tokenizer.
 *
 * <p>Texts are never batched: a quantised model scales a whole batch together, which would make a
 * result depend on its neighbours in the batch.
 */
final class TextNetwork implements AutoCloseable {
  /** Time grows with length, and the start of a product's text says what it is. */
  static final int MAX_TOKENS = 64;

  private static final Map<String, Function<Encoding, long[]>> INPUTS =
      Map.of(
          "input_ids", Encoding::getIds,
          "attention_mask", Encoding::getAttentionMask,
          "token_type_ids", Encoding::getTypeIds,
          "position_ids", text -> LongStream.range(0, text.getIds().length).toArray());

  static {
    System.setProperty("OPT_OUT_TRACKING", "true");
    System.setProperty("ai.djl.offline", "true");
  }

  private final HuggingFaceTokenizer tokenizer;
  private final Network network;
  private final String output;

  /** It gives the first of {@code outputs} that the network has, or else its first output. */
  TextNetwork(ModelSource source, List<String> outputs) throws IOException {
    try (InputStream vocabulary = source.tokenizer().open()) {
      tokenizer =
          HuggingFaceTokenizer.newInstance(
              vocabulary,
              Map.of("padding", "false", "truncation", "true", "maxLength", "" + MAX_TOKENS));
    }
    network = source.texts().open();
    output = network.output(outputs);
    // One input of another name can only be the tokens themselves.
    List<String> unknown =
        network.inputs().stream().filter(name -> !INPUTS.containsKey(name)).toList();
    if (unknown.size() > (network.inputs().contains("input_ids") ? 0 : 1)) {
      close();
      throw new IOException("it needs an input that a text does not give: " + unknown.getLast());
    }
  }

  String output() {
    return output;
  }

  int tokens(String text) {
    return tokenizer.encode(text).getIds().length;
  }

  Network.Output run(String text) {
    Encoding encoding = tokenizer.encode(text);
    var inputs = new HashMap<String, long[]>();
    for (String name : network.inputs()) {
      inputs.put(name, INPUTS.getOrDefault(name, Encoding::getIds).apply(encoding));
    }
    return network.run(inputs, output);
  }

  @Override
  public void close() {
    tokenizer.close();
    network.close();
  }
}
