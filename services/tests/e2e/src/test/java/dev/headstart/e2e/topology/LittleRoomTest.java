package dev.headstart.e2e.topology;

import static dev.headstart.e2e.harness.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headstart.e2e.harness.Eventually;
import dev.headstart.e2e.harness.Reply;
import dev.headstart.e2e.harness.Scratch;
import dev.headstart.e2e.harness.Server;
import dev.headstart.e2e.harness.SmallDisk;
import dev.headstart.e2e.harness.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** {@code headstart up} with a small heap, a small disk and a damaged model. */
class LittleRoomTest {
  private static final int DISK_MEGABYTES = 200;
  private static final String HEAP = "256m";

  private static Map<String, String> settings;
  private static SmallDisk disk;
  private static Server server;
  private static TestSite shop;
  private static List<String> matches;

  @BeforeAll
  static void start() throws IOException {
    Path models = Scratch.folder();
    Path damaged = Files.createDirectory(models.resolve("damaged"));
    Files.writeString(damaged.resolve("model.onnx"), "not a model");
    Files.writeString(damaged.resolve("tokenizer.json"), "not a tokenizer");
    settings = Map.of("HEADSTART_MODELS_DIR", models.toString());
    disk = new SmallDisk(DISK_MEGABYTES);
    server = Server.start(disk, HEAP, settings);
    shop = server.newSite(Faults.WORDS_ONLY).load(Faults.furniture("classic", 40));
    matches = shop.search(Faults.QUERY).ids();
    assertThat(matches).isNotEmpty();
  }

  @AfterAll
  static void stop() {
    try (var _ = disk;
        var _ = server) {
      server = null;
    }
  }

  @Test
  void aModelThatDoesNotLoadIsRefused() {
    Reply refused = shop.admin().patch(shop.path(""), "{\"model\": \"damaged\"}").expect(422);
    assertThat(refused.body()).contains("cannot be loaded");
    search();
  }

  @Test
  void anImportThatOutgrowsTheHeapFailsAndHarmsNobody() throws InterruptedException {
    byte[] feed = Faults.withVariants(800, 400).getBytes(UTF_8);
    var shoppers = shoppers();
    try (shoppers) {
      for (String mode : Faults.FULL ? List.of("replace", "upsert") : List.of("replace")) {
        TestSite large = server.newSite(Faults.WORDS_ONLY);
        JsonNode report = large.importFeed(feed, "mode=" + mode).expect(507).json();
        assertThat(report.path("status").asText()).isEqualTo("failed");
        assertThat(report.path("error").asText()).contains("Memory is short", "-Xmx");
        put("beside-" + mode).ok();
        large.admin().delete(large.path("")).expect(204);
      }
    }
    assertThat(shoppers.failures()).isEmpty();
    assertThat(server.http().metric("headstart_room_refusals_total", "heap")).isPositive();
  }

  @Test
  void anUploadThatOutgrowsTheDiskIsRefused() {
    Reply refused = shop.importFeed(new byte[DISK_MEGABYTES << 20], "").expect(507);
    assertThat(refused.body()).contains("disk is full");
    put("after-upload").ok();
  }

  @Test
  void searchesGoOnWhileTheDiskIsFullAndWritesResumeAfterwards() throws InterruptedException {
    var writes = new AcknowledgedWrites(server.newSite(Faults.WORDS_ONLY));
    var shoppers = shoppers();
    var writer = new Repeater(Duration.ofMillis(20), writes::write);
    try (shoppers;
        writer) {
      writes.awaitProgress();
      try {
        disk.fill();
        assertThat(put("refused").expect(507).body()).contains("disk is full");
        eventually(() -> assertThat(server.program().output()).contains("Kafka stops for now"));
        shoppers.awaitSteps(Faults.FULL ? 400 : 10);
        server.http().get("/q/health/ready").expect(200);
        assertThat(server.http().metric("headstart_room_refusals_total", "disk")).isPositive();
      } finally {
        disk.free();
      }
      writes.awaitProgress();
    }
    assertThat(shoppers.failures()).isEmpty();
    assertThat(writer.failures()).isEmpty();
    eventually(() -> writes.assertKeptBy(writes.site()));

    if (Faults.FULL) {
      server.close();
      disk.fill();
      server = Server.start(disk, HEAP, settings);
      shop = server.site(shop.id());
      search();
      writes.assertKeptBy(server.site(writes.site().id()));
      disk.free();
      eventually(Eventually.LIMIT, () -> put("after-restart").ok());
    }
  }

  private static Repeater shoppers() {
    return new Repeater(Duration.ofMillis(100), LittleRoomTest::search);
  }

  private static void search() {
    assertThat(shop.searchPrepared(Faults.QUERY, shop.prepare(Faults.QUERY)).ids())
        .containsExactlyInAnyOrderElementsOf(matches);
  }

  private static Reply put(String id) {
    return shop.admin().put(shop.path("/products/" + id), "{\"title\": \"Pine bench\"}");
  }
}
