package dev.headstart.query.onnx;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * An ONNX graph as it is written. A value is known by its name. The numbers given to {@link Proto}
 * are those of the fields and enums in ONNX's {@code onnx.proto}.
 */
final class Graph {
  static final int FLOAT = 1;
  static final int INT64 = 7;

  private static final int IR_VERSION = 9;
  private static final int OPSET = 20;

  private final Safetensors weights;
  private final Proto graph = new Proto().text(2, "headstart");
  private final Set<String> declared = new HashSet<>();
  private int values;

  Graph(Safetensors weights) {
    this.weights = weights;
  }

  static Proto attribute(String name, int value) {
    return new Proto().text(1, name).whole(20, 2).whole(3, value);
  }

  static Proto attribute(String name, float value) {
    return new Proto().text(1, name).whole(20, 1).real(2, value);
  }

  static Proto attribute(String name, String value) {
    return new Proto().text(1, name).whole(20, 3).text(4, value);
  }

  static Proto attribute(String name, List<Integer> values) {
    var attribute = new Proto().text(1, name).whole(20, 7);
    values.forEach(value -> attribute.whole(8, value));
    return attribute;
  }

  /** An input of so many dimensions, each of any size. */
  String input(String name, int type, int dimensions) {
    var shape = new Proto();
    for (int i = 0; i < dimensions; i++) {
      shape.message(1, new Proto());
    }
    graph.message(11, port(name, new Proto().whole(1, type).message(2, shape)));
    return name;
  }

  /** Adds an operator, and gives its result. An input that is left out has the empty name. */
  String op(String operator, List<String> inputs, Proto... attributes) {
    return node(operator, inputs, "v" + values++, attributes);
  }

  String op(String operator, String... inputs) {
    return op(operator, List.of(inputs));
  }

  /** A tensor of the weights' file, which ONNX Runtime reads from there. */
  String weight(String name) {
    if (declared.add(name)) {
      Safetensors.Tensor tensor = weights.tensor(name);
      graph.message(
          5,
          tensor(name, FLOAT, tensor.shape())
              .whole(14, 1)
              .message(13, new Proto().text(1, "location").text(2, Safetensors.FILE))
              .message(13, new Proto().text(1, "offset").text(2, "" + tensor.offset()))
              .message(13, new Proto().text(1, "length").text(2, "" + tensor.length())));
    }
    return name;
  }

  boolean hasWeight(String name) {
    return weights.has(name);
  }

  List<Long> shape(String weight) {
    return weights.tensor(weight).shape();
  }

  long rows(String weight) {
    return shape(weight).getFirst();
  }

  String longs(long... list) {
    byte[] data = new byte[list.length * Long.BYTES];
    view(data).asLongBuffer().put(list);
    return constant(INT64, list.length, data);
  }

  String floats(float... list) {
    byte[] data = new byte[list.length * Float.BYTES];
    view(data).asFloatBuffer().put(list);
    return constant(FLOAT, list.length, data);
  }

  /** The whole model, whose one output is {@code value}. */
  byte[] finish(String output, String value) {
    graph.message(12, port(node("Identity", List.of(value), output), new Proto().whole(1, FLOAT)));
    return new Proto()
        .whole(1, IR_VERSION)
        .message(8, new Proto().whole(2, OPSET))
        .message(7, graph)
        .encoded();
  }

  private String node(String operator, List<String> inputs, String result, Proto... attributes) {
    var node = new Proto().text(2, result).text(4, operator);
    inputs.forEach(input -> node.text(1, input));
    Arrays.stream(attributes).forEach(attribute -> node.message(5, attribute));
    graph.message(1, node);
    return result;
  }

  private String constant(int type, long length, byte[] data) {
    String name = "v" + values++;
    graph.message(5, tensor(name, type, List.of(length)).bytes(9, data));
    return name;
  }

  private static Proto tensor(String name, int type, List<Long> shape) {
    var tensor = new Proto().text(8, name).whole(2, type);
    shape.forEach(size -> tensor.whole(1, size));
    return tensor;
  }

  private static Proto port(String name, Proto tensorType) {
    return new Proto().text(1, name).message(2, new Proto().message(1, tensorType));
  }

  private static ByteBuffer view(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
