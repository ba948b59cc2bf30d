package dev.headstart.platform.kafka;

import dev.headstart.platform.observe.ThrottledLog;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.WakeupException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A thread that owns a Kafka consumer, and starts over with a new one whenever its work ends. */
public final class ConsumerThread implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(ConsumerThread.class);
  private static final Duration PAUSE = Duration.ofSeconds(1);
  private static final Duration CLOSING = Duration.ofSeconds(2);

  /**
   * Polls, and returns only to start over. Closing the thread ends it with an exception, which it
   * lets through.
   */
  @FunctionalInterface
  public interface Work {
    void run(KafkaConsumer<String, byte[]> consumer) throws InterruptedException;
  }

  private final Thread thread;
  private final CountDownLatch closed = new CountDownLatch(1);
  private volatile @Nullable KafkaConsumer<String, byte[]> current;

  /** The work begins after {@link #start}, once the topics exist. */
  public ConsumerThread(Kafka kafka, String name, Map<String, ?> overrides, Work work) {
    thread =
        Thread.ofPlatform()
            .daemon()
            .name("headstart-" + name)
            .unstarted(() -> run(kafka, name, overrides, work));
  }

  public void start() {
    thread.start();
  }

  private void run(Kafka kafka, String name, Map<String, ?> overrides, Work work) {
    var warnings = new ThrottledLog(LOG);
    try {
      kafka.awaitTopics();
      do {
        try {
          consume(kafka.consumer(name, overrides), work);
        } catch (WakeupException | InterruptException e) {
          return;
        } catch (RuntimeException e) {
          warnings.warn("The " + name + " consumer failed and starts again", e);
        }
      } while (!closed.await(PAUSE.toMillis(), TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void consume(KafkaConsumer<String, byte[]> consumer, Work work)
      throws InterruptedException {
    current = consumer;
    try {
      if (closed.getCount() > 0) {
        work.run(consumer);
      }
    } finally {
      current = null;
      // A member of a group says goodbye, so that the others take over at once.
      consumer.close(
          CloseOptions.timeout(consumer.subscription().isEmpty() ? Duration.ZERO : CLOSING));
    }
  }

  @Override
  public void close() {
    closed.countDown();
    KafkaConsumer<String, byte[]> consumer = current;
    if (consumer == null) {
      thread.interrupt();
    } else {
      consumer.wakeup();
    }
    try {
      if (thread.isAlive() && !thread.join(CLOSING.plus(PAUSE))) {
        thread.interrupt();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
