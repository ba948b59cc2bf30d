package dev.headstart.catalog.log;

import dev.headstart.catalog.failure.CatalogException;
import dev.headstart.platform.Readiness;
import dev.headstart.platform.kafka.Kafka;
import dev.headstart.platform.kafka.Topic;
import dev.headstart.platform.observe.Causes;
import dev.headstart.platform.observe.ThrottledLog;
import dev.headstart.platform.room.Need;
import dev.headstart.replica.KafkaReplica;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.apache.kafka.common.KafkaException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The one writer of the sites and products topics. It keeps a {@link WriteSession} open, and starts
 * each only once the replica shows the sites that earlier ones stored. Their products are awaited
 * by each site's writer.
 */
public final class CatalogLog implements Readiness, AutoCloseable {
  private static final Logger LOG = Logger.getLogger(CatalogLog.class);
  private static final Duration RETRY = Duration.ofMillis(500);
  private static final Duration USUAL_CATCH_UP = Duration.ofSeconds(30);
  private static final String KAFKA_AWAY = "Kafka, which is not available";
  private static final String UNCONFIRMED = "Kafka, which did not confirm a write";
  private static final String NO_TRANSACTIONS =
      "Kafka to allow transactions: it answers, but its transaction log may need more brokers than are up (transaction.state.log.replication.factor and transaction.state.log.min.isr)";

  /** How long a call waits for a session: longer while the process starts. */
  private static final Duration FIRST_SESSION_WAIT = Duration.ofSeconds(10);

  private static final Duration SESSION_WAIT = Duration.ofSeconds(2);

  private final Kafka kafka;
  private final KafkaReplica replica;
  private final Counter written;
  private final Counter failures;
  private volatile @Nullable Thread keeper;
  private volatile @Nullable WriteSession session;
  private final ThrottledLog warnings = new ThrottledLog(LOG);

  /** What writes wait for while no session is open. */
  private volatile String obstacle = KAFKA_AWAY;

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
    if (current == null || !current.isOpen()) {
      throw fenced() ? WriteSession.takenOver() : CatalogException.waitingFor(obstacle);
    }
    return current;
  }

  public String topic(Topic topic) {
    return kafka.name(topic);
  }

  private void keepSession(Runnable onSession) {
    try {
      kafka.awaitTopics();
      obstacle = "the right to write to Kafka";
      while (!fenced()) {
        try {
          runSession(onSession);
        } catch (RuntimeException e) {
          if (Thread.currentThread().isInterrupted()) {
            return;
          }
          if (Kafka.refuses(e)) {
            obstacle = "the right to write, which Kafka refuses";
            if (session == null) {
              kafka.giveUp(
                  "Kafka refused the catalog service, which needs Write on the transactional id "
                      + kafka.prefixed("catalog")
                      + ": "
                      + Causes.describe(e));
              return;
            }
          }
          warnings.warn("Writes wait for " + obstacle + ". " + Causes.describe(e));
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
    catchUp(() -> session == null ? replica.ready() : !replica.outdated());
    WriteSession next = connect();
    try {
      catchUp(() -> replica.knowsSitesAsOf(next.start()) || !replica.isStill(next.start()));
      if (!replica.isStill(next.start())) {
        return;
      }
      session = next;
      obstacle = UNCONFIRMED;
      onSession.run();
      while (!next.awaitEnd(RETRY) && replica.isStill(next.start())) {
        // In topics that were made again, the session's offsets would mean nothing.
      }
    } finally {
      next.end();
    }
  }

  private WriteSession connect() throws InterruptedException {
    try {
      return new WriteSession(kafka, replica, written, failures);
    } catch (KafkaException e) {
      obstacle = answers() ? NO_TRANSACTIONS : KAFKA_AWAY;
      throw e;
    }
  }

  private boolean answers() throws InterruptedException {
    try {
      var _ = replica.look();
      return true;
    } catch (KafkaException e) {
      return false;
    }
  }

  private void catchUp(BooleanSupplier done) throws InterruptedException {
    long quietUntil = System.nanoTime() + USUAL_CATCH_UP.toNanos();
    while (!replica.await(done, SESSION_WAIT)) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      obstacle = replica.obstacle();
      if (System.nanoTime() - quietUntil > 0) {
        warnings.warn("Writes wait for " + obstacle);
      }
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
    if (fenced()) {
      return Optional.of("a restart: another catalog service has taken over");
    }
    // Like a search replica, it goes on serving reads while Kafka is away.
    boolean serving =
        session != null
            && (holds(WriteSession::isOpen) || Set.of(KAFKA_AWAY, UNCONFIRMED).contains(obstacle));
    return serving ? Optional.empty() : Optional.of(obstacle);
  }

  @Override
  public void close() {
    Thread thread = keeper;
    if (thread != null) {
      thread.interrupt();
      try {
        // A session that it is still opening would fence the next catalog service.
        var _ = thread.join(SESSION_WAIT);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
