package dev.headstart.embedded;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.utils.Exit;
import org.jspecify.annotations.Nullable;

/**
 * The only broker of an installation, inside the process that serves its searches. It has what it
 * acknowledges on disk. Where Kafka would end the process, as on a full disk, only the broker
 * stops, and it comes back at the same address. A process can have one.
 */
public final class SupervisedKafka implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(SupervisedKafka.class.getName());
  private static final Duration LOOK_EVERY = Duration.ofMillis(250);
  private static final Duration RETRY = Duration.ofSeconds(10);

  private static final Map<String, String> SETTINGS =
      Map.of(
          // No other broker has a copy. This also covers the log that commits transactions.
          "log.flush.interval.messages", "1",
          // There is nobody to hand over to, and a failed controller would be awaited for minutes.
          "controlled.shutdown.enable", "false");

  private final Path folder;
  private final EmbeddedKafka.Node node = EmbeddedKafka.Node.onFreePorts(1);
  private @Nullable EmbeddedKafka running;
  private volatile boolean failed;
  private volatile boolean closed;

  /** Returns when the broker takes requests. */
  public SupervisedKafka(Path folder) {
    this.folder = folder;
    Exit.Procedure stopOnlyKafka =
        (_, _) -> {
          failed = true;
          throw new IllegalStateException("Kafka cannot go on");
        };
    Exit.setHaltProcedure(stopOnlyKafka);
    Exit.setExitProcedure(stopOnlyKafka);
    running = EmbeddedKafka.start(folder, node, SETTINGS);
  }

  public String bootstrapServers() {
    return node.address();
  }

  /** Whether the broker has met a fault that it cannot go on from. */
  public boolean failed() {
    return failed;
  }

  /** Leaves the flushing of these topics to the system, which saves their writers the wait. */
  public void flushLazily(List<String> topics) throws IOException, InterruptedException {
    Collection<AlterConfigOp> never =
        List.of(
            new AlterConfigOp(
                new ConfigEntry(
                    TopicConfig.FLUSH_MESSAGES_INTERVAL_CONFIG, Long.toString(Long.MAX_VALUE)),
                AlterConfigOp.OpType.SET));
    try (var admin =
        Admin.create(Map.of(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG, node.address()))) {
      admin
          .incrementalAlterConfigs(
              topics.stream()
                  .collect(
                      Collectors.toMap(
                          topic -> new ConfigResource(ConfigResource.Type.TOPIC, topic),
                          _ -> never)))
          .all()
          .get();
    } catch (ExecutionException e) {
      throw new IOException("Cannot configure Kafka's topics: " + e.getMessage(), e);
    }
  }

  /** From now on, restarts a failed broker, and keeps it stopped while there is an obstacle. */
  public void supervise(Supplier<Optional<String>> obstacle) {
    Thread.ofPlatform()
        .daemon()
        .name("kafka-supervisor")
        .start(
            () -> {
              try {
                while (!closed) {
                  Thread.sleep(tend(obstacle.get()));
                }
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              }
            });
  }

  /** Gives the time until the next look. */
  private synchronized Duration tend(Optional<String> obstacle) {
    try {
      if (running != null && (failed || obstacle.isPresent())) {
        LOG.log(
            Level.WARNING,
            "Kafka stops for now, so searches go on and nothing is written. "
                + obstacle.orElse("It has failed, and will be started again."));
        stop();
      } else if (running == null && obstacle.isEmpty() && !closed) {
        failed = false;
        running = EmbeddedKafka.start(folder, node, SETTINGS);
        LOG.log(Level.WARNING, "Kafka runs again.");
      }
      return LOOK_EVERY;
    } catch (IOException | RuntimeException e) {
      LOG.log(Level.ERROR, "Cannot restart Kafka, and will keep trying.", e);
      return RETRY;
    }
  }

  private void stop() throws IOException {
    EmbeddedKafka stopping = running;
    running = null;
    try {
      if (stopping != null) {
        stopping.close();
      }
    } finally {
      if (failed) {
        // A log may end in half a record, which Kafka looks for only if this file is missing.
        Files.deleteIfExists(folder.resolve(".kafka_cleanshutdown"));
      }
    }
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    stop();
  }
}
