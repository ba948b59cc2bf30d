package dev.headstart.e2e.topology;

import static dev.headstart.e2e.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.e2e.harness.Eventually;
import dev.headstart.e2e.harness.Reply;
import dev.headstart.e2e.harness.TestSite;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** One process that cannot reach Kafka, while all the others can. */
abstract class PartitionFaults extends Faults {
  /** Longer than a transaction and than a request to Kafka may take. */
  private static final Duration LONG_CUT = Duration.ofSeconds(45);

  PartitionFaults(Topology topology) {
    super(topology);
  }

  @Test
  void catalogCutOffFromKafka() throws InterruptedException {
    topology.catalogLink.cut();
    try {
      var unanswered = CompletableFuture.supplyAsync(() -> putBench(1));
      holdCut();
      assertThat(unanswered.join().expect(503).body()).contains("Kafka");
    } finally {
      topology.catalogLink.mend();
    }
    recovery("writes", writes::awaitProgress);

    // The first write reaches Kafka only now, and must not undo a later one.
    eventually(() -> putBench(2).ok());
    writes.awaitProgress();
    for (TestSite replica : topology.onEachReplica(written)) {
      eventually(() -> assertThat(Topology.prices(replica)).containsEntry("bench", 2));
    }
  }

  @Test
  void replicaCutOffFromKafka() throws InterruptedException {
    TestSite cutOff = topology.onEachReplica(written).getLast();
    topology.lastReplicaLink.cut();
    try {
      putBench(1).ok();
      eventually(
          () ->
              assertThat(Topology.prices(topology.onEachReplica(written).getFirst()))
                  .containsKey("bench"));
      holdCut();
      assertThat(Topology.prices(cutOff)).isNotEmpty().doesNotContainKey("bench");
      topology.searches.getLast().http().get("/q/health/ready").expect(200);
    } finally {
      topology.lastReplicaLink.mend();
    }
    recovery(
        "caught up",
        () ->
            eventually(
                Eventually.LIMIT, () -> assertThat(Topology.prices(cutOff)).containsKey("bench")));
  }

  private void holdCut() throws InterruptedException {
    hold();
    Thread.sleep(FULL ? LONG_CUT : Duration.ZERO);
  }

  private Reply putBench(int price) {
    return written
        .admin()
        .put(
            written.path("/products/bench"),
            "{\"title\": \"Pine bench\", \"price\": " + price + "}");
  }
}
