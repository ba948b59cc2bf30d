package dev.headstart.platform.kafka;

import java.time.Duration;
import java.util.Map;
import org.apache.kafka.common.config.TopicConfig;
import org.jspecify.annotations.Nullable;

/** The topics of one installation. {@link Kafka#name} gives their names. */
public enum Topic {
  /** One record for each site, by id. It has one partition, so all changes have one order. */
  SITES(null),
  /** The parts of products. A site's records share a partition. */
  PRODUCTS(null),
  /** Queries to prepare. */
  PREPARE(Duration.ofMinutes(10)),
  /** What shoppers did. */
  EVENTS(Duration.ofDays(30)),
  /** What the workers made of the events. */
  SIGNALS(null);

  private final @Nullable Duration retention;

  Topic(@Nullable Duration retention) {
    this.retention = retention;
  }

  boolean compacted() {
    return retention == null;
  }

  /** The settings that the topic is created with. */
  Map<String, String> settings() {
    if (retention == null) {
      return Map.of(
          TopicConfig.CLEANUP_POLICY_CONFIG,
          TopicConfig.CLEANUP_POLICY_COMPACT,
          TopicConfig.DELETE_RETENTION_MS_CONFIG,
          millis(Duration.ofDays(7)),
          TopicConfig.MIN_COMPACTION_LAG_MS_CONFIG,
          millis(Duration.ofHours(1)),
          // Without it, Kafka waits until half of the log is new, which on a quiet topic is never.
          TopicConfig.MAX_COMPACTION_LAG_MS_CONFIG,
          millis(Duration.ofHours(7)),
          // Only closed segments are compacted, and a new replica reads all that is not.
          TopicConfig.SEGMENT_MS_CONFIG,
          millis(Duration.ofHours(6)),
          TopicConfig.SEGMENT_BYTES_CONFIG,
          Integer.toString(128 << 20),
          TopicConfig.MAX_MESSAGE_BYTES_CONFIG,
          Integer.toString(Kafka.MAX_RECORD_BYTES));
    }
    return Map.of(
        TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_DELETE,
        TopicConfig.RETENTION_MS_CONFIG, millis(retention),
        TopicConfig.SEGMENT_MS_CONFIG, millis(this == PREPARE ? retention : Duration.ofDays(1)));
  }

  private static String millis(Duration duration) {
    return Long.toString(duration.toMillis());
  }
}
