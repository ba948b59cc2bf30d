package dev.headstart.catalog.log;

import dev.headstart.catalog.failure.CatalogException;
import dev.headstart.platform.Readiness;
import dev.headstart.platform.kafka.Kafka;
import dev.headstart.platform.kafka.Topic;
import dev.headstart.platform.room.Need;
import dev.headstart.replica.KafkaReplica;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The one writer of the sites and products topics. It keeps a {@link WriteSession} open, and starts
 * each only once the replica shows all that earlier ones stored.
 */
public final class CatalogLog implements Readiness, AutoCloseable {
  private static final Logger LOG = Logger.getLogger(CatalogLog.class);
  private static final Duration RETRY = Duration.ofMillis(500);
  private static final Duration CATCH_UP_WAIT = Duration.ofSeconds(30);

  /** How long a call waits for a session: longer while the process starts. */
  private static final Duration FIRST_SESSION_WAIT = Duration.ofSeconds(10);

  private static final Duration SESSION_WAIT = Duration.ofSeconds(2);

  private final Kafka kafka;
  private final KafkaReplica replica;
  private final Counter written;
  private final Counter failures;
  private volatile @Nullable Thread keeper;
  private volatile @Nullable WriteSession session;

  public CatalogLog(Kafka kafka, KafkaReplica replica, MeterRegistry registry) {
    this.kafka = kafka;
    this.replica = replica;
    written = registry.counter("headstart.catalog.records");
    failures = registry.counter("headstart.catalog.write.failures");
  }

  /** Connects in the background. {@code onSession} runs at the start of every session. */
  public void start(Runnable onSession) {
    keeper = Thread.ofPlatform().daemon().name("catalog-log").start(() -> keepSession(onSession));
  }

  /**
   * The open session.
   *
   * @throws CatalogException if there is none soon
   */
  public WriteSession session() throws InterruptedException {
    // First, because a full disk can also be why Kafka is away.
    CatalogException.checkRoom(replica.room().diskShortage(Need.UPKEEP));
    Duration wait = session == null ? FIRST_SESSION_WAIT : SESSION_WAIT;
    replica.await(() -> holds(WriteSession::isOpen) || fenced(), wait);
    WriteSession current = session;
    if (current == null) {
      throw CatalogException.unavailable(
          "The catalog service has not yet caught up with Kafka. Try again shortly.");
    }
    current.checkOpen();
    return current;
  }

  public String topic(Topic topic) {
    return kafka.name(topic);
  }

  private void keepSession(Runnable onSession) {
    try {
      kafka.awaitTopics();
      while (!fenced()) {
        try {
          runSession(onSession);
        } catch (RuntimeException e) {
          LOG.debug("Cannot write to Kafka yet", e);
          Thread.sleep(RETRY);
        }
      }
      LOG.error(
          "Another catalog service has taken over. This one writes nothing more until it is restarted.");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void runSession(Runnable onSession) throws InterruptedException {
    // A catalog service that is still running keeps writing until this one can take over.
    if (!replica.await(replica::ready, CATCH_UP_WAIT)) {
      return;
    }
    var next = new WriteSession(kafka, written, failures);
    try {
      while (!replica.awaitCurrent(CATCH_UP_WAIT)) {
        LOG.info("Writes wait for the indexes to catch up with Kafka");
      }
      session = next;
      onSession.run();
      next.awaitEnd();
    } finally {
      next.end();
    }
  }

  private boolean fenced() {
    return holds(WriteSession::fenced);
  }

  private boolean holds(Predicate<WriteSession> test) {
    WriteSession current = session;
    return current != null && test.test(current);
  }

  @Override
  public Optional<String> waitingFor() {
    if (session == null) {
      return Optional.of("the right to write to Kafka");
    }
    return fenced()
        ? Optional.of("a restart: another catalog service has taken over")
        : Optional.empty();
  }

  @Override
  public void close() {
    Thread thread = keeper;
    if (thread != null) {
      thread.interrupt();
    }
  }
}
