package dev.headstart.e2e.topology;

import static dev.headstart.e2e.harness.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.e2e.harness.Cluster;
import dev.headstart.e2e.harness.Eventually;
import dev.headstart.e2e.harness.Member;
import dev.headstart.e2e.harness.TestSite;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * {@code ./headstart upgrades}: rolls an earlier version's services to this one's, each on its own
 * data folder. One replica goes last, so that it also has to follow the new catalog service.
 */
class UpgradeRun {
  private static final Path EARLIER = Path.of(System.getProperty("earlier", ""));
  private static final int PRODUCTS = 40;

  private TestSite shop;
  private List<Member> replicas;
  private int round;

  @Test
  void oldAndNewServicesWorkSideBySide() throws InterruptedException {
    try (var cluster = new Cluster(1)) {
      Member catalog = cluster.launchFrom(EARLIER, "catalog");
      Member worker = cluster.launchFrom(EARLIER, "worker");
      Member prepare = cluster.launchFrom(EARLIER, "prepare");
      replicas =
          List.of(cluster.launchFrom(EARLIER, "search"), cluster.launchFrom(EARLIER, "search"));
      List<Member> inOrder =
          List.of(replicas.getFirst(), worker, prepare, catalog, replicas.getLast());
      inOrder.forEach(Member::awaitReady);
      shop = TestSite.create(Cluster.admin(catalog), prepare.http(), "{}");
      var writes =
          new AcknowledgedWrites(TestSite.create(Cluster.admin(catalog), prepare.http(), "{}"));
      var writer = new Repeater(Duration.ofMillis(100), writes::write);
      try (writer) {
        replaceAndSearch();
        for (Member service : inOrder) {
          service.upgrade();
          writes.awaitProgress();
          replaceAndSearch();
        }
      }
      assertThat(writer.failures()).isEmpty();
      eventually(() -> onEachReplica(writes.site()).forEach(writes::assertKeptBy));
      eventually(
          Eventually.LIMIT,
          () -> {
            String id = shop.prepare(Faults.QUERY);
            Thread.sleep(Duration.ofSeconds(1));
            assertThat(onEachReplica(shop))
                .allMatch(site -> site.searchPrepared(Faults.QUERY, id).prepared().equals("hit"));
          });
      System.out.printf("%d writes acknowledged, and none lost%n", writes.acknowledged());
    }
  }

  /** Whichever version wrote the products and prepared the query, each replica answers alike. */
  private void replaceAndSearch() throws InterruptedException {
    String series = "series" + ++round;
    byte[] feed = Faults.furniture(series, PRODUCTS).getBytes(UTF_8);
    eventually(
        Eventually.LIMIT, () -> shop.importFeed(feed, "mode=replace&force=true").expect(200));
    for (TestSite site : onEachReplica(shop).toList()) {
      eventually(
          () ->
              assertThat(Topology.prices(site).keySet())
                  .hasSize(PRODUCTS)
                  .allMatch(id -> id.startsWith(series)));
      String id = shop.prepare(Faults.QUERY);
      Thread.sleep(Duration.ofSeconds(1));
      assertThat(site.searchPrepared(Faults.QUERY, id).ids())
          .contains(series + "-0")
          .isEqualTo(site.search(Faults.QUERY).ids());
    }
  }

  private Stream<TestSite> onEachReplica(TestSite site) {
    return replicas.stream().map(replica -> site.on(site.admin(), replica.http()));
  }
}
