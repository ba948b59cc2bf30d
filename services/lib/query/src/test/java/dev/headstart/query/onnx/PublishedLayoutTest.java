package dev.headstart.query.onnx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.model.site.SiteSettings;
import dev.headstart.model.site.SiteSettingsBuilder;
import dev.headstart.query.embed.Models;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A model in the hub's layout, with its weights outside its ONNX file. The vector of its token n is
 * 1 in dimension n, so a text's vector shows which places were pooled.
 */
class PublishedLayoutTest {
  private static final int WIDTH = 8;

  /** A visual query's vector is as the model gives it, where a text query's is calibrated. */
  private static final SiteSettings OWN =
      SiteSettingsBuilder.builder().model("own").visualModel("own").build();

  private static final IntPredicate DIAGONAL = i -> i / WIDTH == i % WIDTH;

  private record Tensor(String name, List<Integer> shape, IntPredicate isOne) {}

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          config.json | {} | 11100000
          1_Pooling/config.json | {"pooling_mode_mean_tokens": true} | 11100000
          1_Pooling/config.json | {"pooling_mode_cls_token": true} | 10000000
          1_Pooling/config.json | {"pooling_mode_lasttoken": true} | 00100000
          config_sentence_transformers.json | {"prompts": {"query": "find the "}} | 11111000
          config_sentence_transformers.json | {"prompts": {"document": "on sale "}} | 11100000
          model.json | {"pooling": "last", "query_prefix": "find "} | 00010000
          """)
  void poolingAndPrefixesComeFromItsOwnFiles(String file, String json, String pooled)
      throws IOException {
    publish("position_ids");
    write(file, json.getBytes(UTF_8));
    try (var models = new Models(folder)) {
      var places = new StringBuilder();
      for (byte value : models.embedVisualQuery(OWN, "socks").orElseThrow().embedding().values()) {
        places.append(Integer.signum(value));
      }
      assertThat(places).hasToString(pooled);
    }
  }

  @Test
  void aModelThatArrivesLaterIsFound() throws IOException {
    try (var models = new Models(folder)) {
      assertThatThrownBy(() -> models.check(OWN)).hasMessageContaining("models pull");
      publish("position_ids");
      assertThat(models.embedVisualQuery(OWN, "socks")).isPresent();
    }
  }

  @Test
  void newExternalWeightsGiveANewId() throws IOException {
    publish("position_ids");
    write("onnx/model.onnx_data", new byte[] {1});
    try (var before = new Models(folder);
        var after = new Models(folder)) {
      String id = before.modelId(OWN).orElseThrow();
      write("onnx/model.onnx_data", new byte[] {2});
      assertThat(after.modelId(OWN).orElseThrow()).isNotEqualTo(id);
    }
  }

  @ParameterizedTest
  @CsvSource({"bert, 0", "xlm-roberta, 2"})
  void theFirstTokenTakesItsTypesFirstPosition(String type, int position) throws IOException {
    publish("position_ids");
    Files.delete(folder.resolve("own/onnx/model.onnx"));
    write(Safetensors.FILE, embeddingsAlone());
    write("config.json", ("{\"model_type\": \"" + type + "\"}").getBytes(UTF_8));
    write("model.json", "{\"pooling\": \"cls\"}".getBytes(UTF_8));
    try (var models = new Models(folder)) {
      byte[] vector = models.embedVisualQuery(OWN, "a").orElseThrow().embedding().values();
      assertThat(IntStream.range(0, WIDTH).filter(i -> vector[i] > 0)).containsExactly(position);
    }
  }

  @Test
  void anInputThatNoTextGivesIsNamed() throws IOException {
    publish("past_key_values");
    assertRefused("an input that a text does not give: past_key_values");
  }

  @ParameterizedTest
  @CsvSource({
    "gpt2, 0, only plain BERT",
    "bert, 0, has no 32-bit weights named",
    "bert, 3, is not a safetensors file"
  })
  void weightsThatCannotRunAreRefusedWithTheCause(String type, int skipped, String cause)
      throws IOException {
    publish("position_ids");
    Files.delete(folder.resolve("own/onnx/model.onnx"));
    byte[] weights = weights();
    write(Safetensors.FILE, Arrays.copyOfRange(weights, skipped, weights.length));
    write("config.json", ("{\"model_type\": \"" + type + "\"}").getBytes(UTF_8));
    assertRefused(cause);
  }

  private void assertRefused(String cause) {
    try (var models = new Models(folder)) {
      assertThatThrownBy(() -> models.checkLoads(OWN, SiteSettings.DEFAULT))
          .hasMessageContaining(cause);
    }
  }

  private void publish(String input) throws IOException {
    write("onnx/" + Safetensors.FILE, weights());
    var graph = new Graph(new Safetensors(folder.resolve("own/onnx")));
    graph.input("input_ids", Graph.INT64, 2);
    String vectors = graph.op("Gather", graph.weight("places"), graph.input(input, Graph.INT64, 2));
    write("onnx/model.onnx", graph.finish("last_hidden_state", vectors));
    try (var in = Models.class.getResourceAsStream("/all-minilm-l6-v2-q-tokenizer.json")) {
      write("tokenizer.json", in.readAllBytes());
    }
  }

  private static byte[] weights() {
    return safetensors(new Tensor("places", List.of(WIDTH, WIDTH), DIAGONAL));
  }

  /** A network without layers, in which only a token's position counts. */
  private static byte[] embeddingsAlone() {
    return safetensors(
        new Tensor("embeddings.word_embeddings.weight", List.of(2000, WIDTH), _ -> false),
        new Tensor("embeddings.token_type_embeddings.weight", List.of(1, WIDTH), _ -> false),
        new Tensor("embeddings.position_embeddings.weight", List.of(WIDTH, WIDTH), DIAGONAL),
        new Tensor("embeddings.LayerNorm.weight", List.of(WIDTH), _ -> true),
        new Tensor("embeddings.LayerNorm.bias", List.of(WIDTH), _ -> false));
  }

  private static byte[] safetensors(Tensor... tensors) {
    var json = new StringJoiner(", ", "{", "}").add("\"__metadata__\": {\"format\": \"pt\"}");
    var data = ByteBuffer.allocate(100_000).order(ByteOrder.LITTLE_ENDIAN);
    for (Tensor tensor : tensors) {
      int start = data.position();
      IntStream.range(0, tensor.shape().stream().reduce(1, Math::multiplyExact))
          .forEach(i -> data.putFloat(tensor.isOne().test(i) ? 1 : 0));
      json.add(
          "\"%s\": {\"dtype\": \"F32\", \"shape\": %s, \"data_offsets\": [%d, %d]}"
              .formatted(tensor.name(), tensor.shape(), start, data.position()));
    }
    byte[] header = json.toString().getBytes(UTF_8);
    var file = ByteBuffer.allocate(Long.BYTES + header.length + data.position());
    return file.order(ByteOrder.LITTLE_ENDIAN)
        .putLong(header.length)
        .put(header)
        .put(data.flip())
        .array();
  }

  private void write(String name, byte[] content) throws IOException {
    Path file = folder.resolve("own").resolve(name);
    Files.createDirectories(file.getParent());
    Files.write(file, content);
  }
}
