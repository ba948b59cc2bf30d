package dev.headstart.query.onnx;

import java.io.IOException;
import java.nio.file.Path;

/** BERT, which MiniLM, E5 and BGE are. */
public final class Bert {
  public static final String MODEL_TYPE = "bert";

  private Bert() {}

  /** Gives a vector for each token. */
  public static Network open(Path folder, NetworkConfig config) throws IOException {
    var graph = new Graph(new Safetensors(folder));
    Transformer net = config.transformer(graph, 1e-12f, "gelu");
    String root = graph.hasWeight("bert.embeddings.LayerNorm.weight") ? "bert." : "";
    String embeddings = root + "embeddings.";
    String x =
        net.norm(
            embeddings + "LayerNorm",
            graph.op(
                "Sum",
                embed(net, embeddings + "word_embeddings", "input_ids"),
                embed(net, embeddings + "token_type_embeddings", "token_type_ids"),
                embed(net, embeddings + "position_embeddings", "position_ids")));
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
