package dev.headstart.catalog;

import static dev.headstart.catalog.Node.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.platform.room.Need;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The catalog service and a replica when heap or disk is short, or one site's index fails. */
@ExtendWith(Broker.class)
class RoomTest {
  private static final String MUG = "{'title':'Mug','price':1}";

  @TempDir Path data;
  @TempDir Path replicaData;
  private final String prefix = Node.newPrefix();
  private Node catalog;

  @BeforeEach
  void load() {
    catalog = new Node(prefix, data).startCatalog();
    for (String site : new String[] {"/shop", "/other"}) {
      catalog.call("PUT", site, "{'model':'none'}").expect(201);
      catalog
          .call("POST", site + "/imports?wait=true", "{'id':'a','title':'Mug','price':1}")
          .expect(200);
    }
  }

  @AfterEach
  void stop() {
    catalog.close();
  }

  @Test
  void aShortHeapRefusesGrowthButTakesPricesAndDeletions() {
    catalog.heap.shortFor(Need.LARGE_IMPORT, Need.GROWTH);

    assertThat(catalog.call("PUT", "/shop/products/b", MUG).expect(507).toString())
        .contains("Memory is short");
    catalog
        .call("PATCH", "/shop/products/a", "{'description':'" + "x".repeat(999) + "'}")
        .expect(507);
    catalog.call("PUT", "/shop/products/a", "{'title':'Mug','price':1000}").expect(200);
    catalog.call("DELETE", "/other/products/a", "").expect(204);
    assertThat(catalog.ids("shop")).containsExactly("a");
    assertThat(catalog.count("room.refusals", "resource", "heap")).isEqualTo(2);
  }

  @Test
  void aReplaceMustHaveRoomForWhatItsCommitWillShow() {
    var feed = new StringBuilder();
    for (int n = 0; n < 2000; n++) {
      feed.append("{'id':'n").append(n).append("','title':'Mug'}\n");
    }
    catalog.heap.leave(1_000_000);

    var report =
        catalog.call("POST", "/shop/imports?wait=true&mode=replace&force=true", feed.toString());

    assertThat(report.expect(507).path("error").asText()).contains("Memory is short");
    assertThat(catalog.count("catalog.records")).as("staged").isGreaterThan(500);
    assertThat(catalog.ids("shop")).containsExactly("a");
    // What was staged is swept, and counts no more.
    catalog.heap.leave(10_000);
    eventually(() -> catalog.call("PUT", "/shop/products/b", MUG).expect(201));
  }

  @Test
  void aReplicaWithAShortHeapHoldsBackOnlyTheSiteThatGrows() throws InterruptedException {
    try (var node = new Node(prefix, replicaData).current()) {
      node.heap.shortFor(Need.values());
      catalog.call("PUT", "/shop/products/b", MUG).expect(201);
      catalog.call("DELETE", "/shop/products/a", "").expect(204);
      catalog.call("PUT", "/other/products/a", "{'title':'Mug','price':2}").expect(200);

      eventually(() -> assertThat(node.gauge("replica.halted.sites")).isOne());
      node.current();
      assertThat(node.stored("other", "a")).isEqualTo(catalog.stored("other", "a"));
      assertThat(node.ids("shop")).containsExactly("a");

      node.heap.shortFor();
      eventually(() -> assertThat(node.ids("shop")).containsExactly("b"));
      eventually(() -> assertThat(node.gauge("replica.halted.sites")).isZero());
    }
  }

  @Test
  void aReplicaWithAFullDiskServesWhatItHasAndCatchesUpLater() throws InterruptedException {
    try (var node = new Node(prefix, replicaData).current()) {
      node.disk.shortFor(Need.values());
      catalog.call("DELETE", "/shop/products/a", "").expect(204);

      eventually(() -> assertThat(node.gauge("replica.halted.sites")).isOne());
      assertThat(node.replica.ready()).isTrue();
      assertThat(node.ids("shop")).containsExactly("a");

      node.disk.shortFor();
      eventually(() -> assertThat(node.ids("shop")).isEmpty());
    }
  }

  @Test
  void anIndexThatFailsLeavesTheReplicaReadyAndIsBuiltAgain() throws Exception {
    try (var node = new Node(prefix, replicaData).current()) {
      IOUtils.rm(replicaData.resolve("index").resolve(folderName("shop")));
      // This puts off the rebuild, and holds back no change of price or settings.
      node.heap.shortFor(Need.values());
      catalog.call("PUT", "/shop/products/a", "{'title':'Mug','price':2}").expect(200);
      catalog.call("PATCH", "/shop", "{'language':'de'}").expect(200);

      eventually(() -> assertThat(node.gauge("replica.halted.sites")).isOne());
      assertThat(node.replica.ready()).isTrue();
      assertThat(node.ids("shop")).containsExactly("a");

      node.heap.shortFor();
      eventually(() -> assertThat(node.count("replica.rebuilds", "cause", "damaged")).isOne());
      eventually(() -> assertThat(node.gauge("replica.halted.sites")).isZero());
      node.current();
      assertThat(node.stored("shop", "a")).isEqualTo(catalog.stored("shop", "a"));
    }
  }

  @Test
  void anIndexThatCannotBeMadeKeepsNoOtherSiteWaiting() throws Exception {
    // A link that leads nowhere is neither a folder nor removed as one.
    Path obstacle = Files.createDirectory(replicaData.resolve("index")).resolve(folderName("shop"));
    Files.createSymbolicLink(obstacle, replicaData.resolve("nowhere"));
    catalog.close();

    catalog = new Node(prefix, replicaData).startCatalog();

    catalog.call("PUT", "/other/products/b", MUG).expect(201);
    eventually(
        () ->
            assertThat(catalog.call("PUT", "/shop/products/b", MUG).expect(503).toString())
                .contains("index has stopped", obstacle.toString()));
    Files.delete(obstacle);
    eventually(() -> catalog.call("PUT", "/shop/products/b", MUG).expect(201));
    assertThat(catalog.ids("shop")).containsExactly("a", "b");
  }

  private String folderName(String site) {
    return site + "@" + catalog.replica.site(site).orElseThrow().stored().home().incarnation();
  }
}
