package dev.headstart.e2e.topology;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.e2e.harness.Cluster;
import dev.headstart.e2e.harness.Eventually;
import dev.headstart.e2e.harness.TestSite;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/**
 * Watches what is written for one site from now on, knowing only the keys that docs/stored-data.md
 * describes.
 */
final class ProductsTopic implements AutoCloseable {
  private static final String TOPIC = "headstart.products";
  private static final Duration POLL = Duration.ofMillis(20);

  private final KafkaConsumer<String, byte[]> consumer;
  private final List<TopicPartition> partitions;
  private final String keyPrefix;
  private int products;
  private boolean commitRecord;
  private boolean sweeping;

  ProductsTopic(Cluster cluster, TestSite site, IsolationLevel isolation) {
    keyPrefix = "1/" + site.id() + "/";
    consumer =
        new KafkaConsumer<>(
            Map.of(
                "bootstrap.servers", cluster.kafka(),
                "isolation.level", isolation.toString()),
            new StringDeserializer(),
            new ByteArrayDeserializer());
    partitions =
        consumer.partitionsFor(TOPIC).stream()
            .map(info -> new TopicPartition(TOPIC, info.partition()))
            .toList();
    consumer.assign(partitions);
    consumer.endOffsets(partitions).forEach(consumer::seek);
  }

  /** How many records with a product's content have been read. */
  int products() {
    return products;
  }

  /** Whether the record that ends a replace import has been read. */
  boolean hasCommitRecord() {
    return commitRecord;
  }

  /** Whether a tombstone has followed that record. */
  boolean isSweeping() {
    return sweeping;
  }

  /** Returns as soon as the condition holds, which is asked after every batch of records. */
  void readUntil(BooleanSupplier condition) {
    Instant deadline = Instant.now().plus(Eventually.LIMIT);
    while (!condition.getAsBoolean()) {
      assertThat(Instant.now()).as("the wait for records in %s", TOPIC).isBefore(deadline);
      consumer.poll(POLL).forEach(this::note);
    }
  }

  void readToEnd() {
    Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
    readUntil(
        () ->
            ends.entrySet().stream()
                .allMatch(end -> consumer.position(end.getKey()) >= end.getValue()));
  }

  private void note(ConsumerRecord<String, byte[]> record) {
    sweeping |= commitRecord && record.key().startsWith(keyPrefix) && record.value() == null;
    if (record.key().startsWith(keyPrefix) && record.value() != null) {
      String kind = record.key().split("/", -1)[3];
      products += kind.equals("c") ? 1 : 0;
      commitRecord |= kind.equals("commit");
    }
  }

  @Override
  public void close() {
    consumer.close();
  }
}
