package dev.headstart.platform;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Pattern;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The settings that all services share. docs/configuration.md describes each. */
@ConfigMapping(prefix = "headstart")
public interface PlatformConfig {
  /** The only sites that this process searches or prepares for; absent, all. */
  Optional<Set<String>> sites();

  /** Where this process keeps its indexes and temporary files. */
  @WithDefault("data")
  Path dataDir();

  /** How many entries the proxies in front of this process append to X-Forwarded-For. */
  @WithDefault("0")
  @Min(0)
  int trustedProxies();

  KafkaSettings kafka();

  RedisSettings redis();

  LimitSettings limits();

  TracingSettings tracing();

  /** How to reach Kafka, and the shape of the topics that are missing. */
  interface KafkaSettings {
    @WithDefault("localhost:9092")
    String bootstrapServers();

    @WithDefault("headstart.")
    @Pattern(regexp = "[A-Za-z0-9._-]{1,200}")
    String topicPrefix();

    @WithDefault("true")
    boolean createTopics();

    @WithDefault("6")
    @Min(1)
    int partitions();

    /** Absent, three, or the number of brokers if that is less. */
    Optional<@Min(1) Short> replicationFactor();

    Optional<String> securityProtocol();

    Optional<String> saslMechanism();

    Optional<String> username();

    Optional<String> password();

    /** PEM certificates to trust in place of the JDK's. */
    Optional<Path> caFile();

    /** A Kafka client properties file, for all that the settings above cannot say. */
    Optional<Path> configFile();
  }

  /** How to reach Redis. The base properties hand the rest straight to the Quarkus client. */
  interface RedisSettings {
    @WithDefault("redis://localhost:6379")
    List<String> url();

    /** PEM certificates to trust in place of the JDK's. */
    Optional<Path> caFile();

    /** The longest that a search waits for Redis. */
    @WithDefault("40ms")
    Duration timeout();
  }

  /** Bounds on the work that one process takes on. */
  interface LimitSettings {
    /** Requests a second for one site; 0 is no limit. */
    @WithDefault("0")
    @Min(0)
    int siteRate();

    /** Requests a second for one client address on one site; 0 is no limit. */
    @WithDefault("0")
    @Min(0)
    int clientRate();

    /** How much of its rate an idle site or client may spend at once. */
    @WithDefault("2s")
    Duration burst();

    /** The most that one site may hold. Absent, one for each processor. */
    Optional<@Min(1) Integer> searchThreads();

    @WithDefault("512")
    @Min(1)
    int searchQueue();

    @WithDefault("1s")
    Duration searchQueueWait();

    @WithDefault("5s")
    Duration searchDeadline();

    /** The largest reply to a search. */
    @WithDefault("33554432")
    @Min(1)
    int replyBytes();

    /** The memory that one call may hold. Absent, a sixteenth of the heap, and at least 32 MiB. */
    Optional<@Min(1) Long> callMemoryBytes();

    @WithDefault("4096")
    @Min(1)
    int prepareQueue();
  }

  /** Where traces go. */
  interface TracingSettings {
    /** An OTLP/HTTP traces URL; absent, nothing is traced. */
    Optional<URI> endpoint();

    /** The value of the Authorization header sent to the endpoint. */
    Optional<String> authorization();

    @WithDefault("1")
    @DecimalMin("0")
    @DecimalMax("1")
    double sampleRatio();
  }
}
