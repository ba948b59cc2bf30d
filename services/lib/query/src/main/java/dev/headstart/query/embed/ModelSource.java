package dev.headstart.query.embed;

import dev.headstart.query.onnx.Network;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * A model that can be loaded.
 *
 * @param id differs between any two models whose vectors may not be compared
 * @param pictures the second network of an image model
 */
record ModelSource(
    String id,
    ModelKind kind,
    Opener<Network> texts,
    @Nullable Opener<Network> pictures,
    Opener<InputStream> tokenizer,
    ModelConfig config) {
  /** Opens one part of a model. */
  interface Opener<T> {
    T open() throws IOException;
  }

  /** A model whose files are on the class path, named {@code resource}. */
  static ModelSource bundled(String name, String resource, ModelConfig config) {
    return new ModelSource(
        name,
        ModelKind.TEXT,
        () -> {
          try (InputStream onnx = resource(resource + ".onnx")) {
            return Network.of(onnx.readAllBytes());
          }
        },
        null,
        () -> resource(resource + "-tokenizer.json"),
        config);
  }

  private static InputStream resource(String name) throws IOException {
    InputStream in = ModelSource.class.getResourceAsStream("/" + name);
    if (in == null) {
      throw new IOException(name + " is not on the class path");
    }
    return in;
  }
}
