package dev.headstart.replica;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headstart.engine.ProductStore;
import dev.headstart.engine.Searchable;
import dev.headstart.engine.StoredProduct;
import dev.headstart.engine.snapshot.SiteIndex;
import dev.headstart.model.Json;
import dev.headstart.model.product.Offer;
import dev.headstart.model.product.Price;
import dev.headstart.model.stored.PartCodec;
import dev.headstart.model.stored.RecordKey;
import dev.headstart.replica.log.Change;
import dev.headstart.replica.log.ProductRecords;
import dev.headstart.replica.log.SiteRecords;
import dev.headstart.replica.log.StoredSite;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Opens what format 1 wrote: a deleted site, and a site that had an upsert, a replace, a sweep and
 * a change of price, with one key staged under a generation that was never committed. The files
 * stand for users' data, so a failure here is fixed in the code, never in them.
 */
class StoredFormatTest {
  private static final Path STORED = Path.of("src/test/resources/stored/1");

  @TempDir Path folder;

  private static List<ConsumerRecord<String, byte[]>> records(String topic) throws IOException {
    return Files.readAllLines(STORED.resolve(topic + ".jsonl")).stream()
        .map(
            line -> {
              JsonNode json = Json.read(line.getBytes(UTF_8), JsonNode.class);
              byte[] value =
                  json.hasNonNull("value") ? json.path("value").asText().getBytes(UTF_8) : null;
              var record =
                  new ConsumerRecord<>(
                      topic, 0, json.path("offset").asLong(), json.path("key").asText(), value);
              json.path("headers")
                  .forEachEntry(
                      (name, text) -> record.headers().add(name, text.asText().getBytes(UTF_8)));
              return record;
            })
        .toList();
  }

  private static StoredSite site() throws IOException {
    var sites = new HashMap<String, StoredSite>();
    records("sites")
        .forEach(
            record ->
                sites.compute(
                    SiteRecords.siteId(record), (_, _) -> SiteRecords.read(record).orElse(null)));
    assertThat(sites).containsOnlyKeys("pottery");
    return sites.get("pottery");
  }

  @Test
  void theRecordsGiveTheCatalogue() throws IOException {
    StoredSite site = site();
    try (SiteIndex index = SiteIndex.open(folder, site.site())) {
      records("products").stream()
          .filter(
              record -> ProductRecords.home(record.key(), record.partition()).equals(site.home()))
          .forEach(record -> ProductRecords.read(record.key(), record.value()).applyTo(index));
      index.publish();
      assertIsTheCatalogue(index);
    }
  }

  @Test
  void theIndexResumesWithoutARebuild() throws IOException {
    try (Stream<Path> files = Files.walk(STORED.resolve("index"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(STORED.relativize(file)));
      }
    }
    var log =
        new LogState(
            1,
            Instant.parse("2026-12-21T06:59:00Z"),
            "fXFfI-dYQPKBV2lK6QGZcA/dowTqgdFSlesTdQhwv9XkQ",
            "",
            Duration.ofDays(7),
            1 << 20,
            Map.of(0, new LogState.End(1000, 1000)),
            LogState.End.EMPTY);
    IndexFolders.Opened opened =
        new IndexFolders(folder.resolve("index"), new ReplicaMetrics(new SimpleMeterRegistry()))
            .resume(site(), log);
    try (SiteIndex index = opened.index()) {
      assertThat(opened.checkpoint().offset())
          .isEqualTo(records("products").getLast().offset() + 1);
      assertIsTheCatalogue(index);
    }
  }

  /** Readers pass over names that they do not know, so a renamed field would vanish unnoticed. */
  @Test
  void readingDropsNoField() throws IOException {
    for (var record : records("sites")) {
      SiteRecords.read(record)
          .ifPresent(
              site -> assertHolds(SiteRecords.put("sites", site).value(), record.value(), 0));
    }
    for (var record : records("products")) {
      if (ProductRecords.read(record.key(), record.value()) instanceof Change.Put put) {
        assertHolds(PartCodec.encode(PartCodec.decode(put.part())), put.part(), 2);
      }
    }
  }

  private static void assertHolds(byte[] rewritten, byte[] stored, int header) {
    assertHolds(
        Json.read(rewritten, header, rewritten.length - header, JsonNode.class),
        Json.read(stored, header, stored.length - header, JsonNode.class),
        "");
  }

  private static void assertHolds(JsonNode rewritten, JsonNode stored, String path) {
    if (stored.isValueNode()) {
      assertThat(rewritten.asText()).as(path).isEqualTo(stored.asText());
    } else if (stored.isArray()) {
      IntStream.range(0, stored.size())
          .forEach(i -> assertHolds(rewritten.path(i), stored.path(i), path + "/" + i));
    } else {
      stored.forEachEntry(
          (name, value) -> assertHolds(rewritten.path(name), value, path + "/" + name));
    }
  }

  private static void assertIsTheCatalogue(SiteIndex index) {
    try (ProductStore catalogue = index.acquire();
        Searchable shown = index.acquireSearchable()) {
      assertThat(catalogue.site().storefrontToken()).isEqualTo("pottery");
      assertThat(catalogue.generation()).isEqualTo(1);
      assertThat(catalogue.ids()).containsExactlyInAnyOrder("mug/1", "bowl", "draft", "care");
      assertThat(shown.product("draft")).isEmpty();
      assertThat(shown.product("bowl").orElseThrow().title()).isEqualTo("Deep Soup Bowl");
      assertThat(catalogue.idsBySku("007")).containsExactly("mug/1");
      StoredProduct mug = catalogue.stored("mug/1").orElseThrow();
      assertThat(mug.product().variants().getFirst().offer())
          .isEqualTo(
              new Offer(12.5, 16.0, 3, Map.of("north", 2), Map.of("trade", new Price(9, null))));
      assertThat(mug.vectors().vector().values()).hasSize(384);
    }
    assertThat(index.uncommittedKeys())
        .containsExactly(new RecordKey(RecordKey.Kind.CONTENT, "bowl", 2));
  }
}
