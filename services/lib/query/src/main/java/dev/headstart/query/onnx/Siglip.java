package dev.headstart.query.onnx;

import static dev.headstart.query.onnx.Graph.attribute;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** SigLIP, whose two networks put texts and pictures in one space. */
public final class Siglip {
  public static final String MODEL_TYPE = "siglip";

  /** The input of {@link #pictures}: a picture of any size, as [1, 3, height, width], 0 to 255. */
  public static final String PIXELS = "pixels";

  private static final long PAD_TOKEN = 1;

  private Siglip() {}

  /** It was trained on texts padded to full length, and takes its vector from the last place. */
  public static Network texts(Path folder, NetworkConfig config) throws IOException {
    Transformer net = transformer(folder, config.textConfig());
    Graph graph = net.graph();
    String places = graph.weight("text_model.embeddings.position_embedding.weight");
    long length = graph.rows(places);
    String ids = graph.op("Reshape", graph.input("input_ids", Graph.INT64, 2), graph.longs(-1));
    String padded =
        net.rows(graph.op("Pad", ids, graph.longs(0, length), graph.longs(PAD_TOKEN)), 0, length);
    String tokens = net.lookUp("text_model.embeddings.token_embedding", padded);
    String x = encode(net, "text_model", net.add(tokens, places));
    String last = net.norm("text_model.final_layer_norm", net.rows(x, length - 1, length));
    return Network.of(graph.finish("text_embeds", net.linear("text_model.head", last)), folder);
  }

  /** Scales the picture to a square itself, by the bicubic filter that it was trained with. */
  public static Network pictures(Path folder, NetworkConfig config) throws IOException {
    Transformer net = transformer(folder, config.visionConfig());
    Graph graph = net.graph();
    String places = graph.weight("vision_model.embeddings.position_embedding.weight");
    String kernel = graph.weight("vision_model.embeddings.patch_embedding.weight");
    int patch = graph.shape(kernel).getLast().intValue();
    long side = patch * Math.round(Math.sqrt((double) graph.rows(places)));
    String square =
        graph.op(
            "Resize",
            List.of(graph.input(PIXELS, Graph.FLOAT, 4), "", "", graph.longs(1, 3, side, side)),
            attribute("mode", "cubic"),
            attribute("cubic_coeff_a", -0.5f),
            attribute("antialias", 1),
            attribute("exclude_outside", 1));
    // The filter overshoots at sharp edges.
    String clipped = graph.op("Min", graph.op("Relu", square), graph.floats(255));
    String centred =
        graph.op("Sub", graph.op("Div", clipped, graph.floats(127.5f)), graph.floats(1));
    String patches =
        graph.op(
            "Conv",
            List.of(centred, kernel, graph.weight("vision_model.embeddings.patch_embedding.bias")),
            attribute("strides", List.of(patch, patch)));
    String tokens =
        net.transpose(graph.op("Reshape", patches, graph.longs(graph.rows(kernel), -1)), 1, 0);
    String x = encode(net, "vision_model", net.add(tokens, places));
    String pooled = pool(net, "vision_model.head.", net.norm("vision_model.post_layernorm", x));
    return Network.of(graph.finish("image_embeds", pooled), folder);
  }

  private static Transformer transformer(Path folder, @Nullable NetworkConfig side)
      throws IOException {
    return requireNonNullElse(side, NetworkConfig.NONE)
        .transformer(new Graph(new Safetensors(folder)), 1e-6f, "gelu_pytorch_tanh");
  }

  private static String encode(Transformer net, String root, String tokens) {
    String layers = root + ".encoder.layers.";
    String x = tokens;
    for (int n = 0; net.graph().hasWeight(layers + n + ".layer_norm1.bias"); n++) {
      String name = layers + n + ".";
      String normed = net.norm(name + "layer_norm1", x);
      String mixed =
          net.attend(
              net.linear(name + "self_attn.q_proj", normed),
              net.linear(name + "self_attn.k_proj", normed),
              net.linear(name + "self_attn.v_proj", normed),
              net.graph().rows(name + "self_attn.q_proj.bias"));
      x =
          feed(
              net, name, "layer_norm2", net.add(x, net.linear(name + "self_attn.out_proj", mixed)));
    }
    return x;
  }

  /** One learnt query attends to all patches. Its three projections are stored as one. */
  private static String pool(Transformer net, String name, String x) {
    Graph graph = net.graph();
    String weight = graph.weight(name + "attention.in_proj_weight");
    String bias = graph.weight(name + "attention.in_proj_bias");
    long width = graph.rows(bias) / 3;
    String[] parts = {graph.op("Reshape", graph.weight(name + "probe"), graph.longs(1, -1)), x, x};
    for (int n = 0; n < parts.length; n++) {
      long from = n * width;
      parts[n] =
          net.linear(
              parts[n], net.rows(weight, from, from + width), net.rows(bias, from, from + width));
    }
    String mixed = net.attend(parts[0], parts[1], parts[2], width);
    return feed(net, name, "layernorm", net.linear(name + "attention.out_proj", mixed));
  }

  private static String feed(Transformer net, String name, String norm, String x) {
    return net.add(
        x, net.feedForward(name + "mlp.fc1", name + "mlp.fc2", net.norm(name + norm, x)));
  }
}
