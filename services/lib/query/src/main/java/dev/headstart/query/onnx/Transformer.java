package dev.headstart.query.onnx;

import static dev.headstart.query.onnx.Graph.attribute;

import java.util.List;

/**
 * The parts that transformers are made of. They take one text or picture at a time, as a matrix
 * with a row for each token, so there is no padding to mask. A {@code name} is the start of the
 * names of a part's weights.
 */
record Transformer(Graph graph, int heads, float epsilon, String activation) {
  Transformer {
    if (!activation.equals("gelu") && !activation.equals("gelu_pytorch_tanh")) {
      throw new IllegalArgumentException("the activation " + activation + " is not supported");
    }
  }

  /** The rows of a table of embeddings for an input of ids. */
  String lookUp(String name, String ids) {
    return graph.op(
        "Gather", graph.weight(name + ".weight"), graph.op("Reshape", ids, graph.longs(-1)));
  }

  String linear(String name, String x) {
    return linear(x, graph.weight(name + ".weight"), graph.weight(name + ".bias"));
  }

  String linear(String x, String weight, String bias) {
    return graph.op("Gemm", List.of(x, weight, bias), attribute("transB", 1));
  }

  String norm(String name, String x) {
    return graph.op(
        "LayerNormalization",
        List.of(x, graph.weight(name + ".weight"), graph.weight(name + ".bias")),
        attribute("epsilon", epsilon));
  }

  String feedForward(String first, String second, String x) {
    Proto form = attribute("approximate", activation.equals("gelu") ? "none" : "tanh");
    return linear(second, graph.op("Gelu", List.of(linear(first, x)), form));
  }

  /** {@code width} is the number of columns of all three. */
  String attend(String queries, String keys, String values, long width) {
    String scores = graph.op("MatMul", byHead(queries, 1, 0, 2), byHead(keys, 1, 2, 0));
    String scale = graph.floats((float) Math.sqrt((double) heads / width));
    String shares = graph.op("Softmax", graph.op("Mul", scores, scale));
    String mixed = transpose(graph.op("MatMul", shares, byHead(values, 1, 0, 2)), 1, 0, 2);
    return graph.op("Reshape", mixed, graph.longs(0, -1));
  }

  String add(String first, String second) {
    return graph.op("Add", first, second);
  }

  String rows(String x, long from, long to) {
    return graph.op("Slice", x, graph.longs(from), graph.longs(to));
  }

  String transpose(String x, Integer... order) {
    return graph.op("Transpose", List.of(x), attribute("perm", List.of(order)));
  }

  private String byHead(String x, Integer... order) {
    return transpose(graph.op("Reshape", x, graph.longs(0, heads, -1)), order);
  }
}
