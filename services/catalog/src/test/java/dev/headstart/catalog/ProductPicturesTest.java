package dev.headstart.catalog;

import static dev.headstart.catalog.Node.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headstart.model.stored.PictureVector;
import dev.headstart.query.RealModels;
import dev.headstart.query.embed.Models;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The catalog service with the real image model, on pictures from a server on loopback. */
@ExtendWith(Broker.class)
class ProductPicturesTest {
  private static Models models;

  @TempDir Path data;
  private final String prefix = Node.newPrefix();
  private LoopbackServer server;

  @BeforeAll
  static void findModel() {
    models = new Models(RealModels.need("image").getParent());
  }

  @AfterAll
  static void freeModel() {
    if (models != null) {
      models.close();
    }
  }

  @BeforeEach
  void serve() throws IOException {
    server = new LoopbackServer();
    server.serve("/red", picture(0xff0000));
    server.serve("/blue", picture(0x0000ff));
    server.serve("/page", "<html>".getBytes(UTF_8));
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private static byte[] picture(int colour) throws IOException {
    var picture = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    picture.setRGB(0, 0, colour);
    var file = new ByteArrayOutputStream();
    ImageIO.write(picture, "png", file);
    return file.toByteArray();
  }

  private Node start(String folder) {
    Map<String, String> allow = Map.of("HEADSTART_FETCH_ALLOW", "other.test,127.0.0.1");
    return new Node(prefix, data.resolve(folder), Clock.systemUTC(), allow, models).startCatalog();
  }

  private String product(String id, String title, String... paths) {
    return Stream.of(paths)
        .map(path -> "'" + server.url(path) + "'")
        .collect(
            Collectors.joining(
                ",", "{'id':'%s','title':'%s','images':[".formatted(id, title), "]}\n"));
  }

  private static JsonNode load(Node node, String mode, String feed) {
    return node.call("POST", "/shop/imports?wait=true&mode=" + mode, feed).expect(200);
  }

  private List<String> embedded(Node node, String id) {
    return node.stored("shop", id).pictures().stream()
        .map(picture -> picture.url().replace(server.url(""), ""))
        .toList();
  }

  private static List<Integer> counts(JsonNode report) {
    return Stream.of("ready", "waiting", "failed", "unusable")
        .map(name -> report.required(name).asInt())
        .toList();
  }

  @Test
  void fetchesAndEmbedsEachPictureOnce() {
    String feed = product("a", "Mug", "/red", "/blue") + product("b", "Jug", "/red");
    List<PictureVector> vectors;
    try (Node node = start("first")) {
      node.call("PUT", "/shop", "{}").expect(201);
      assertThat(load(node, "upsert", feed).has("pictures")).isFalse();
      assertThat(server.takeRequests()).isEmpty();

      node.call("PATCH", "/shop", "{'image_model':'image'}").expect(200);
      eventually(() -> assertThat(embedded(node, "a")).containsExactly("/red", "/blue"));
      assertThat(server.takeRequests()).containsExactly("/red", "/blue");
      vectors = node.stored("shop", "a").pictures();
      assertThat(vectors.getFirst().vector()).isNotEqualTo(vectors.getLast().vector());

      assertThat(load(node, "upsert", feed).get("unchanged").asInt()).isEqualTo(2);
      assertThat(load(node, "replace", feed).get("unchanged").asInt()).isEqualTo(2);
      node.call("PATCH", "/shop/products/a", "{'title':'Tall Mug','price':3}").expect(200);
      assertThat(node.stored("shop", "a").pictures()).isEqualTo(vectors);
      node.call("PUT", "/shop/products/b", product("b", "Jug", "/blue")).expect(200);
      assertThat(embedded(node, "b")).doesNotContain("/red");
      eventually(() -> assertThat(embedded(node, "b")).containsExactly("/blue"));

      node.call("PATCH", "/shop", "{'image_model':null}").expect(200);
      node.call("PATCH", "/shop", "{'image_model':'image'}").expect(200);
      feed = product("renamed", "Mug", "/red", "/blue") + product("b", "Jug");
      assertThat(counts(load(node, "replace", feed).get("pictures"))).containsExactly(2, 0, 0, 0);
      assertThat(embedded(node, "b")).isEmpty();
      assertThat(node.count("pictures", "outcome", "embedded")).isEqualTo(2);
    }
    try (Node rebuilt = start("second")) {
      assertThat(load(rebuilt, "upsert", feed).get("unchanged").asInt()).isEqualTo(2);
      assertThat(rebuilt.stored("shop", "renamed").pictures()).isEqualTo(vectors);
      assertThat(server.takeRequests()).isEmpty();

      rebuilt.call("DELETE", "/shop/products/renamed", "").expect(204);
      eventually(() -> assertThat(rebuilt.liveKeys()).noneMatch(key -> key.endsWith("/renamed")));
    }
  }

  @Test
  void reportsWhatFailsAndTriesItAgainOnlyWhenAsked() throws IOException {
    String feed =
        product("a", "Mug", "/late", "/page", "/3", "/4", "/too-many")
            + "{'id':'b','title':'Jug','image':'/shop/jug.svg'}\n"
            + "{'id':'c','title':'Draft','hidden':true,'image':'%s'}".formatted(server.url("/red"));
    try (Node node = start("only")) {
      node.call("PUT", "/shop", "{'model':'none','image_model':'image'}").expect(201);
      JsonNode report = load(node, "upsert", feed).get("pictures");
      assertThat(counts(report)).containsExactly(0, 0, 4, 1);
      assertThat(report.at("/problems/0/reason").asText()).isEqualTo("The server answered 404.");
      assertThat(report.at("/problems/1/reason").asText()).contains("JPEG");
      assertThat(node.call("GET", "/shop/pictures", "").expect(200)).isEqualTo(report);
      assertThat(server.takeRequests()).containsExactlyInAnyOrder("/late", "/page", "/3", "/4");

      load(node, "upsert", feed);
      assertThat(server.takeRequests()).isEmpty();
      assertThat(node.count("pictures", "outcome", "failed")).isEqualTo(4);

      server.serve("/late", picture(0x00ff00));
      node.call("POST", "/shop/pictures/retry", "").expect(202);
      assertThat(counts(load(node, "upsert", feed).get("pictures"))).containsExactly(1, 0, 3, 1);
      assertThat(node.stored("shop", "a").vectors().hasText()).isFalse();
    }
  }

  @Test
  void aReplaceThatIsUnderWayKeepsAPictureThatIsEmbeddedMeanwhile() throws IOException {
    try (Node node = start("only")) {
      node.call("PUT", "/shop", "{'image_model':'image'}").expect(201);
      load(node, "upsert", product("a", "Mug", "/red", "/late") + product("b", "Jug"));

      // Two large products fill the first batch, and the new text of the third holds the commit up.
      String large = "{'private_attributes':{'note':'" + "n".repeat(1_100_000) + "'},";
      String feed =
          (product("a", "Mug", "/late") + product("b", "Jug")).replace("{", large)
              + product("c", "Bowl");
      node.holdEmbeddingAfter(0);
      var replace = Node.inBackground(() -> load(node, "replace", feed));
      eventually(() -> assertThat(node.liveKeys()).anyMatch(key -> key.endsWith("/v/1/a")));
      server.serve("/late", picture(0x00ff00));
      node.call("POST", "/shop/pictures/retry", "").expect(202);
      eventually(() -> assertThat(embedded(node, "a")).containsExactly("/red", "/late"));
      node.releaseEmbedding();

      assertThat(counts(replace.join().get("pictures"))).containsExactly(1, 0, 0, 0);
      assertThat(embedded(node, "a")).containsExactly("/late");
      assertThat(node.count("pictures", "outcome", "embedded")).isEqualTo(2);
    }
  }
}
