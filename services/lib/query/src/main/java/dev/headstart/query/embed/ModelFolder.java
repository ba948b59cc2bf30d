package dev.headstart.query.embed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.headstart.model.Json;
import dev.headstart.model.Sha256;
import dev.headstart.query.embed.ModelSource.Opener;
import dev.headstart.query.onnx.Bert;
import dev.headstart.query.onnx.Network;
import dev.headstart.query.onnx.NetworkConfig;
import dev.headstart.query.onnx.Safetensors;
import dev.headstart.query.onnx.Siglip;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/** A folder that holds a model's files as they are published. */
public record ModelFolder(Path path) {
  private static final String TOKENIZER = "tokenizer.json";

  /** The files that may hold the network, the preferred one first. */
  private static final List<String> NETWORKS =
      List.of("model.onnx", "onnx/model.onnx", Safetensors.FILE);

  /** Sentence Transformers' {@code 1_Pooling/config.json}. */
  private record PoolingFile(boolean poolingModeClsToken, boolean poolingModeLasttoken) {}

  /** Sentence Transformers' {@code config_sentence_transformers.json}. */
  private record PromptsFile(@Nullable Prompts prompts) {}

  private record Prompts(String query, @Nullable String document, String passage) {
    Prompts {
      passage = requireNonNullElse(passage, "");
    }
  }

  /** The models in a folder of them, by name; none if it does not exist. */
  public static List<ModelFolder> allIn(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().map(ModelFolder::new).filter(ModelFolder::isModel).toList();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the models in " + folder, e);
    }
  }

  public String name() {
    return path.getFileName().toString();
  }

  /** What its own files say that it does. */
  public ModelKind kind() throws IOException {
    return networkConfig().modelType().equals(Siglip.MODEL_TYPE) && !isOnnx()
        ? ModelKind.IMAGE
        : ModelKind.TEXT;
  }

  /** Reads the files whole: the id holds their hash, so that replacing them re-embeds. */
  ModelSource source() throws IOException {
    ModelKind kind = kind();
    NetworkConfig network = networkConfig();
    Opener<Network> texts = texts(kind, network);
    ModelConfig config = config();
    MessageDigest digest = Sha256.start();
    for (Path file : hashedFiles()) {
      hash(file, digest);
    }
    digest.update(Json.write(config));
    return new ModelSource(
        name() + "@" + Hashes.shortHex(digest),
        kind,
        texts,
        kind == ModelKind.IMAGE ? () -> Siglip.pictures(path, network) : null,
        () -> Files.newInputStream(path.resolve(TOKENIZER)),
        config);
  }

  private Opener<Network> texts(ModelKind kind, NetworkConfig config) throws IOException {
    if (isOnnx()) {
      return () -> Network.of(network().orElseThrow());
    }
    if (kind == ModelKind.IMAGE) {
      return () -> Siglip.texts(path, config);
    }
    // A second file of weights holds a layer that follows the pooling.
    if (!Bert.runs(config) || Files.exists(path.resolve("2_Dense"))) {
      throw new IOException(
          "only plain BERT, XLM-RoBERTa and SigLIP models run from safetensors, so add its model.onnx");
    }
    return () -> Bert.open(path, config);
  }

  /** The operator's {@code model.json}, or else what the publisher's files say. */
  private ModelConfig config() throws IOException {
    Path own = path.resolve("model.json");
    if (Files.exists(own)) {
      return Json.parse(Json.MAPPER.readTree(own.toFile()), ModelConfig.class);
    }
    ModelConfig.Pooling pooling =
        read("1_Pooling/config.json", PoolingFile.class)
            .filter(file -> file.poolingModeClsToken() || file.poolingModeLasttoken())
            .map(
                file ->
                    file.poolingModeClsToken() ? ModelConfig.Pooling.CLS : ModelConfig.Pooling.LAST)
            .orElse(ModelConfig.Pooling.MEAN);
    Prompts prompts =
        read("config_sentence_transformers.json", PromptsFile.class)
            .map(PromptsFile::prompts)
            .orElse(new Prompts("", null, ""));
    return new ModelConfig(
        pooling, prompts.query(), requireNonNullElse(prompts.document(), prompts.passage()));
  }

  /** Files of weights alone can be gigabytes, so only their checksum, which is quicker, goes in. */
  private static void hash(Path file, MessageDigest digest) throws IOException {
    boolean whole = file.endsWith("model.onnx") || file.endsWith(TOKENIZER);
    var checksum = new CRC32C();
    try (InputStream bytes = Files.newInputStream(file);
        InputStream in =
            whole
                ? new DigestInputStream(bytes, digest)
                : new CheckedInputStream(bytes, checksum)) {
      long size = in.transferTo(OutputStream.nullOutputStream());
      if (!whole) {
        digest.update((size + "/" + checksum.getValue()).getBytes(UTF_8));
      }
    }
  }

  /** The network, its external weights, such as {@code model.onnx_data}, and the tokenizer. */
  private List<Path> hashedFiles() throws IOException {
    Path network = network().orElseThrow();
    String name = network.getFileName().toString();
    try (Stream<Path> beside = Files.list(network.getParent())) {
      return Stream.concat(
              beside
                  .filter(file -> file.getFileName().toString().matches(name + "([._]data.*)?"))
                  .sorted(),
              Stream.of(path.resolve(TOKENIZER)))
          .toList();
    }
  }

  /** A folder whose name starts with a dot is a download under way. */
  private boolean isModel() {
    return !name().startsWith(".")
        && network().isPresent()
        && Files.isRegularFile(path.resolve(TOKENIZER));
  }

  private boolean isOnnx() {
    return network().filter(file -> !file.endsWith(Safetensors.FILE)).isPresent();
  }

  private Optional<Path> network() {
    return NETWORKS.stream().map(path::resolve).filter(Files::isRegularFile).findFirst();
  }

  private NetworkConfig networkConfig() throws IOException {
    return read("config.json", NetworkConfig.class).orElse(NetworkConfig.NONE);
  }

  private <T> Optional<T> read(String name, Class<T> type) throws IOException {
    Path file = path.resolve(name);
    return Files.exists(file)
        ? Optional.ofNullable(Json.MAPPER.readValue(file.toFile(), type))
        : Optional.empty();
  }
}
