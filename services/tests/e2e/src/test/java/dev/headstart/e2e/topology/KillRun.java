package dev.headstart.e2e.topology;

import static dev.headstart.e2e.harness.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.kafka.common.IsolationLevel.READ_COMMITTED;
import static org.apache.kafka.common.IsolationLevel.READ_UNCOMMITTED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.e2e.harness.Cluster;
import dev.headstart.e2e.harness.Eventually;
import dev.headstart.e2e.harness.Member;
import dev.headstart.e2e.harness.Reply;
import dev.headstart.e2e.harness.Scratch;
import dev.headstart.e2e.harness.TestSite;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * {@code ./headstart kills}: each round kills one process at a state of a replace import that it
 * sees in the products topic, while single writes go to a second site. It stops at the first loss.
 */
class KillRun {
  private static final int KILLS = Integer.getInteger("kills", 20);

  /** Three of an import's batches, so that more staging follows the first. */
  private static final int PRODUCTS = 600;

  /** Each feed drops this many products of the last and adds as many. It reprices the others. */
  private static final int TURNOVER = 100;

  private static final String MARKER = "marker";

  /** The last that was seen of an import, in the order in which these happen. */
  private enum State {
    STAGING,
    COMMITTING,
    ACKNOWLEDGED,
    SWEEPING
  }

  private record Victim(String name, Member member) {}

  private final Map<String, Integer> tally = new TreeMap<>();
  private Cluster cluster;
  private List<Victim> victims;
  private TestSite imported;
  private AcknowledgedWrites writes;
  private int acknowledgedImports;
  private int lostWrites;
  private int wrongCatalogues;

  @Test
  void killsLoseNoAcknowledgedWrite() throws InterruptedException {
    try (var started = new Cluster(1)) {
      cluster = started;
      Member catalog = launch("catalog");
      Member search = launch("search");
      // A broker takes longest to come back, so its turn comes half as often.
      var services = List.of(new Victim("catalog", catalog), new Victim("search", search));
      victims =
          Stream.of(services, services, List.of(new Victim("broker", cluster.brokers().getFirst())))
              .flatMap(List::stream)
              .toList();
      imported = TestSite.create(Cluster.admin(catalog), search.http(), Faults.WORDS_ONLY);
      writes =
          new AcknowledgedWrites(
              TestSite.create(Cluster.admin(catalog), search.http(), Faults.WORDS_ONLY));
      var writer = new Repeater(Duration.ofMillis(250), writes::write);
      try (writer) {
        Map<String, Integer> shown = Map.of();
        for (int round = 0; round < KILLS && lostWrites + wrongCatalogues == 0; round++) {
          shown = killOnce(round, shown);
        }
      } finally {
        report();
      }
      assertThat(writer.failures()).isEmpty();
      assertThat(lostWrites).as("acknowledged writes lost").isZero();
      assertThat(wrongCatalogues).as("imports lost or shown in part").isZero();
    }
  }

  /**
   * A service that has stopped once in good order, so that it starts from an archive of classes.
   */
  private Member launch(String service) {
    String archive = Scratch.folder().resolve("classes.jsa").toString();
    Member member =
        cluster.launch(
            service,
            Map.of(
                "JAVA_TOOL_OPTIONS",
                "-XX:+AutoCreateSharedArchive -XX:SharedArchiveFile=" + archive));
    member.awaitReady().program().stop();
    return member.start().awaitReady();
  }

  /** Gives the catalogue that shows afterwards. */
  private Map<String, Integer> killOnce(int round, Map<String, Integer> before) {
    Victim victim = victims.get(round % victims.size());
    // There are five turns and four states, so twenty rounds meet every pair.
    State aim = State.values()[round % State.values().length];
    Map<String, Integer> feed =
        IntStream.range(0, PRODUCTS)
            .boxed()
            .collect(Collectors.toMap(n -> "p" + (round * TURNOVER + n), _ -> round + 1));
    try (var sent = new ProductsTopic(cluster, imported, READ_UNCOMMITTED);
        var stored = new ProductsTopic(cluster, imported, READ_COMMITTED)) {
      CompletableFuture<Boolean> answer = CompletableFuture.supplyAsync(() -> replaceWith(feed));
      switch (aim) {
        case STAGING -> sent.readUntil(() -> sent.products() > 0);
        case COMMITTING -> sent.readUntil(sent::hasCommitRecord);
        case ACKNOWLEDGED -> assertThat(answer.join()).isTrue();
        case SWEEPING -> sent.readUntil(sent::isSweeping);
      }
      State seen = state(sent, answer.isDone());
      victim.member().kill();
      tally.merge("%-8s %-13s".formatted(victim.name(), seen), 1, Integer::sum);
      recover(victim);
      boolean acknowledged = answer.join();
      acknowledgedImports += acknowledged ? 1 : 0;

      Map<String, Integer> shown = settledPrices(imported, round);
      stored.readToEnd();
      boolean replaced = acknowledged || stored.hasCommitRecord();
      wrongCatalogues += shown.equals(replaced ? feed : before) ? 0 : 1;
      // Holding the writes keeps the writer still.
      synchronized (writes) {
        settledPrices(writes.site(), round);
        lostWrites += writes.lostBy(writes.site()).size();
      }
      System.out.printf(
          "Kill %d: %s while %s; the import %s%n",
          round + 1, victim.name(), seen, replaced ? "took effect" : "left no trace");
      return shown;
    }
  }

  private static State state(ProductsTopic sent, boolean answered) {
    if (sent.isSweeping()) {
      return State.SWEEPING;
    }
    return answered
        ? State.ACKNOWLEDGED
        : sent.hasCommitRecord() ? State.COMMITTING : State.STAGING;
  }

  private void recover(Victim victim) {
    if (cluster.brokers().contains(victim.member())) {
      cluster.startBrokers();
    } else {
      victim.member().start().awaitReady();
    }
    writes.awaitProgress();
  }

  /** Whether the import was acknowledged. */
  private boolean replaceWith(Map<String, Integer> feed) {
    String lines =
        feed.entrySet().stream()
            .map(product -> product(product.getKey(), product.getValue()))
            .collect(Collectors.joining("\n"));
    try {
      Reply reply = imported.importFeed(lines.getBytes(UTF_8), "mode=replace&force=true");
      assertThat(reply.status()).as(reply.body()).isIn(200, 503);
      return reply.status() == 200;
    } catch (UncheckedIOException catalogDied) {
      return false;
    }
  }

  /** Writes a marker first: a replica that shows it has read all that came before. */
  private static Map<String, Integer> settledPrices(TestSite site, int round) {

    eventually(
        Eventually.LIMIT,
        () -> site.admin().put(site.path("/products/" + MARKER), product(MARKER, round + 1)).ok());
    eventually(() -> assertThat(Topology.prices(site)).containsEntry(MARKER, round + 1));
    // Read again, since the pages before the marker's may be older than it.
    var prices = new HashMap<>(Topology.prices(site));
    prices.remove(MARKER);
    return prices;
  }

  private static String product(String id, int price) {
    return "{\"id\": \"%s\", \"title\": \"Oak shelf\", \"price\": %d}".formatted(id, price);
  }

  private void report() {
    System.out.println("Killed   While         Kills");
    tally.forEach((what, count) -> System.out.println(what + " " + count));
    System.out.printf(
        "%d kills. Acknowledged: %d single writes and %d imports.%n",
        tally.values().stream().mapToInt(Integer::intValue).sum(),
        writes.acknowledged(),
        acknowledgedImports);
    System.out.printf(
        "Acknowledged writes lost: %d. Imports lost or shown in part: %d.%n",
        lostWrites, wrongCatalogues);
  }
}
