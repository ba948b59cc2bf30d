package dev.headstart.platform.kafka;

import static java.util.Objects.requireNonNull;

import dev.headstart.platform.observe.Causes;
import dev.headstart.platform.observe.ThrottledLog;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.jboss.logging.Logger;

/**
 * Notices when a topic is deleted and made again, which a consumer does not, and warns while Kafka
 * or a topic is missing.
 */
final class TopicWatch {
  private static final Logger LOG = Logger.getLogger(TopicWatch.class);
  private static final int ANSWER_MILLIS = 10_000;
  private static final Duration PAUSE = Duration.ofSeconds(2);

  private final Function<Topic, String> names;
  private final Map<Topic, TopicDescription> firstSeen = new ConcurrentHashMap<>();

  TopicWatch(Function<Topic, String> names) {
    this.names = names;
  }

  /** The topic as it was when its present id was first seen. */
  TopicDescription get(Topic topic) {
    return requireNonNull(firstSeen.get(topic), "The topics are not set up yet");
  }

  /** Asks Kafka about every topic. The answers are by name. */
  Map<String, KafkaFuture<TopicDescription>> describe(Admin admin) {
    return admin
        .describeTopics(
            Arrays.stream(Topic.values()).map(names).toList(),
            new DescribeTopicsOptions().timeoutMs(ANSWER_MILLIS))
        .topicNameValues();
  }

  void saw(Topic topic, TopicDescription now) {
    TopicDescription before = firstSeen.putIfAbsent(topic, now);
    if (before != null && !before.topicId().equals(now.topicId())) {
      LOG.warnf("The topic %s was made anew, and is read again from its start", now.name());
      firstSeen.put(topic, now);
    }
  }

  /** Watches until the thread is interrupted. */
  void run(Supplier<Admin> admins) throws InterruptedException {
    var warnings = new ThrottledLog(LOG);
    while (true) {
      try {
        // A client stays bound to the first cluster it met, so each failure brings a new one.
        watchWith(admins.get(), warnings);
      } catch (ExecutionException | KafkaException e) {
        warnings.warn("Kafka does not describe Headstart's topics: " + Causes.describe(e));
        Thread.sleep(PAUSE);
      }
    }
  }

  private void watchWith(Admin admin, ThrottledLog warnings)
      throws ExecutionException, InterruptedException {
    try {
      while (true) {
        Map<String, KafkaFuture<TopicDescription>> found = describe(admin);
        for (Topic topic : Topic.values()) {
          find(found, topic)
              .ifPresentOrElse(
                  now -> saw(topic, now),
                  () ->
                      warnings.warn(
                          "The topic "
                              + names.apply(topic)
                              + " is missing. Make it again, or restart a service."));
        }
        Thread.sleep(PAUSE);
      }
    } finally {
      admin.close(Duration.ZERO);
    }
  }

  /** One of the answers of {@link #describe}; empty if there is no such topic. */
  Optional<TopicDescription> find(Map<String, KafkaFuture<TopicDescription>> found, Topic topic)
      throws ExecutionException, InterruptedException {
    try {
      return Optional.of(requireNonNull(found.get(names.apply(topic))).get());
    } catch (ExecutionException e) {
      if (e.getCause() instanceof UnknownTopicOrPartitionException) {
        return Optional.empty();
      }
      throw e;
    }
  }
}
