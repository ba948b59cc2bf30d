package dev.headstart.catalog;

import static dev.headstart.catalog.Node.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.engine.TestShop;
import dev.headstart.platform.kafka.Topic;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A second replica, as in a search service, of what a catalog service writes. */
@ExtendWith(Broker.class)
class ReplicaRecoveryTest {
  private static final AtomicInteger SITES = new AtomicInteger();
  private static final String PREFIX = Node.newPrefix();
  private static Node writer;

  @TempDir Path data;
  private final String site = "shop" + SITES.incrementAndGet();

  @BeforeAll
  static void startWriter(@TempDir Path folder) {
    writer = new Node(PREFIX, folder).startCatalog();
  }

  @AfterAll
  static void stopWriter() {
    writer.close();
  }

  @BeforeEach
  void load() {
    writer.call("PUT", "/" + site, "{}").expect(201);
    writer
        .call(
            "POST",
            "/" + site + "/imports?wait=true",
            "{'id':'a','title':'Cork Mat'}\n{'id':'b','title':'Jute Mat'}\n")
        .expect(200);
  }

  private Node replica(String prefix, Duration later) {
    return new Node(
        prefix, data, Clock.offset(Clock.systemUTC(), later), Map.of("HEADSTART_SITES", site));
  }

  /** Leaves a checkpoint that has a and b, and then deletes b. */
  private void checkpointThenDelete() throws InterruptedException {
    try (Node first = replica(PREFIX, Duration.ZERO).current()) {
      assertThat(first.ids(site)).containsExactly("a", "b");
      assertThat(first.replica.sites()).hasSize(1);
    }
    writer.call("DELETE", "/" + site + "/products/b", "").expect(204);
  }

  private void assertRecovers(String prefix, Duration later, String... causes)
      throws InterruptedException {
    int embedded = (int) TestShop.MODELS.productsEmbedded();
    try (Node node = replica(prefix, later)) {
      assertThat(node.replica.await(node.replica::ready, Node.WAIT)).isTrue();
      assertThat(node.ids(site)).containsExactly("a");
      assertThat(node.stored(site, "a")).isEqualTo(writer.stored(site, "a"));
      assertThat(node.stored(site, "a").vectors()).isNotNull();
      assertThat(
              Stream.of("missing", "damaged", "foreign", "stale")
                  .filter(cause -> node.count("replica.rebuilds", "cause", cause) > 0))
          .containsExactly(causes);
    }
    assertThat(TestShop.MODELS.productsEmbedded()).isEqualTo(embedded);
  }

  @Test
  void resumesFromItsCheckpoint() throws InterruptedException {
    checkpointThenDelete();
    assertRecovers(PREFIX, Duration.ofDays(5));
  }

  @Test
  void rebuildsADeletedIndexWithoutEmbedding() throws Exception {
    checkpointThenDelete();
    IOUtils.rm(data.resolve("index"));
    assertRecovers(PREFIX, Duration.ZERO, "missing");
  }

  @Test
  void rebuildsADamagedIndex() throws Exception {
    checkpointThenDelete();
    try (Stream<Path> files = Files.walk(data.resolve("index"))) {
      Path largest =
          files
              .filter(Files::isRegularFile)
              .max(Comparator.comparingLong(file -> file.toFile().length()))
              .orElseThrow();
      byte[] bytes = Files.readAllBytes(largest);
      bytes[bytes.length / 2] ^= 1;
      Files.write(largest, bytes);
    }
    assertRecovers(PREFIX, Duration.ZERO, "damaged");
  }

  @Test
  void rebuildsWhenTombstonesMayHaveBeenDropped() throws InterruptedException {
    checkpointThenDelete();
    assertRecovers(PREFIX, Duration.ofDays(7), "stale");
  }

  @Test
  void rebuildsFromACompactedCopyInAnotherTopic(@TempDir Path elsewhere) throws Exception {
    checkpointThenDelete();
    String prefix = Node.newPrefix();
    Set<String> live = writer.liveKeys();
    try (Node copy = new Node(prefix, elsewhere).current();
        var producer = copy.kafka.producer("copy", Map.of())) {
      for (Topic topic : List.of(Topic.SITES, Topic.PRODUCTS)) {
        // Several times over, so that the checkpoint's offset exists in the copy too.
        for (var record :
            Collections.nCopies(10, writer.log(topic)).stream().flatMap(List::stream).toList()) {
          if (topic == Topic.SITES || live.contains(record.key())) {
            var _ =
                producer.send(
                    new ProducerRecord<>(
                        copy.kafka.name(topic), 0, record.key(), record.value(), record.headers()));
          }
        }
      }
    }
    assertRecovers(prefix, Duration.ZERO, "foreign");
  }

  @Test
  void aSiteThatIsDeletedAndMadeAgainStartsEmptyOnEveryReplica(@TempDir Path other)
      throws Exception {
    writer
        .call(
            "POST", "/" + site + "/imports?wait=true&mode=replace", "{'id':'a','title':'Cork Mat'}")
        .expect(200);
    replica(PREFIX, Duration.ZERO).current().close();
    try (Node running =
        new Node(PREFIX, other, Clock.systemUTC(), Map.of("HEADSTART_SITES", site)).current()) {
      writer.call("DELETE", "/" + site, "").expect(204);
      assertThat(writer.liveKeys()).noneMatch(key -> key.contains("/" + site + "/"));
      writer.call("PUT", "/" + site, "{}").expect(201);
      writer.call("PUT", "/" + site + "/products/c", "{'title':'Coir Mat'}").expect(201);
      assertThat(running.current().ids(site)).containsExactly("c");
    }
    try (Node returning = replica(PREFIX, Duration.ZERO).current();
        Stream<Path> folders = Files.list(data.resolve("index"))) {
      assertThat(returning.ids(site)).containsExactly("c");
      assertThat(folders).hasSize(1);
    }
  }

  @Test
  void addedPartitionsTakeNewSitesAndMoveNoOldOne(@TempDir Path folder) throws Exception {
    String prefix = Node.newPrefix();
    try (Node node = new Node(prefix, folder).startCatalog();
        var admin = node.kafka.admin("test")) {
      node.call("PUT", "/old", "{'model':'none'}").expect(201);
      node.call("PUT", "/old/products/a", "{'title':'Cork Mat'}").expect(201);
      admin
          .createPartitions(Map.of(node.kafka.name(Topic.PRODUCTS), NewPartitions.increaseTo(3)))
          .all()
          .get();
      eventually(() -> assertThat(node.current().replica.partitions()).isEqualTo(3));
      node.call("PUT", "/new", "{'model':'none'}").expect(201);
      node.call("PUT", "/new/products/a", "{'title':'Coir Mat'}").expect(201);
      node.call("PUT", "/old/products/b", "{'title':'Jute Mat'}").expect(201);

      assertThat(node.ids("new")).containsExactly("a");
      assertThat(node.log(Topic.PRODUCTS))
          .hasSize(6)
          .allMatch(record -> record.partition() == (record.key().contains("/old/") ? 0 : 1));
    }
  }

  @Test
  void skipsStrayRecordsButStopsAtOneOfALaterVersion(@TempDir Path folder) throws Exception {
    try (Node node = new Node(Node.newPrefix(), folder).startCatalog();
        var producer = node.kafka.producer("stray", Map.of())) {
      node.call("PUT", "/shop", "{'model':'none'}").expect(201);
      String topic = node.kafka.name(Topic.PRODUCTS);
      String key =
          "1/shop/"
              + node.replica.site("shop").orElseThrow().stored().home().incarnation()
              + "/c/0/x";
      producer.send(new ProducerRecord<>(topic, 0, "stray", "text".getBytes(UTF_8))).get();
      producer.send(new ProducerRecord<>(topic, 0, key, new byte[] {1, 'c', '{'})).get();
      node.call("PUT", "/shop/products/a", "{'title':'Cork Mat'}").expect(201);
      assertThat(node.count("replica.skipped.records")).isEqualTo(2);

      producer.send(new ProducerRecord<>(topic, 0, key, new byte[] {2, 'c'})).get();
      eventually(() -> assertThat(node.replica.waitingFor().orElse("")).contains("later version"));
      assertThat(node.ids("shop")).containsExactly("a");
    }
  }
}
