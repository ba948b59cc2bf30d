package dev.headstart.platform.kafka;

import dev.headstart.platform.observe.ThrottledLog;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Reads every partition of a topic from its start, on a thread of its own, through any outage. */
public final class TopicFollower implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(TopicFollower.class);
  private static final Duration POLL = Duration.ofMillis(500);

  /** Called on the follower's thread only. */
  @FunctionalInterface
  public interface Listener {
    /**
     * Takes each record once, in its partition's order. One that makes it throw is logged and
     * skipped.
     */
    void accept(ConsumerRecord<String, byte[]> record);

    /** Called after each batch, and about twice a second when there is none. */
    default void polled() {}

    /** The topic was deleted and made again, and its records now come from the first. */
    default void startedOver() {}

    /** Called when all that the topic held, as reading began or resumed, has been taken. */
    default void reachedEnd() {}
  }

  private final Kafka kafka;
  private final Topic topic;
  private final Listener listener;
  private final ConsumerThread thread;
  private final Map<Integer, Long> positions = new HashMap<>();

  private final ThrottledLog warnings = new ThrottledLog(LOG);
  private @Nullable Uuid topicId;
  private volatile boolean caughtUp;

  /** Nothing is read before {@link #start}. */
  public TopicFollower(Kafka kafka, Topic topic, Listener listener) {
    this.kafka = kafka;
    this.topic = topic;
    this.listener = listener;
    this.thread =
        new ConsumerThread(
            kafka, topic.name().toLowerCase(Locale.ROOT) + "-follower", Map.of(), this::follow);
  }

  public void start() {
    thread.start();
  }

  /** True once all that the topic held at start has been taken. It never turns false again. */
  public boolean caughtUp() {
    return caughtUp;
  }

  /** Blocks until the listener has all records before {@code end}; false when the time ran out. */
  public boolean awaitPosition(int partition, long end, Duration timeout)
      throws InterruptedException {
    long deadline = System.nanoTime() + timeout.toNanos();
    synchronized (positions) {
      while (positions.getOrDefault(partition, 0L) < end) {
        long left = deadline - System.nanoTime();
        if (left <= 0) {
          return false;
        }
        TimeUnit.NANOSECONDS.timedWait(positions, left);
      }
      return true;
    }
  }

  private void follow(KafkaConsumer<String, byte[]> consumer) {
    Uuid id = kafka.id(topic);
    if (topicId != null && !topicId.equals(id)) {
      synchronized (positions) {
        positions.clear();
      }
      listener.startedOver();
    }
    topicId = id;
    List<TopicPartition> partitions = kafka.topicPartitions(topic);
    consumer.assign(partitions);
    for (TopicPartition partition : partitions) {
      long position = position(partition);
      if (position > 0) {
        consumer.seek(partition, position);
      }
    }
    Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
    Duration wait = Duration.ZERO;
    boolean reachedEnd = false;
    while (id.equals(kafka.id(topic))) {
      var records = consumer.poll(wait);
      wait = POLL;
      records.forEach(this::deliver);
      synchronized (positions) {
        // These offsets also step over the markers of transactions.
        records
            .nextOffsets()
            .forEach((partition, next) -> positions.put(partition.partition(), next.offset()));
      }
      listener.polled();
      if (!reachedEnd
          && ends.entrySet().stream()
              .allMatch(end -> consumer.position(end.getKey()) >= end.getValue())) {
        reachedEnd = true;
        listener.reachedEnd();
        caughtUp = true;
      }
      synchronized (positions) {
        positions.notifyAll();
      }
    }
  }

  private long position(TopicPartition partition) {
    synchronized (positions) {
      return positions.getOrDefault(partition.partition(), 0L);
    }
  }

  private void deliver(ConsumerRecord<String, byte[]> record) {
    try {
      listener.accept(record);
    } catch (RuntimeException e) {
      warnings.warn(
          "Skipped the record at "
              + record.topic()
              + "-"
              + record.partition()
              + "@"
              + record.offset(),
          e);
    }
  }

  @Override
  public void close() {
    thread.close();
  }
}
