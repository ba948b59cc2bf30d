package dev.headstart.platform.kafka;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.headstart.platform.PlatformConfig.KafkaSettings;
import dev.headstart.platform.observe.Causes;
import dev.headstart.platform.observe.ThrottledLog;
import io.quarkus.runtime.configuration.ConfigurationException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.InvalidConfigurationException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.jboss.logging.Logger;

/**
 * Creates the missing topics and checks the others, trying until Kafka can be reached. Its thread
 * then goes on to watch them.
 */
final class TopicSetup {
  private static final Logger LOG = Logger.getLogger(TopicSetup.class);

  private static final Duration PAUSE = Duration.ofMillis(250);

  /** The names of the settings to create a topic with. Hosted services allow only some. */
  private static final List<Predicate<String>> TIERS =
      List.of(
          _ -> true,
          Set.of(
                  TopicConfig.CLEANUP_POLICY_CONFIG,
                  TopicConfig.RETENTION_MS_CONFIG,
                  TopicConfig.MAX_MESSAGE_BYTES_CONFIG)
              ::contains,
          TopicConfig.CLEANUP_POLICY_CONFIG::equals);

  private final KafkaSettings settings;
  private final Function<Topic, String> names;
  private final Supplier<Admin> admins;
  private final Consumer<String> onFatal;
  private final TopicWatch watch;
  private final CountDownLatch done = new CountDownLatch(1);
  private final Thread thread =
      Thread.ofPlatform().daemon().name("headstart-topics").unstarted(this::run);

  TopicSetup(
      KafkaSettings settings,
      Function<Topic, String> names,
      Supplier<Admin> admins,
      Consumer<String> onFatal) {
    this.settings = settings;
    this.names = names;
    this.admins = admins;
    this.onFatal = onFatal;
    watch = new TopicWatch(names);
  }

  void start() {
    thread.start();
  }

  void stop() {
    thread.interrupt();
  }

  boolean done() {
    return done.getCount() == 0;
  }

  void await() throws InterruptedException {
    done.await();
  }

  boolean await(Duration timeout) throws InterruptedException {
    return done.await(timeout.toNanos(), TimeUnit.NANOSECONDS);
  }

  TopicDescription description(Topic topic) {
    return watch.get(topic);
  }

  private void run() {
    var warnings = new ThrottledLog(LOG);
    try {
      while (!attempt(warnings)) {
        Thread.sleep(PAUSE);
      }
      done.countDown();
      watch.run(admins);
    } catch (ConfigurationException e) {
      onFatal.accept(String.valueOf(e.getMessage()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean attempt(ThrottledLog warnings) throws InterruptedException {
    Admin admin = null;
    try {
      admin = admins.get();
      createMissing(admin);
      check(admin);
      return true;
    } catch (ExecutionException | KafkaException e) {
      Throwable cause = requireNonNullElse(e.getCause(), e);
      if (Kafka.refuses(e) || refusesSettings(e)) {
        throw new ConfigurationException(
            "Kafka at " + settings.bootstrapServers() + " refused Headstart: " + Causes.describe(e),
            cause);
      }
      // A topic that was just created takes a moment to reach every broker.
      if (!(cause instanceof UnknownTopicOrPartitionException
          || cause instanceof TopicExistsException)) {
        warnings.warn(
            "Waiting for Kafka at " + settings.bootstrapServers() + ": " + Causes.describe(e));
      }
      return false;
    } finally {
      if (admin != null) {
        admin.close(Duration.ZERO);
      }
    }
  }

  private void createMissing(Admin admin) throws ExecutionException, InterruptedException {
    Map<String, KafkaFuture<TopicDescription>> found = watch.describe(admin);
    var missing = new ArrayList<Topic>();
    for (Topic topic : Topic.values()) {
      if (watch.find(found, topic).isEmpty()) {
        missing.add(topic);
      }
    }
    if (missing.isEmpty()) {
      return;
    }
    if (!settings.createTopics()) {
      throw new ConfigurationException(
          "HEADSTART_KAFKA_CREATE_TOPICS is false, and these topics are missing: "
              + missing.stream()
                  .map(topic -> names.apply(topic) + " " + new TreeMap<>(topic.settings()))
                  .collect(Collectors.joining(", ")));
    }
    int brokers = admin.describeCluster().nodes().get().size();
    short replicas = settings.replicationFactor().orElse((short) Math.min(3, brokers));
    create(admin, missing, replicas, 0);
  }

  /** Asks for the settings of {@code tier}, and for fewer where Kafka refuses those. */
  private void create(Admin admin, List<Topic> topics, short replicas, int tier)
      throws ExecutionException, InterruptedException {
    Map<String, KafkaFuture<Void>> results =
        admin
            .createTopics(
                topics.stream().map(topic -> newTopic(topic, replicas, TIERS.get(tier))).toList())
            .values();
    var refused = new ArrayList<Topic>();
    for (Topic topic : topics) {
      try {
        requireNonNull(results.get(names.apply(topic))).get();
      } catch (ExecutionException e) {
        if (!refusesSettings(e) || tier == TIERS.size() - 1) {
          throw e;
        }
        LOG.warnf(
            "Kafka refused the settings of the topic %s, so fewer are tried: %s",
            names.apply(topic), Causes.describe(e));
        refused.add(topic);
      }
    }
    if (!refused.isEmpty()) {
      create(admin, refused, replicas, tier + 1);
    }
  }

  private static boolean refusesSettings(Exception failure) {
    Throwable cause = failure.getCause();
    // Not its subclasses, which are about credentials or about brokers that may yet come up.
    return cause instanceof PolicyViolationException
        || (cause != null && cause.getClass() == InvalidConfigurationException.class);
  }

  private NewTopic newTopic(Topic topic, short replicas, Predicate<String> asked) {
    var config = new HashMap<>(topic.settings());
    config.put(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG, replicas >= 3 ? "2" : "1");
    config.keySet().removeIf(asked.negate());
    return new NewTopic(
            names.apply(topic), topic == Topic.SITES ? 1 : settings.partitions(), replicas)
        .configs(config);
  }

  private void check(Admin admin) throws ExecutionException, InterruptedException {
    Map<String, KafkaFuture<TopicDescription>> found = watch.describe(admin);
    Map<ConfigResource, Config> configs =
        admin
            .describeConfigs(Arrays.stream(Topic.values()).map(this::resource).toList())
            .all()
            .get();
    var faults = new ArrayList<String>();
    for (Topic topic : Topic.values()) {
      TopicDescription description = requireNonNull(found.get(names.apply(topic))).get();
      var check = new TopicCheck(topic, description, requireNonNull(configs.get(resource(topic))));
      faults.addAll(check.faults());
      check.risks().forEach(LOG::warn);
      watch.saw(topic, description);
    }
    if (!faults.isEmpty()) {
      throw new ConfigurationException(String.join(" ", faults));
    }
  }

  private ConfigResource resource(Topic topic) {
    return new ConfigResource(ConfigResource.Type.TOPIC, names.apply(topic));
  }
}
