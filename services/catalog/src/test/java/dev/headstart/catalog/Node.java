package dev.headstart.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headstart.catalog.http.AdminRoutes;
import dev.headstart.engine.ProductStore;
import dev.headstart.engine.StoredProduct;
import dev.headstart.engine.TestShop;
import dev.headstart.model.Json;
import dev.headstart.platform.PlatformConfig;
import dev.headstart.platform.TestSettings;
import dev.headstart.platform.http.Api;
import dev.headstart.platform.http.Reply;
import dev.headstart.platform.kafka.Kafka;
import dev.headstart.platform.kafka.Topic;
import dev.headstart.platform.room.Room;
import dev.headstart.platform.sites.Sites;
import dev.headstart.query.embed.Models;
import dev.headstart.replica.KafkaReplica;
import dev.headstart.replica.LogState;
import dev.headstart.replica.ReplicaSite;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.cumulative.CumulativeCounter;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.smallrye.mutiny.Uni;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;

/** What one process holds: a replica on real Kafka, and the catalog service once it is started. */
final class Node implements AutoCloseable {
  static final Duration WAIT = Duration.ofMinutes(2);
  private static final AtomicInteger PREFIXES = new AtomicInteger();

  final Kafka kafka;
  final KafkaReplica replica;
  private final Map<String, String> environment;
  private final Models models;
  final Sites sites;
  final CompletableFuture<String> fatal = new CompletableFuture<>();
  final Stock heap = new Stock("Memory is short.");
  final Stock disk = new Stock("The disk is full.");
  private final Meters meters = new Meters();
  private CatalogService service;

  /** The status and body of an admin call. */
  record Answer(int status, JsonNode json) {
    String error() {
      return json.path("error").asText();
    }

    JsonNode expect(int expected) {
      assertThat(status).as("status of %s", json).isEqualTo(expected);
      return json;
    }
  }

  Node(String prefix, Path data) {
    this(prefix, data, Clock.systemUTC(), Map.of());
  }

  Node(String prefix, Path data, Clock clock, Map<String, String> more) {
    this(
        prefix,
        data,
        clock,
        more,
        more.containsKey("HEADSTART_MODELS_DIR")
            ? new Models(Path.of(more.get("HEADSTART_MODELS_DIR")))
            : TestShop.MODELS);
  }

  Node(String prefix, Path data, Clock clock, Map<String, String> more, Models models) {
    environment =
        new HashMap<>(
            Map.of(
                "HEADSTART_KAFKA_BOOTSTRAP_SERVERS",
                Broker.address(),
                "HEADSTART_KAFKA_TOPIC_PREFIX",
                prefix,
                "HEADSTART_KAFKA_PARTITIONS",
                "1",
                "HEADSTART_DATA_DIR",
                data.toString(),
                "HEADSTART_ADMIN_TOKEN",
                AdminCall.TOKEN));
    environment.putAll(more);
    PlatformConfig config = TestSettings.platform(environment);
    kafka = new Kafka(config.kafka(), fatal::complete);
    this.models = models;
    sites = new Sites(kafka, config);
    replica =
        new KafkaReplica(
            kafka,
            data.resolve("index"),
            sites::serves,
            models,
            new Room(heap, disk, meters),
            clock,
            meters);
    replica.start();
  }

  static String newPrefix() {
    return "test" + PREFIXES.incrementAndGet() + ".";
  }

  static void eventually(ThrowingRunnable assertions) {
    Awaitility.await()
        .atMost(WAIT)
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(50))
        .pollInSameThread()
        .dontCatchUncaughtExceptions()
        .untilAsserted(assertions);
  }

  Node startCatalog() {
    return startCatalog(List.of());
  }

  /** {@code moreRoutes} stand for the beans that Quarkus would find. */
  Node startCatalog(List<AdminRoutes> moreRoutes) {
    launchCatalog(moreRoutes);
    eventually(() -> assertThat(service.waitingFor()).isEmpty());
    return this;
  }

  /** Does not wait for the service to be ready. */
  void launchCatalog(List<AdminRoutes> moreRoutes) {
    service =
        new CatalogService(
            TestSettings.read(CatalogConfig.class, environment),
            TestSettings.platform(environment),
            kafka,
            sites,
            replica,
            models,
            meters,
            moreRoutes);
  }

  CatalogService service() {
    return service;
  }

  /** Waits until the replica shows all that Kafka has. */
  Node current() throws InterruptedException {
    assertThat(kafka.awaitTopics(WAIT)).isTrue();
    LogState now = replica.look();
    eventually(
        () -> {
          assertThat(replica.knowsSitesAsOf(now) && replica.ready()).isTrue();
          for (ReplicaSite site : replica.sites()) {
            long end = now.end(site.stored().home().partition()).readable();
            assertThat(site.fault().isPresent() || site.awaitOffset(end - 1, WAIT)).isTrue();
          }
        });
    return this;
  }

  /** {@code target} is below {@code /admin/v1/sites}; single quotes in {@code body} are double. */
  Answer call(String method, String target, String body) {
    return answer(send(adminCall(method, target, body, CompletableFuture.completedFuture(null))));
  }

  /** An import whose request has begun, and whose body is still on its way. */
  record Upload(CompletableFuture<Void> sent, CompletableFuture<Answer> answer) {
    Answer finish() {
      sent.complete(null);
      return answer.join();
    }
  }

  /** Returns once the service has begun to receive the import, or has refused it. */
  Upload beginUpload(String target, String body) {
    var sent = new CompletableFuture<Void>();
    AdminCall call = adminCall("POST", target, body, sent);
    CompletableFuture<Answer> answer = inBackground(() -> answer(send(call)));
    CompletableFuture.anyOf(call.begun, answer).join();
    return new Upload(sent, answer);
  }

  static <T> CompletableFuture<T> inBackground(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, Thread::startVirtualThread);
  }

  private static AdminCall adminCall(
      String method, String target, String body, CompletableFuture<Void> sent) {
    return new AdminCall(
        method, "/admin/v1/sites" + target, body.replace('\'', '"').getBytes(UTF_8), sent);
  }

  private static Answer answer(Reply reply) {
    byte[] content = ((Reply.Bytes) reply.body()).content();
    return new Answer(
        reply.status(),
        content.length == 0 ? Json.MAPPER.nullNode() : Json.read(content, JsonNode.class));
  }

  Reply send(AdminCall call) {
    Api api = service.api();
    return Uni.createFrom()
        .<Reply>deferred(() -> api.handle(call))
        .onFailure()
        .recoverWithItem(failure -> api.failed(call, failure))
        .await()
        .atMost(WAIT);
  }

  List<String> ids(String site) {
    try (ProductStore catalogue =
        replica.acquire(site).orElseThrow(() -> new AssertionError(site + " is not served"))) {
      return catalogue.ids().stream().sorted().toList();
    }
  }

  StoredProduct stored(String site, String id) {
    try (ProductStore catalogue = replica.acquire(site).orElseThrow()) {
      return catalogue.stored(id).orElseThrow();
    }
  }

  int count(String name, String... tags) {
    return (int) meters.get("headstart." + name).tags(tags).counter().count();
  }

  int gauge(String name) {
    return (int) meters.get("headstart." + name).gauge().value();
  }

  /** Every committed record of a topic. */
  List<ConsumerRecord<String, byte[]>> log(Topic topic) {
    var records = new ArrayList<ConsumerRecord<String, byte[]>>();
    try (var consumer = kafka.consumer("test", Map.of("fetch.max.wait.ms", 10))) {
      consumer.assign(
          consumer.partitionsFor(kafka.name(topic)).stream()
              .map(info -> new TopicPartition(info.topic(), info.partition()))
              .toList());
      Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
      eventually(
          () -> {
            consumer.poll(Duration.ofMillis(100)).forEach(records::add);
            ends.forEach(
                (partition, end) ->
                    assertThat(consumer.position(partition)).isGreaterThanOrEqualTo(end));
          });
    }
    return records;
  }

  /** The keys of the products topic that compaction would keep. */
  Set<String> liveKeys() {
    var keys = new TreeSet<String>();
    for (var record : log(Topic.PRODUCTS)) {
      if (record.value() == null) {
        keys.remove(record.key());
      } else {
        keys.add(record.key());
      }
    }
    return keys;
  }

  /**
   * Makes background embedding wait after {@code products} more, which holds an import in place.
   */
  void holdEmbeddingAfter(int products) {
    meters.embeddings.drainPermits();
    meters.embeddings.release(products);
  }

  void releaseEmbedding() {
    meters.embeddings.drainPermits();
    meters.embeddings.release(Meters.PLENTY);
  }

  /** Makes Kafka's answer to the next write go missing, after Kafka has stored it. */
  void loseNextConfirmation() {
    meters.loseConfirmation.set(true);
  }

  private static final class Meters extends SimpleMeterRegistry {
    final AtomicBoolean loseConfirmation = new AtomicBoolean();
    static final int PLENTY = 1_000_000;
    final Semaphore embeddings = new Semaphore(PLENTY);

    @Override
    protected Counter newCounter(Meter.Id id) {
      return new CumulativeCounter(id) {
        @Override
        public void increment(double amount) {
          if (id.getName().endsWith("embedded")
              && Thread.currentThread().getName().startsWith("embed-")) {
            embeddings.acquireUninterruptibly();
          }
          if (id.getName().endsWith("catalog.records") && loseConfirmation.getAndSet(false)) {
            throw new KafkaException("the answer was lost");
          }
          super.increment(amount);
        }
      };
    }
  }

  @Override
  public void close() {
    if (service != null) {
      service.close();
    }
    replica.close();
    sites.close();
    kafka.close();
    releaseEmbedding();
  }
}
