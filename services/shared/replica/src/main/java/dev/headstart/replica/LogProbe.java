package dev.headstart.replica;

import static java.util.Objects.requireNonNull;

import dev.headstart.platform.kafka.Kafka;
import dev.headstart.platform.kafka.Topic;
import dev.headstart.replica.LogState.End;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.jspecify.annotations.Nullable;

/** Asks Kafka for the {@link LogState}. Safe on any thread. */
final class LogProbe implements AutoCloseable {
  private static final int TIMEOUT_SECONDS = 10;

  /** Kafka's own default, for a cluster that does not tell its retention of tombstones. */
  private static final Duration USUAL_RETENTION = Duration.ofDays(1);

  private final Kafka kafka;
  private final Clock clock;
  private volatile @Nullable Admin admin;
  private volatile boolean closed;
  private long looks;
  private volatile @Nullable LogState latest;

  LogProbe(Kafka kafka, Clock clock) {
    this.kafka = kafka;
    this.clock = clock;
  }

  /** The result of the last look that succeeded. */
  Optional<LogState> latest() {
    return Optional.ofNullable(latest);
  }

  /**
   * Looks now.
   *
   * @throws KafkaException if Kafka does not answer in time, or a topic is missing
   */
  synchronized LogState look() throws InterruptedException {
    if (closed) {
      throw new KafkaException("the replica is closed");
    }
    Admin client = admin;
    if (client == null) {
      client = kafka.admin("replica-probe");
      admin = client;
    }
    try {
      LogState state = look(client);
      latest = state;
      return state;
    } catch (ExecutionException | TimeoutException e) {
      // A client stays bound to the first cluster it met; the next one may be another.
      admin = null;
      client.close(Duration.ZERO);
      throw new KafkaException("Kafka did not describe the topics", e);
    }
  }

  private LogState look(Admin client)
      throws ExecutionException, TimeoutException, InterruptedException {
    Instant at = clock.instant();
    var described =
        client
            .describeTopics(List.of(kafka.name(Topic.SITES), kafka.name(Topic.PRODUCTS)))
            .allTopicNames()
            .get(TIMEOUT_SECONDS, TimeUnit.SECONDS);
    TopicDescription sites = requireNonNull(described.get(kafka.name(Topic.SITES)));
    TopicDescription products = requireNonNull(described.get(kafka.name(Topic.PRODUCTS)));
    var resource = new ConfigResource(ConfigResource.Type.TOPIC, kafka.name(Topic.PRODUCTS));
    var config =
        requireNonNull(
            client
                .describeConfigs(List.of(resource))
                .all()
                .get(TIMEOUT_SECONDS, TimeUnit.SECONDS)
                .get(resource));
    Duration retention =
        Duration.ofMillis(
            number(config, TopicConfig.DELETE_RETENTION_MS_CONFIG, USUAL_RETENTION.toMillis()));
    int maxRecordBytes =
        (int)
            Math.min(
                Kafka.MAX_RECORD_BYTES,
                number(config, TopicConfig.MAX_MESSAGE_BYTES_CONFIG, Kafka.MAX_RECORD_BYTES));
    String origin =
        client.describeCluster().clusterId().get(TIMEOUT_SECONDS, TimeUnit.SECONDS)
            + "/"
            + products.topicId();
    Map<Integer, End> productEnds = ends(client, products);
    End sitesEnd = ends(client, sites).getOrDefault(0, End.EMPTY);
    return new LogState(
        ++looks,
        at,
        origin,
        sites.topicId().toString(),
        retention,
        maxRecordBytes,
        productEnds,
        sitesEnd);
  }

  private static long number(Config config, String name, long otherwise) {
    return Optional.ofNullable(config.get(name))
        .map(ConfigEntry::value)
        .map(Long::parseLong)
        .orElse(otherwise);
  }

  private static Map<Integer, End> ends(Admin client, TopicDescription topic)
      throws ExecutionException, TimeoutException, InterruptedException {
    Map<Integer, Long> readable = ends(client, topic, IsolationLevel.READ_COMMITTED);
    var ends = new HashMap<Integer, End>();
    ends(client, topic, IsolationLevel.READ_UNCOMMITTED)
        .forEach(
            (partition, written) ->
                ends.put(partition, new End(requireNonNull(readable.get(partition)), written)));
    return Map.copyOf(ends);
  }

  private static Map<Integer, Long> ends(Admin client, TopicDescription topic, IsolationLevel level)
      throws ExecutionException, TimeoutException, InterruptedException {
    var wanted = new HashMap<TopicPartition, OffsetSpec>();
    topic
        .partitions()
        .forEach(
            info ->
                wanted.put(
                    new TopicPartition(topic.name(), info.partition()), OffsetSpec.latest()));
    var ends = new HashMap<Integer, Long>();
    client
        .listOffsets(wanted, new ListOffsetsOptions(level))
        .all()
        .get(TIMEOUT_SECONDS, TimeUnit.SECONDS)
        .forEach((partition, info) -> ends.put(partition.partition(), info.offset()));
    return ends;
  }

  /** Also ends a look that is under way. */
  @Override
  public void close() {
    closed = true;
    Admin client = admin;
    if (client != null) {
      client.close(Duration.ZERO);
    }
  }
}
