package dev.headstart.query.onnx;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.LongBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One loaded network. Any number of threads may run it; each run stays on its caller's thread. */
public final class Network implements AutoCloseable {
  private static final String WEIGHTS_FOLDER =
      "session.model_external_initializers_file_folder_path";

  /** An output, as rows of {@code width} values. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Output(float[] values, int width) {}

  private interface Opener {
    OrtSession open(OrtEnvironment environment, OrtSession.SessionOptions options)
        throws OrtException;
  }

  private interface Input {
    OnnxTensor create() throws OrtException;
  }

  private final OrtEnvironment environment =
      OrtEnvironment.getEnvironment(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
  private final OrtSession session;

  private Network(Opener opener) throws IOException {
    try (var options = new OrtSession.SessionOptions()) {
      options.setIntraOpNumThreads(1);
      options.setInterOpNumThreads(1);
      session = opener.open(environment, options);
    } catch (OrtException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** An ONNX file, whose weights may be in other files beside it. */
  public static Network of(Path file) throws IOException {
    return new Network(
        (environment, options) -> environment.createSession(file.toString(), options));
  }

  /** A model that holds its weights. */
  public static Network of(byte[] onnx) throws IOException {
    return new Network((environment, options) -> environment.createSession(onnx, options));
  }

  static Network of(byte[] graph, Path weightsFolder) throws IOException {
    return new Network(
        (environment, options) -> {
          options.addConfigEntry(WEIGHTS_FOLDER, weightsFolder.toAbsolutePath().toString());
          return environment.createSession(graph, options);
        });
  }

  public Set<String> inputs() {
    return session.getInputNames();
  }

  /** The first of {@code preferred} that is an output, or else the network's first output. */
  public String output(List<String> preferred) {
    Set<String> outputs = session.getOutputNames();
    return preferred.stream()
        .filter(outputs::contains)
        .findFirst()
        .orElse(outputs.iterator().next());
  }

  /** Runs on one text, of which each input has a number for each token. */
  public Output run(Map<String, long[]> tokens, String output) {
    var inputs = new HashMap<String, Input>();
    tokens.forEach(
        (name, values) ->
            inputs.put(
                name,
                () ->
                    OnnxTensor.createTensor(
                        environment, LongBuffer.wrap(values), new long[] {1, values.length})));
    return runOn(inputs, output);
  }

  /** Runs on one input of floats. */
  public Output run(String input, float[] values, long... shape) {
    return runOn(
        Map.of(input, () -> OnnxTensor.createTensor(environment, FloatBuffer.wrap(values), shape)),
        output(List.of()));
  }

  private Output runOn(Map<String, Input> inputs, String output) {
    var tensors = new HashMap<String, OnnxTensor>();
    try {
      for (var input : inputs.entrySet()) {
        tensors.put(input.getKey(), input.getValue().create());
      }
      try (var result = session.run(tensors, Set.of(output))) {
        OnnxTensor tensor = (OnnxTensor) result.get(0);
        long[] shape = tensor.getInfo().getShape();
        return new Output(tensor.getFloatBuffer().array(), (int) shape[shape.length - 1]);
      }
    } catch (OrtException e) {
      throw new IllegalStateException(e.getMessage(), e);
    } finally {
      tensors.values().forEach(OnnxTensor::close);
    }
  }

  @Override
  public void close() {
    try {
      session.close();
    } catch (OrtException e) {
      throw new IllegalStateException("the model could not be closed", e);
    }
  }
}
