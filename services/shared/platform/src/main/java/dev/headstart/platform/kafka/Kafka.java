package dev.headstart.platform.kafka;

import dev.headstart.platform.PlatformConfig;
import dev.headstart.platform.Readiness;
import dev.headstart.platform.observe.Causes;
import io.quarkus.runtime.Quarkus;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jboss.logging.Logger;

/**
 * Makes Kafka clients with the operator's address and credentials, and sees to the topics. Wait for
 * {@link #awaitTopics} before using a client, or a broker may create a topic with its defaults.
 */
@Singleton
public final class Kafka implements Readiness, AutoCloseable {
  /** The largest record that the compacted topics take. */
  public static final int MAX_RECORD_BYTES = 8 << 20;

  private static final Logger LOG = Logger.getLogger(Kafka.class);

  private final String prefix;
  private final Map<String, String> connection;
  private final TopicSetup setup;
  private final Consumer<String> onFatal;

  @Inject
  Kafka(PlatformConfig config) {
    this(
        config.kafka(),
        fault -> {
          LOG.fatal(fault);
          Quarkus.asyncExit(1);
        });
  }

  /** {@code onFatal} hears of a fault that only the operator can put right. */
  public Kafka(PlatformConfig.KafkaSettings settings, Consumer<String> onFatal) {
    this.onFatal = onFatal;
    prefix = settings.topicPrefix();
    connection = ClientProperties.of(settings);
    setup = new TopicSetup(settings, this::name, () -> admin("topics"), onFatal);
    setup.start();
  }

  public String name(Topic topic) {
    return prefixed(topic.name().toLowerCase(Locale.ROOT));
  }

  /** A group or transactional id that no other installation on the cluster uses. */
  public String prefixed(String id) {
    return prefix + id;
  }

  /** Blocks until every topic exists and has been checked. */
  public void awaitTopics() throws InterruptedException {
    setup.await();
  }

  /** As {@link #awaitTopics()}; false when the time ran out. */
  public boolean awaitTopics(Duration timeout) throws InterruptedException {
    return setup.await(timeout);
  }

  /** How many partitions the topic had when it was first seen. Only after {@link #awaitTopics}. */
  public int partitions(Topic topic) {
    return setup.description(topic).partitions().size();
  }

  /** It changes, within seconds, when the topic is deleted and made again. */
  Uuid id(Topic topic) {
    return setup.description(topic).topicId();
  }

  /** Whether Kafka turned away the credentials, or they lack a right. */
  public static boolean refuses(Throwable failure) {
    return Causes.include(failure, AuthenticationException.class)
        || Causes.include(failure, AuthorizationException.class);
  }

  /** Ends the process over a fault that only the operator can put right. */
  public void giveUp(String fault) {
    onFatal.accept(fault);
  }

  /** All of the topic's {@link #partitions}, for a consumer that is in no group. */
  public List<TopicPartition> topicPartitions(Topic topic) {
    return IntStream.range(0, partitions(topic))
        .mapToObj(number -> new TopicPartition(name(topic), number))
        .toList();
  }

  /**
   * A producer with no linger that waits for all in-sync replicas, unless {@code overrides} differ.
   */
  public KafkaProducer<String, byte[]> producer(String client, Map<String, ?> overrides) {
    Map<String, ?> defaults =
        Map.of(
            ProducerConfig.ACKS_CONFIG,
            "all",
            ProducerConfig.LINGER_MS_CONFIG,
            0,
            ProducerConfig.MAX_REQUEST_SIZE_CONFIG,
            MAX_RECORD_BYTES);
    return new KafkaProducer<>(
        properties(client, defaults, overrides), new StringSerializer(), new ByteArraySerializer());
  }

  /**
   * A consumer of committed records, from the start, in no group, unless {@code overrides} differ.
   */
  public KafkaConsumer<String, byte[]> consumer(String client, Map<String, ?> overrides) {
    Map<String, ?> defaults =
        Map.of(
            ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG,
            false,
            ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG,
            false,
            ConsumerConfig.AUTO_OFFSET_RESET_CONFIG,
            "earliest",
            ConsumerConfig.ISOLATION_LEVEL_CONFIG,
            "read_committed");
    return new KafkaConsumer<>(
        properties(client, defaults, overrides),
        new StringDeserializer(),
        new ByteArrayDeserializer());
  }

  public Admin admin(String client) {
    return Admin.create(properties(client, Map.of(), Map.of()));
  }

  private Map<String, Object> properties(
      String client, Map<String, ?> defaults, Map<String, ?> overrides) {
    var properties = new HashMap<String, Object>(connection);
    properties.put(CommonClientConfigs.CLIENT_ID_CONFIG, prefixed(client));
    properties.putAll(defaults);
    properties.putAll(overrides);
    return properties;
  }

  @Override
  public Optional<String> waitingFor() {
    return setup.done() ? Optional.empty() : Optional.of("Kafka's topics");
  }

  @PreDestroy
  @Override
  public void close() {
    setup.stop();
  }
}
