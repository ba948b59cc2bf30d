package dev.headstart.catalog;

import static dev.headstart.catalog.Node.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headstart.model.product.Offer;
import dev.headstart.model.product.Variant;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Imports that are held half way, with one batch written and the next still to come. */
@ExtendWith(Broker.class)
class ReplaceTest {
  private static final String OLD =
      """
      {'id':'a','title':'Red Mug','price':1}
      {'id':'b','title':'Blue Mug','variants':[{'id':'b1','sku':'B1','price':1,'stock':1},{'id':'b2','price':1}]}
      {'id':'h','title':'Tall Mug','price':1}
      {'id':'p','title':'Plain Mug','price':1}
      {'id':'x','title':'Odd Mug','price':1}
      {'id':'z','title':'Last Mug','price':1}
      """;

  /**
   * Two large products fill the first batch, so that z, the one new text, is alone in the second.
   */
  private static final String NEW =
      """
      {'id':'b','title':'Blue Mug','tags':['new'],'variants':[{'id':'b1','sku':'B1','price':2,'stock':2}]}
      {'id':'h','title':'Tall Mug','price':2,'private_attributes':{'note':'%1$s'}}
      {'id':'p','title':'Plain Mug','price':2}
      {'id':'x','title':'Odd Mug','price':2,'private_attributes':{'note':'%1$s'}}
      {'id':'z','title':'Last Green Mug','price':2}
      """
          .formatted("n".repeat(1_100_000));

  private static final List<String> OLD_IDS = List.of("a", "b", "h", "p", "x", "z");

  @TempDir Path data;
  private final String prefix = Node.newPrefix();
  private Node node;

  @BeforeEach
  void load() {
    node = new Node(prefix, data).startCatalog();
    node.call("PUT", "/shop", "{}").expect(201);
    node.call("POST", "/shop/imports?wait=true", OLD).expect(200);
  }

  @AfterEach
  void stop() {
    node.close();
  }

  private String startAndHold(String mode) {
    node.holdEmbeddingAfter(0);
    String report =
        "/shop/imports/"
            + node.call("POST", "/shop/imports?mode=" + mode, NEW).expect(202).path("id").asText();
    eventually(
        () ->
            assertThat(node.call("GET", report, "").json().path("published").asInt()).isEqualTo(4));
    return report;
  }

  private JsonNode finish(String report, String status) {
    node.releaseEmbedding();
    eventually(
        () ->
            assertThat(node.call("GET", report, "").json().path("status").asText())
                .isEqualTo(status));
    return node.call("GET", report, "").json();
  }

  private Offer offer(String id) {
    return node.stored("shop", id).product().variants().getFirst().offer();
  }

  @Test
  void showsAllAtOnceAndLetsWritesAcceptedMeanwhileWin() {
    String report = startAndHold("replace");
    assertThat(node.ids("shop")).isEqualTo(OLD_IDS);
    assertThat(offer("b").price()).isEqualTo(1);

    node.call(
            "POST",
            "/shop/offers",
            "{'offers':[{'sku':'B1','price':7},{'variant_id':'z','price':8},{'variant_id':'a','price':9}]}")
        .expect(200);
    node.call("PATCH", "/shop/products/b", "{'variants':[{'id':'b2','price':5}]}").expect(200);
    node.call("PATCH", "/shop/products/h", "{'hidden':true}").expect(200);
    node.call("PUT", "/shop/products/p", "{'title':'Put Mug','price':3}").expect(200);
    node.call("PUT", "/shop/products/n", "{'title':'New Mug'}").expect(201);
    node.call("DELETE", "/shop/products/x", "").expect(204);
    assertThat(offer("b").price()).isEqualTo(7);
    assertThat(node.stored("shop", "b").product().tags()).isEmpty();

    assertThat(finish(report, "done").path("removed").asInt()).isEqualTo(1);
    assertThat(node.ids("shop")).containsExactly("b", "h", "n", "p", "z");
    assertThat(node.stored("shop", "b").product().tags()).containsExactly("new");
    assertThat(node.stored("shop", "b").product().variants())
        .extracting(Variant::id)
        .containsExactly("b1");
    assertThat(offer("b")).extracting(Offer::price, Offer::stock).containsExactly(7.0, 2);
    assertThat(node.stored("shop", "h").product().hidden()).isTrue();
    assertThat(offer("h").price()).isEqualTo(2);
    assertThat(node.stored("shop", "p").product().title()).isEqualTo("Put Mug");
    assertThat(offer("p").price()).isEqualTo(3);
    assertThat(node.stored("shop", "z").product().title()).isEqualTo("Last Green Mug");
    assertThat(offer("z").price()).isEqualTo(8);
    assertThat(node.count("products.embedded")).isEqualTo(OLD_IDS.size() + 3);
    eventually(
        () ->
            assertThat(node.liveKeys())
                .as("three parts each and the commit record")
                .hasSize(5 * 3 + 1));
  }

  @Test
  void anUpsertKeepsAPriceAcceptedMeanwhileAndHoldsUpNoOtherSite() {
    String report = startAndHold("upsert");
    node.call("POST", "/shop/offers", "{'offers':[{'variant_id':'z','price':8}]}").expect(200);
    node.call("PUT", "/other", "{'model':'none'}").expect(201);
    node.call("POST", "/other/imports?wait=true", OLD).expect(200);
    node.call("PUT", "/other/products/n", "{'title':'New Mug'}").expect(201);
    assertThat(node.ids("other")).hasSize(7);

    finish(report, "done");
    assertThat(node.stored("shop", "z").product().title()).isEqualTo("Last Green Mug");
    assertThat(offer("z").price()).isEqualTo(8);
  }

  @Test
  void aReplaceThatIsStoppedOrCrashesLeavesTheOldCatalogueAndNoKeys() throws InterruptedException {
    Set<String> keys = node.liveKeys();
    String report = startAndHold("replace");
    assertThat(node.liveKeys()).hasSizeGreaterThan(keys.size());
    node.call("DELETE", report, "").expect(202);
    assertThat(finish(report, "failed").path("accepted").asInt()).isZero();
    eventually(() -> assertThat(node.liveKeys()).isEqualTo(keys));

    startAndHold("replace");
    node.close();
    node = new Node(prefix, data).current();
    assertThat(node.ids("shop")).isEqualTo(OLD_IDS);
    assertThat(node.liveKeys()).hasSizeGreaterThan(keys.size());

    // The next replace commits the same generation, and must not take the leftovers with it.
    node.startCatalog()
        .call("POST", "/shop/imports?wait=true&mode=replace", OLD + "{'id':'c','title':'Cup'}")
        .expect(200);
    assertThat(List.of("b", "h", "p", "x"))
        .allSatisfy(id -> assertThat(offer(id).price()).isEqualTo(1));
    assertThat(node.liveKeys()).hasSize(keys.size() + 3 + 1);
  }
}
