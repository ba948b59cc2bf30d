package dev.headstart.e2e.topology;

import static dev.headstart.e2e.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.e2e.harness.Eventually;
import dev.headstart.e2e.harness.Reply;
import dev.headstart.e2e.harness.TestSite;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Makes numbered writes, and remembers what each acknowledged one promised. */
final class AcknowledgedWrites {
  private static final int ABSENT = -1;

  private final TestSite site;
  private final Random random = new Random(7);

  /** Each product's price, which is the number of its last write, or {@link #ABSENT}. */
  private final Map<String, Integer> promised = new HashMap<>();

  private final List<String> present = new ArrayList<>();
  private int number;
  private volatile int acknowledged;

  AcknowledgedWrites(TestSite site) {
    this.site = site;
  }

  /** Adds, reprices or deletes a product. One whose write got no answer is never judged. */
  synchronized void write() {
    number++;
    boolean adds = present.isEmpty() || random.nextBoolean();
    boolean deletes = !adds && random.nextBoolean();
    String id = adds ? "n" + number : present.remove(random.nextInt(present.size()));
    String path = site.path("/products/" + id);
    promised.remove(id);
    Reply reply;
    try {
      reply = deletes ? site.admin().delete(path) : site.admin().put(path, product(id));
    } catch (UncheckedIOException catalogIsDown) {
      return;
    }
    if (reply.status() != 503 && reply.status() != 507) {
      assertThat(reply.status()).as("write %d: %s", number, reply.body()).isBetween(200, 299);
      acknowledged++;
      promised.put(id, deletes ? ABSENT : number);
      if (!deletes) {
        present.add(id);
      }
    }
  }

  TestSite site() {
    return site;
  }

  int acknowledged() {
    return acknowledged;
  }

  /** Returns once a further write has been acknowledged. */
  void awaitProgress() {
    int before = acknowledged;
    eventually(Eventually.LIMIT, () -> assertThat(acknowledged).isGreaterThan(before));
  }

  /** Asserts that a replica shows every acknowledged write and no deleted product. */
  synchronized void assertKeptBy(TestSite replica) {
    assertThat(promised).isNotEmpty();
    assertThat(lostBy(replica)).as("products whose last write does not show").isEmpty();
  }

  /** The products that a replica does not show as their last acknowledged write left them. */
  synchronized List<String> lostBy(TestSite replica) {
    Map<String, Integer> prices = Topology.prices(replica);
    return promised.keySet().stream()
        .filter(id -> !prices.getOrDefault(id, ABSENT).equals(promised.get(id)))
        .toList();
  }

  private String product(String id) {
    return "{\"id\": \"%s\", \"title\": \"Oak shelf %s\", \"brand\": \"Brand %d\", \"price\": %d}"
        .formatted(id, id, id.hashCode() % 5, number);
  }
}
