package dev.headstart.query.onnx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/**
 * BERT, which MiniLM, E5 and BGE are, and XLM-RoBERTa, which their larger multilingual forms are.
 */
public final class Bert {
  /** By the type of model, the row of the table of positions that a text's first token takes. */
  private static final Map<String, Integer> FIRST_POSITION = Map.of("bert", 0, "xlm-roberta", 2);

  private Bert() {}

  public static boolean runs(NetworkConfig config) {
    return FIRST_POSITION.containsKey(config.modelType());
  }

  /** Gives a vector for each token. */
  public static Network open(Path folder, NetworkConfig config) throws IOException {
    var graph = new Graph(new Safetensors(folder));
    Transformer net = config.transformer(graph, 1e-12f, "gelu");
    String root = graph.hasWeight("bert.embeddings.LayerNorm.weight") ? "bert." : "";
    String embeddings = root + "embeddings.";
    String positions =
        net.add(
            graph.input("position_ids", Graph.INT64, 2),
            graph.longs(FIRST_POSITION.getOrDefault(config.modelType(), 0)));
    String x =
        net.norm(
            embeddings + "LayerNorm",
            graph.op(
                "Sum",
                embed(net, embeddings + "word_embeddings", "input_ids"),
                embed(net, embeddings + "token_type_embeddings", "token_type_ids"),
                net.lookUp(embeddings + "position_embeddings", positions)));
    for (int n = 0; graph.hasWeight(root + "encoder.layer." + n + ".output.dense.bias"); n++) {
      x = layer(net, root + "encoder.layer." + n + ".", x);
    }
    return Network.of(graph.finish("last_hidden_state", x), folder);
  }

  private static String embed(Transformer net, String table, String input) {
    return net.lookUp(table, net.graph().input(input, Graph.INT64, 2));
  }

  private static String layer(Transformer net, String name, String x) {
    String attention = name + "attention.";
    String mixed =
        net.attend(
            net.linear(attention + "self.query", x),
            net.linear(attention + "self.key", x),
            net.linear(attention + "self.value", x),
            net.graph().rows(attention + "self.query.bias"));
    String attended =
        net.norm(
            attention + "output.LayerNorm",
            net.add(net.linear(attention + "output.dense", mixed), x));
    String fed = net.feedForward(name + "intermediate.dense", name + "output.dense", attended);
    return net.norm(name + "output.LayerNorm", net.add(fed, attended));
  }
}
