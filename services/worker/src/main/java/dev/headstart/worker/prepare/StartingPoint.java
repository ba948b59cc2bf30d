package dev.headstart.worker.prepare;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndTimestamp;
import org.apache.kafka.common.TopicPartition;

/**
 * Starts each partition that a worker is given at its first job that is neither done nor too old.
 *
 * <p>Kafka's own resets will not do: {@code latest} loses the jobs queued while a worker starts,
 * and {@code by_duration} finds no position in a partition that has no recent record.
 */
record StartingPoint(KafkaConsumer<String, byte[]> consumer, Duration maxJobAge, Runnable onStarted)
    implements ConsumerRebalanceListener {
  @Override
  public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
    // The ends first, so that a job which arrives between the two calls is not passed over.
    Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
    long oldest = Instant.now().minus(maxJobAge).toEpochMilli();
    Map<TopicPartition, OffsetAndTimestamp> recent =
        consumer.offsetsForTimes(
            partitions.stream().collect(Collectors.toMap(partition -> partition, _ -> oldest)));
    ends.forEach(
        (partition, end) -> {
          OffsetAndTimestamp first = recent.get(partition);
          consumer.seek(
              partition,
              Math.max(consumer.position(partition), first == null ? end : first.offset()));
        });
    onStarted.run();
  }

  @Override
  public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
    // Jobs already read run to their end, and running one twice would do no harm.
  }
}
