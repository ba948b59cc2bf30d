package dev.headstart.e2e.topology;

import static dev.headstart.e2e.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.e2e.harness.Cluster;
import dev.headstart.e2e.harness.Eventually;
import dev.headstart.e2e.harness.Member;
import dev.headstart.e2e.harness.TestSite;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** A search replica and a worker whose heaps are much smaller than the catalog service's. */
@EnabledIfSystemProperty(named = "faults", matches = "full")
class SmallReplicaTest {
  @Test
  void aSiteThatOutgrowsThemHarmsNoOther() {
    try (var cluster = new Cluster(1)) {
      Member catalog = cluster.launch("catalog", "1g", Map.of());
      Member search = cluster.launch("search", "128m", Map.of());
      Member worker = cluster.launch("worker", "128m", Map.of());
      List.of(catalog, search, worker).forEach(Member::awaitReady);
      TestSite shop = newSite(catalog, search).load(Faults.furniture("classic", 40));

      TestSite large = newSite(catalog, search).load(Faults.withVariants(12_000, 24));

      for (Member small : List.of(search, worker)) {
        eventually(Eventually.LIMIT, () -> assertThat(haltedSites(small)).isOne());
        small.http().get("/q/health/ready").expect(200);
      }
      assertThat(large.search("rug").ids()).isNotEmpty();
      shop.admin().patch(shop.path("/products/classic-1"), "{\"price\": 777}").ok();
      eventually(() -> assertThat(Topology.prices(shop)).containsEntry("classic-1", 777));

      large.admin().delete(large.path("")).expect(204);
      shop.load(Faults.furniture("later", 1));
      eventually(Eventually.LIMIT, () -> assertThat(Topology.prices(shop)).containsKey("later-0"));
      eventually(Eventually.LIMIT, () -> assertThat(haltedSites(worker)).isZero());
    }
  }

  private static TestSite newSite(Member catalog, Member search) {
    return TestSite.create(Cluster.admin(catalog), search.http(), Faults.WORDS_ONLY);
  }

  private static double haltedSites(Member member) {
    return member.http().metric("headstart_replica_halted_sites");
  }
}
