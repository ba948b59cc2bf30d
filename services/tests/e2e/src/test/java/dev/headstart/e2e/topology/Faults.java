package dev.headstart.e2e.topology;

import static dev.headstart.e2e.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.e2e.harness.TestSite;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;

/**
 * Runs each test under steady searches and numbered writes. After it, no search may have failed or
 * changed its matches, and both replicas must show every acknowledged write.
 */
abstract class Faults {
  /** The full suite holds faults longer, and repeats them on each broker and replica. */
  static final boolean FULL = "full".equals(System.getProperty("faults"));

  static final String QUERY = "oak table";
  static final String WORDS_ONLY = "{\"model\": \"none\"}";

  private static final Duration PAUSE = Duration.ofMillis(FULL ? 20 : 100);
  private static final List<String> KINDS = List.of("table", "chair", "lamp", "desk", "stool");
  private static final List<String> MATERIALS = List.of("Oak", "Steel", "Walnut", "Bamboo");

  final Topology topology;
  TestSite shop;
  TestSite written;
  AcknowledgedWrites writes;
  private Repeater shoppers;
  private Repeater writer;
  private String name;

  Faults(Topology topology) {
    this.topology = topology;
  }

  /** A feed of products numbered from zero, whose ids and titles hold the series. */
  static String furniture(String series, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            n ->
                "{\"id\": \"%1$s-%2$d\", \"title\": \"%3$s %4$s %1$s %2$d\", \"brand\": \"Brand %5$d\", \"price\": %2$d}"
                    .formatted(
                        series,
                        n,
                        MATERIALS.get(n % MATERIALS.size()),
                        KINDS.get(n % KINDS.size()),
                        n % 7))
        .collect(Collectors.joining("\n"));
  }

  /** A feed that takes much heap for its size. */
  static String withVariants(int products, int variants) {
    return IntStream.range(0, products)
        .mapToObj(
            n ->
                IntStream.range(0, variants)
                    .mapToObj(
                        k ->
                            "{\"id\": \"%1$d-%2$d\", \"sku\": \"S%1$d-%2$d\", \"price\": %2$d}"
                                .formatted(n, k))
                    .collect(
                        Collectors.joining(
                            ",",
                            "{\"id\": \"p" + n + "\", \"title\": \"Rug\", \"variants\": [",
                            "]}")))
        .collect(Collectors.joining("\n"));
  }

  @BeforeEach
  void startTraffic(TestInfo test) {
    name = test.getDisplayName();
    topology.heal();
    shop = topology.newSite(furniture("classic", 40));
    written = topology.newSite(furniture("first", 1));
    shop.prepareHit(QUERY);
    List<String> matches = shop.search(QUERY).ids();
    assertThat(matches).isNotEmpty();
    writes = new AcknowledgedWrites(written);
    shoppers =
        new Repeater(
            PAUSE,
            () ->
                assertThat(shop.searchPrepared(QUERY, shop.prepare(QUERY)).ids())
                    .isEqualTo(matches));
    writer = new Repeater(PAUSE.multipliedBy(2), writes::write);
    writes.awaitProgress();
  }

  @AfterEach
  void nothingFailedOrWasLost() throws InterruptedException {
    if (writer == null) {
      return;
    }
    try (var _ = shoppers;
        var _ = writer) {
      writes.awaitProgress();
    }
    report(
        "%d searches, %d failed; %d writes, %d acknowledged",
        shoppers.steps(), shoppers.failures().size(), writer.steps(), writes.acknowledged());
    assertThat(shoppers.failures()).isEmpty();
    assertThat(writer.failures()).isEmpty();
    eventually(() -> topology.onEachReplica(written).forEach(writes::assertKeptBy));
  }

  /** Lets traffic run against whatever is broken now. */
  void hold() {
    shoppers.awaitSteps(FULL ? 60 : 8);
  }

  /** Waits for something to come back, and reports how long that took. */
  void recovery(String what, Runnable wait) {
    report("%s after %.1f s", what, time(wait).toMillis() / 1000.0);
  }

  static Duration time(Runnable action) {
    long started = System.nanoTime();
    action.run();
    return Duration.ofNanos(System.nanoTime() - started);
  }

  static long percentile(Collection<Duration> times, int percent) {
    return times.stream()
        .sorted()
        .skip((times.size() - 1L) * percent / 100)
        .findFirst()
        .orElseThrow()
        .toMillis();
  }

  void report(String format, Object... values) {
    System.out.println(name + ": " + format.formatted(values));
  }
}
