package dev.headstart.catalog.log;

import dev.headstart.catalog.failure.CatalogException;
import dev.headstart.platform.kafka.Kafka;
import dev.headstart.platform.observe.Causes;
import dev.headstart.replica.KafkaReplica;
import dev.headstart.replica.LogState;
import io.micrometer.core.instrument.Counter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InvalidPidMappingException;
import org.apache.kafka.common.errors.InvalidProducerEpochException;
import org.apache.kafka.common.errors.ProducerFencedException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jboss.logging.Logger;

/**
 * An unbroken run of writes. While it lasts, nobody else has written and the fate of every write is
 * known, so what was planned from the replica still holds. The first failure ends it.
 */
public final class WriteSession {
  private static final Logger LOG = Logger.getLogger(WriteSession.class);
  private static final Duration KAFKA_WAIT = Duration.ofSeconds(8);
  private static final Duration TRANSACTION_TIMEOUT = Duration.ofSeconds(30);

  private final Kafka kafka;
  private final KafkaReplica replica;
  private final LogState start;
  private final Counter written;
  private final Counter failures;

  /** Fair, so that an import's batches take turns with other sites' writes. */
  private final ReentrantLock turn = new ReentrantLock(true);

  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile KafkaProducer<String, byte[]> producer;
  private volatile boolean fenced;

  /** Fences every earlier writer, and settles the transaction that one left open. */
  WriteSession(Kafka kafka, KafkaReplica replica, Counter written, Counter failures)
      throws InterruptedException {
    this.kafka = kafka;
    this.replica = replica;
    this.written = written;
    this.failures = failures;
    producer = connect();
    try {
      start = replica.look();
    } catch (KafkaException | InterruptedException e) {
      producer.close(Duration.ZERO);
      throw e;
    }
  }

  /** The topics with all that earlier sessions stored. Nothing may be planned without that. */
  public LogState start() {
    return start;
  }

  private KafkaProducer<String, byte[]> connect() {
    var producer =
        kafka.producer(
            "catalog",
            Map.of(
                ProducerConfig.TRANSACTIONAL_ID_CONFIG,
                kafka.prefixed("catalog"),
                ProducerConfig.TRANSACTION_TIMEOUT_CONFIG,
                (int) TRANSACTION_TIMEOUT.toMillis(),
                ProducerConfig.MAX_BLOCK_MS_CONFIG,
                KAFKA_WAIT.toMillis(),
                // A commit flushes, so lingering delays nothing and fills the batches.
                ProducerConfig.LINGER_MS_CONFIG,
                50,
                ProducerConfig.BATCH_SIZE_CONFIG,
                Math.min(256 << 10, replica.maxRecordBytes()),
                // A transaction that closely follows another is told to try again.
                ProducerConfig.RETRY_BACKOFF_MS_CONFIG,
                10));
    try {
      producer.initTransactions();
      return producer;
    } catch (RuntimeException e) {
      producer.close(Duration.ZERO);
      throw e;
    }
  }

  /**
   * Stores all the records or none, and returns once Kafka has them.
   *
   * @return the offset of the last
   * @throws CatalogException if one is too large, or if Kafka did not confirm them and may yet
   *     store them
   */
  public long append(List<ProducerRecord<String, byte[]>> records) throws InterruptedException {
    // The holder's own waits are bounded, and its failure ends the session for all who queue here.
    turn.lockInterruptibly();
    long started = System.currentTimeMillis();
    try {
      checkOpen();
      long offset = transactOrRenew(records);
      written.increment(records.size());
      return offset;
    } catch (KafkaException | ExecutionException | IllegalStateException e) {
      // Kafka also fences a transaction that ran out of time, as when the machine slept.
      fenced =
          System.currentTimeMillis() - started < TRANSACTION_TIMEOUT.toMillis()
              && (Causes.include(e, ProducerFencedException.class)
                  || Causes.include(e, InvalidProducerEpochException.class));
      failures.increment();
      LOG.warnf("Kafka did not confirm a write: %s", Causes.describe(e));
      end();
      throw fenced
          ? takenOver()
          : CatalogException.unavailable(
              "Kafka did not confirm the write, so it may or may not be stored. Send it again.");
    } finally {
      turn.unlock();
    }
  }

  private long transactOrRenew(List<ProducerRecord<String, byte[]>> records)
      throws ExecutionException, InterruptedException {
    try {
      return transact(records);
    } catch (KafkaException e) {
      if (Causes.include(e, RecordTooLargeException.class)) {
        // Its fate is known, so the session goes on.
        producer.abortTransaction();
        throw new CatalogException(
            CatalogException.Kind.TOO_LARGE,
            "The write is too large for the topic "
                + records.getLast().topic()
                + ". Raise its max.message.bytes.");
      }
      if (!Causes.include(e, InvalidPidMappingException.class)) {
        throw e;
      }
      // Kafka forgets a transactional id that nobody has used for a week.
      producer.close(Duration.ZERO);
      producer = connect();
      return transact(records);
    }
  }

  private long transact(List<ProducerRecord<String, byte[]>> records)
      throws ExecutionException, InterruptedException {
    producer.beginTransaction();
    List<Future<RecordMetadata>> sent = records.stream().map(producer::send).toList();
    producer.commitTransaction();
    return sent.getLast().get().offset();
  }

  /** Throws a {@link CatalogException} if the session has ended. */
  public void checkOpen() {
    if (!isOpen()) {
      throw fenced
          ? takenOver()
          : CatalogException.unavailable(
              "Kafka did not confirm an earlier write, so this was cut short. Send it again.");
    }
  }

  static CatalogException takenOver() {
    return CatalogException.unavailable(
        "Another catalog service has taken over writing to Kafka. Send the write there.");
  }

  boolean isOpen() {
    return ended.getCount() > 0;
  }

  boolean fenced() {
    return fenced;
  }

  boolean awaitEnd(Duration most) throws InterruptedException {
    return ended.await(most.toNanos(), TimeUnit.NANOSECONDS);
  }

  /** Ends the session, so that nothing is planned until the replica has caught up again. */
  void end() {
    ended.countDown();
    producer.close(Duration.ZERO);
  }
}
