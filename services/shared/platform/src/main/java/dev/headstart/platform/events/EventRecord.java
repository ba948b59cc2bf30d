package dev.headstart.platform.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.headstart.model.Sha256;
import dev.headstart.model.signal.ShopperEvent;
import dev.headstart.model.signal.ShopperEventBuilder;
import dev.headstart.platform.kafka.Kafka;
import dev.headstart.platform.kafka.Topic;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.utils.Utils;

/** A record of the events topic: keyed by site, with a format version byte and then JSON. */
public final class EventRecord {
  private static final byte FORMAT = 1;
  private static final int PSEUDONYM_BYTES = 16;

  /** A longer hash could be turned back into an address by trying them all. */
  private static final int CLIENT_BYTES = 2;

  private EventRecord() {}

  /**
   * The record of an event. It has pseudonyms for the visitor and the client, and no time in the
   * future.
   */
  public static ProducerRecord<String, byte[]> of(ShopperEvent event, Kafka kafka) {
    Instant now = Instant.now();
    String visitor = event.visitorId();
    String client = event.client();
    ShopperEvent stored =
        ShopperEventBuilder.builder(event)
            .visitorId(visitor == null ? null : pseudonym(event.site(), visitor))
            .client(client == null ? null : hash(event.site(), client, CLIENT_BYTES))
            .at(event.at().isAfter(now) ? now : event.at())
            .build();
    return new ProducerRecord<>(
        kafka.name(Topic.EVENTS), event.site(), Versioned.write(FORMAT, stored));
  }

  /** Reads a record's value. Its visitor id is the pseudonym. */
  public static ShopperEvent decode(byte[] value) {
    return Versioned.read(FORMAT, value, ShopperEvent.class);
  }

  /** The partition that Kafka's producer chooses for a site's events. */
  public static int partition(String site, int partitions) {
    return Utils.toPositive(Utils.murmur2(site.getBytes(UTF_8))) % partitions;
  }

  /** Stands for a visitor in all that is stored, so that a shop's own ids never are. */
  static String pseudonym(String site, String visitorId) {
    return hash(site, visitorId, PSEUDONYM_BYTES);
  }

  private static String hash(String site, String text, int bytes) {
    byte[] digest = Sha256.of(site + "/" + text);
    return Base64.getUrlEncoder().withoutPadding().encodeToString(Arrays.copyOf(digest, bytes));
  }
}
