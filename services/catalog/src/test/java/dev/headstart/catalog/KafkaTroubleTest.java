package dev.headstart.catalog;

import static dev.headstart.catalog.Node.eventually;
import static dev.headstart.catalog.Node.inBackground;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headstart.catalog.Node.Answer;
import dev.headstart.embedded.EmbeddedKafka;
import dev.headstart.platform.kafka.Topic;
import dev.headstart.query.embed.Models;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclBindingFilter;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;

/** A Kafka that is up, but not as Headstart would have it. */
@ExtendWith(Broker.class)
class KafkaTroubleTest {
  private static final String PLAIN_SITE = "{'model':'none'}";
  private static final String MUG = "{'title':'Mug','price':1}";

  @TempDir Path data;
  private final String prefix = Node.newPrefix();

  /** Two sites with a mug each, {@code first} in partition 0 and {@code second} in 1. */
  private Node twoSites() {
    Node node =
        new Node(prefix, data, Clock.systemUTC(), Map.of("HEADSTART_KAFKA_PARTITIONS", "2"))
            .startCatalog();
    for (String site : List.of("/first", "/second")) {
      node.call("PUT", site, PLAIN_SITE).expect(201);
      node.call("PUT", site + "/products/a", MUG).expect(201);
    }
    return node;
  }

  /** Another producer, whose transaction in partition 0 stays open until it is closed. */
  private KafkaProducer<String, byte[]> hangIn(Node node, Topic topic) throws Exception {
    var producer =
        node.kafka.producer(
            "other",
            Map.of("transactional.id", prefix + "other", "transaction.timeout.ms", 600_000));
    producer.initTransactions();
    producer.beginTransaction();
    producer.send(new ProducerRecord<>(node.kafka.name(topic), 0, "other", new byte[1])).get();
    return producer;
  }

  private void makeTopics(Admin admin, String maxMessageBytes) throws Exception {
    var settings = Map.of("cleanup.policy", "compact", "max.message.bytes", maxMessageBytes);
    admin
        .createTopics(
            Stream.of("sites", "products")
                .map(name -> new NewTopic(prefix + name, 1, (short) 1).configs(settings))
                .toList())
        .all()
        .get();
  }

  @Test
  @Execution(CONCURRENT)
  void anOpenTransactionLosesNoWriteAcrossSessionsAndHoldsUpOnlyItsPartition() throws Exception {
    try (Node node = twoSites();
        var other = hangIn(node, Topic.PRODUCTS)) {
      node.call("PATCH", "/first/products/a", "{'brand':'Kiln'}").expect(200);
      node.loseNextConfirmation();
      node.call("PATCH", "/second/products/a", "{'price':2}").expect(503);
      eventually(() -> node.call("PATCH", "/second/products/a", "{'price':3}").expect(200));

      Answer held = node.call("PATCH", "/first/products/a", "{'title':'Tall Mug'}");
      held.expect(503);
      assertThat(held.error()).contains("left open in the topic " + prefix + "products");
      eventually(() -> assertThat(node.gauge("replica.lag.records")).isPositive());

      other.abortTransaction();
      JsonNode mug = node.call("PATCH", "/first/products/a", "{'title':'Tall Mug'}").expect(200);
      assertThat(mug.path("brand").asText()).isEqualTo("Kiln");
      eventually(() -> assertThat(node.gauge("replica.lag.records")).isZero());
    }
  }

  @Test
  @Execution(CONCURRENT)
  void aNewSiteThatIsSlowToShowIsNeverMissingAndHoldsUpNoOther() throws Exception {
    try (Node node = twoSites();
        var other = hangIn(node, Topic.SITES)) {
      node.call("PUT", "/third", PLAIN_SITE).expect(201);
      CompletableFuture<Answer> early = inBackground(() -> node.call("GET", "/third", ""));
      node.call("PATCH", "/first/products/a", "{'price':2}").expect(200);

      other.abortTransaction();
      assertThat(early.join().status()).isIn(200, 503);
      node.call("PUT", "/third/products/a", MUG).expect(201);
    }
  }

  @Test
  @Execution(CONCURRENT)
  void aModelThatIsSlowToLoadHoldsUpNoWrite(@TempDir Path models, @TempDir Path other)
      throws Exception {
    Path model = Files.createDirectory(models.resolve(Models.E5));
    List<Path> files = List.of(model.resolve("model.onnx"), model.resolve("tokenizer.json"));
    for (Path file : files) {
      Files.createFile(file);
    }
    try (Node writer = twoSites();
        Node reader =
            new Node(
                    prefix,
                    other,
                    Clock.systemUTC(),
                    Map.of("HEADSTART_MODELS_DIR", models.toString()))
                .current()) {
      // Opening a pipe blocks until somebody writes to it.
      Files.delete(files.getFirst());
      assertThat(new ProcessBuilder("mkfifo", files.getFirst().toString()).start().waitFor())
          .isZero();
      try {
        writer.call("PATCH", "/first", "{'model':'" + Models.E5 + "'}").expect(200);
        writer.call("PUT", "/first/products/b", MUG).expect(201);
        eventually(() -> assertThat(reader.ids("first")).containsExactly("a", "b"));
        assertThat(reader.replica.ready()).isTrue();
      } finally {
        new RandomAccessFile(files.getFirst().toFile(), "rw").close();
      }
    }
  }

  @Test
  @Execution(CONCURRENT)
  void whatTheTopicsCannotTakeIsRefusedAndEndsNoSession() throws Exception {
    try (var admin = Admin.create(Map.of("bootstrap.servers", Broker.address()))) {
      makeTopics(admin, "100000");
    }
    String large = "{'id':'b','title':'Mug','private_attributes':{'note':'%s'}}\n";
    try (Node node = twoSites()) {
      Answer refused = node.call("PUT", "/first/products/b", large.formatted("n".repeat(100_000)));
      refused.expect(413);
      assertThat(refused.error()).contains("max.message.bytes is 100000");

      String feed =
          large.formatted("n".repeat(100_000))
              + Stream.of("c", "d", "e")
                  .map(id -> large.replace("'b'", "'" + id + "'").formatted("n".repeat(99_000)))
                  .collect(Collectors.joining());
      JsonNode report = node.call("POST", "/first/imports?wait=true", feed).expect(200);
      assertThat(report.at("/rejected/0/reason").asText()).contains("max.message.bytes");
      assertThat(node.ids("first")).containsExactly("a", "c", "d", "e");

      String names =
          IntStream.range(0, 2000)
              .mapToObj(n -> "'" + "n".repeat(50) + n + "'")
              .collect(Collectors.joining(","));
      node.call("PATCH", "/first", "{'private_attributes':[" + names + "]}").expect(413);
      node.call("PATCH", "/second/products/a", "{'price':2}").expect(200);
      assertThat(node.count("catalog.write.failures")).isZero();
    }
  }

  @Test
  @Execution(CONCURRENT)
  void topicsThatAreMadeAgainTakeTheirSitesWithThem() throws Exception {
    try (Node node = twoSites();
        var admin = node.kafka.admin("test")) {
      String token = node.call("GET", "/first", "").json().path("storefront_token").asText();
      assertThat(node.sites.byToken(token)).isPresent();
      admin.deleteTopics(List.of(prefix + "sites", prefix + "products")).all().get();
      makeTopics(admin, "1000000");

      eventually(() -> assertThat(node.sites.byToken(token)).isEmpty());
      eventually(() -> node.call("GET", "/first", "").expect(404));
      eventually(() -> assertThat(node.call("PUT", "/first", PLAIN_SITE).status()).isIn(200, 201));
      eventually(
          () -> assertThat(node.call("PUT", "/first/products/b", MUG).status()).isIn(200, 201));
      assertThat(node.ids("first")).containsExactly("b");
      assertThat(node.sites.byId("first")).isPresent();
    }
  }

  @Test
  @Execution(CONCURRENT)
  void saysWhyItGetsNoTransactions(@TempDir Path folder, @TempDir Path other) throws Exception {
    var strict =
        Map.of(
            "transaction.state.log.replication.factor", "3",
            "authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
            "allow.everyone.if.no.acl.found", "true");
    var denial =
        new AclBinding(
            new ResourcePattern(ResourceType.TRANSACTIONAL_ID, "denied.", PatternType.PREFIXED),
            new AccessControlEntry("User:*", "*", AclOperation.ALL, AclPermissionType.DENY));
    try (var broker = EmbeddedKafka.start(folder, EmbeddedKafka.Node.onFreePorts(1), strict);
        var admin = Admin.create(Map.of("bootstrap.servers", broker.bootstrapServers()))) {
      admin.createAcls(List.of(denial)).all().get();
      eventually(
          () -> assertThat(admin.describeAcls(AclBindingFilter.ANY).values().get()).hasSize(1));
      var address = Map.of("HEADSTART_KAFKA_BOOTSTRAP_SERVERS", broker.bootstrapServers());
      try (var allowed = new Node(prefix, data, Clock.systemUTC(), address);
          var denied = new Node("denied.", other, Clock.systemUTC(), address)) {
        allowed.launchCatalog(List.of());
        denied.launchCatalog(List.of());

        assertThat(denied.fatal.get(2, TimeUnit.MINUTES))
            .contains("transactional id denied.catalog");
        eventually(
            () ->
                assertThat(allowed.service().waitingFor().orElseThrow())
                    .contains("transaction.state.log.replication.factor"));
        assertThat(allowed.fatal).isNotDone();
      }
    }
  }
}
