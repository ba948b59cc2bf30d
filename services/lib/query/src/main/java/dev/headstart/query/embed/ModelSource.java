package dev.headstart.query.embed;

import dev.headstart.model.Json;
import dev.headstart.model.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.List;

/**
 * Where a model's files are.
 *
 * @param id differs between any two models whose vectors may not be compared
 */
record ModelSource(String id, Bytes onnx, Bytes tokenizer, ModelConfig config) {
  /** Opens one file of a model. */
  interface Bytes {
    InputStream open() throws IOException;
  }

  /** A model whose files are on the class path, named {@code resource}. */
  static ModelSource bundled(String name, String resource, ModelConfig config) {
    return new ModelSource(
        name,
        () -> resource(resource + ".onnx"),
        () -> resource(resource + "-tokenizer.json"),
        config);
  }

  static boolean isModel(Path folder) {
    return Files.isRegularFile(folder.resolve("model.onnx"))
        && Files.isRegularFile(folder.resolve("tokenizer.json"));
  }

  /** An operator's model. Its id holds a hash of its files, so replacing them re-embeds. */
  static ModelSource folder(Path folder) throws IOException {
    Bytes onnx = () -> Files.newInputStream(folder.resolve("model.onnx"));
    Bytes tokenizer = () -> Files.newInputStream(folder.resolve("tokenizer.json"));
    Path configFile = folder.resolve("model.json");
    ModelConfig config =
        Files.exists(configFile)
            ? Json.parse(Json.MAPPER.readTree(configFile.toFile()), ModelConfig.class)
            : ModelConfig.PLAIN;
    MessageDigest digest = Sha256.start();
    for (Bytes file : List.of(onnx, tokenizer)) {
      try (var in = new DigestInputStream(file.open(), digest)) {
        in.transferTo(OutputStream.nullOutputStream());
      }
    }
    digest.update(Json.write(config));
    return new ModelSource(
        folder.getFileName() + "@" + Hashes.shortHex(digest), onnx, tokenizer, config);
  }

  private static InputStream resource(String name) throws IOException {
    InputStream in = ModelSource.class.getResourceAsStream("/" + name);
    if (in == null) {
      throw new IOException(name + " is not on the class path");
    }
    return in;
  }
}
