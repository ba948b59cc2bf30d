package dev.headstart.platform.kafka;

import dev.headstart.platform.observe.Causes;
import dev.headstart.platform.observe.ThrottledLog;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Publishes records that may be lost, without ever blocking the caller. A Kafka producer alone
 * cannot: it blocks while it lacks metadata or buffer space.
 */
public final class Outbox implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Outbox.class);
  private static final Duration PAUSE = Duration.ofMillis(200);
  private static final Duration DRAINING = Duration.ofSeconds(2);

  /**
   * What comes this soon after a send waits for the next. A request to Kafka costs as much as a
   * search, however little it holds, and unlike {@code linger.ms} this never delays a lone record.
   */
  private static final Duration GATHERING = Duration.ofMillis(4);

  private final Kafka kafka;
  private final Topic topic;
  private final Map<String, ?> overrides;
  private final Runnable onLost;
  private final BlockingQueue<ProducerRecord<String, byte[]>> queue;
  private final Thread thread;
  private final ThrottledLog warnings = new ThrottledLog(LOG);
  private volatile boolean connected;
  private volatile boolean closing;

  /** {@code onLost} runs for each record that was taken but did not reach Kafka. */
  public Outbox(
      Kafka kafka, Topic topic, int capacity, Map<String, ?> producerOverrides, Runnable onLost) {
    this.kafka = kafka;
    this.topic = topic;
    this.overrides = producerOverrides;
    this.onLost = onLost;
    this.queue = new ArrayBlockingQueue<>(capacity);
    this.thread = Thread.ofPlatform().daemon().name("headstart-" + client()).unstarted(this::run);
  }

  public void start() {
    thread.start();
  }

  /** False when the outbox is full, and the record was dropped. */
  public boolean offer(ProducerRecord<String, byte[]> record) {
    return queue.offer(record);
  }

  /** True once Kafka has been reached. It never turns false again. */
  public boolean connected() {
    return connected;
  }

  private String client() {
    return topic.name().toLowerCase(Locale.ROOT) + "-outbox";
  }

  private void run() {
    try {
      kafka.awaitTopics();
      while (!closing) {
        try {
          publishWith(kafka.producer(client(), overrides));
        } catch (KafkaException e) {
          warn(e);
          Thread.sleep(PAUSE);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void publishWith(KafkaProducer<String, byte[]> producer) throws InterruptedException {
    try {
      producer.partitionsFor(kafka.name(topic));
      connected = true;
      while (!closing || !queue.isEmpty()) {
        ProducerRecord<String, byte[]> record = queue.poll(PAUSE.toMillis(), TimeUnit.MILLISECONDS);
        if (record != null) {
          for (; record != null; record = queue.poll()) {
            var _ = producer.send(record, this::acknowledged);
          }
          Thread.sleep(GATHERING);
        }
      }
    } finally {
      producer.close(DRAINING);
    }
  }

  private void acknowledged(RecordMetadata where, @Nullable Exception failure) {
    if (failure != null) {
      onLost.run();
      warn(failure);
    }
  }

  private void warn(Exception failure) {
    if (!closing) {
      warnings.warn("Cannot publish to " + kafka.name(topic) + ": " + Causes.describe(failure));
    }
  }

  /** Gives what is still queued a moment to reach Kafka. */
  @Override
  public void close() {
    closing = true;
    try {
      if (connected) {
        thread.join(DRAINING);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    thread.interrupt();
  }
}
