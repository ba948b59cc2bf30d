package dev.headstart.catalog;

import static dev.headstart.catalog.Node.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.catalog.WriteModel.Fate;
import dev.headstart.catalog.WriteModel.Item;
import dev.headstart.catalog.WriteModel.Write;
import dev.headstart.model.product.Offer;
import dev.headstart.model.product.Product;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.apache.kafka.clients.admin.Admin;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Rounds of concurrent writes and faults, each compared with {@link WriteModel}. */
@ExtendWith(Broker.class)
class WriteOrderTest {
  private static final int ROUNDS = Integer.getInteger("writes.rounds", 16);
  private static final long SEED = Long.getLong("writes.seed", 1);

  private enum Fault {
    NONE,
    /** Kafka stores a write and its answer is lost, which ends the write session. */
    LOST_SESSION,
    /**
     * The writer is cut off from Kafka, perhaps inside a transaction. Its successor has none of its
     * memory, and an index that is older or missing.
     */
    KILL
  }

  private static final List<Fault> FAULTS =
      List.of(
          Fault.NONE,
          Fault.NONE,
          Fault.LOST_SESSION,
          Fault.NONE,
          Fault.NONE,
          Fault.LOST_SESSION,
          Fault.NONE,
          Fault.KILL);

  @TempDir Path data;
  private final String prefix = Node.newPrefix();
  private Node writer;
  private int starts;

  @AfterEach
  void stop() {
    writer.close();
  }

  @Test
  void everyReplicaEndsAsTheDocumentedOrderSays() throws InterruptedException {
    startWriter();
    writer.call("PUT", "/shop", "{'model':'none'}").expect(201);
    var random = new Random(SEED);
    var fates = new EnumMap<Fate, Integer>(Fate.class);
    try (var reader = new Node(prefix, data.resolve("reader"));
        var admin = reader.kafka.admin("test")) {
      Map<String, Item> before = Map.of();
      for (int round = 0; round < ROUNDS; round++) {
        Fault fault = FAULTS.get(round % FAULTS.size());
        List<Write> writes = new WriteRound(writer, () -> cause(fault, admin)).run(random);
        if (fault == Fault.KILL) {
          writer.close();
          startWriter();
        }
        // Even an empty write is answered only once the fate of all earlier ones shows.
        eventually(() -> writer.call("POST", "/shop/offers", "{'offers':[]}").expect(200));

        Map<String, Item> after = catalogue(writer);
        for (String id : WriteRound.IDS) {
          assertThat(Optional.ofNullable(after.get(id)))
              .as(
                  "%s in round %d of seed %d, from %s, with fault %s and%s",
                  id, round, SEED, before.get(id), fault, writes)
              .isIn(WriteModel.outcomes(id, Optional.ofNullable(before.get(id)), writes));
        }
        assertThat(catalogue(reader.current())).as("the other replica").isEqualTo(after);
        writes.forEach(write -> fates.merge(write.fate().join(), 1, Integer::sum));
        before = after;
      }
    }
    // The model allows either outcome of an unanswered write, so most must have been answered.
    assertThat(fates.get(Fate.UNKNOWN)).isPositive().isLessThan(fates.get(Fate.APPLIED));
  }

  private void startWriter() {
    writer = new Node(prefix, data.resolve("writer" + starts++ % 2)).startCatalog();
  }

  private void cause(Fault fault, Admin admin) {
    switch (fault) {
      case NONE -> {}
      case LOST_SESSION -> writer.loseNextConfirmation();
      case KILL ->
          eventually(
              () ->
                  assertThat(admin.fenceProducers(List.of(prefix + "catalog")).all())
                      .succeedsWithin(Node.WAIT));
    }
  }

  private static Map<String, Item> catalogue(Node node) {
    var items = new TreeMap<String, Item>();
    for (String id : node.ids("shop")) {
      Product product = node.stored("shop", id).product();
      Offer offer = product.variants().getFirst().offer();
      items.put(id, new Item(product.title(), product.brand(), offer.price(), offer.stock()));
    }
    return items;
  }
}
