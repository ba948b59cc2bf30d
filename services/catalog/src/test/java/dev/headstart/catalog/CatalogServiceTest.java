package dev.headstart.catalog;

import static dev.headstart.catalog.Node.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.engine.TestShop;
import dev.headstart.model.site.SiteSettingsBuilder;
import dev.headstart.model.stored.Part;
import dev.headstart.platform.kafka.Topic;
import dev.headstart.query.embed.Models;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(Broker.class)
class CatalogServiceTest {
  private static final String MATS =
      "{'id':'a','title':'Cork Mat','price':1}\n{'id':'b','title':'Jute Mat','price':2}\n";

  @TempDir Path data;
  private final String prefix = Node.newPrefix();

  private Node shop() {
    Node node = new Node(prefix, data).startCatalog();
    node.call("PUT", "/shop", "{}").expect(201);
    node.call("POST", "/shop/imports?wait=true", MATS).expect(200);
    return node;
  }

  private static void awaitModel(Node node, String name) {
    String model =
        TestShop.MODELS.modelId(SiteSettingsBuilder.builder().model(name).build()).orElseThrow();
    eventually(
        () ->
            assertThat(List.of("a", "b"))
                .allSatisfy(
                    id ->
                        assertThat(node.stored("shop", id).vectors())
                            .isNotNull()
                            .extracting(Part.Vectors::model)
                            .isEqualTo(model)));
  }

  @ParameterizedTest
  @CsvSource({
    "HEADSTART_ADMIN_TOKEN,''",
    "HEADSTART_SITES,one",
    "HEADSTART_FETCH_ALLOW,http://a.test"
  })
  void refusesToStartNamingTheSetting(String name, String value) throws InterruptedException {
    try (var node = new Node("refused.", data, Clock.systemUTC(), Map.of(name, value)).current()) {
      assertThatThrownBy(node::startCatalog).hasMessageContaining(name);
    }
  }

  @Test
  void embedsAndPublishesOnlyWhatChanged() {
    try (Node node = shop()) {
      assertThat(node.count("products.embedded")).isEqualTo(2);
      assertThat(node.log(Topic.PRODUCTS)).hasSize(6);
      node.call("POST", "/shop/imports?wait=true", MATS).expect(200);
      node.call("POST", "/shop/imports?wait=true&mode=replace", MATS).expect(200);
      node.call("PUT", "/shop/products/a", "{'title':'Cork Mat','price':1}").expect(200);
      node.call("PUT", "/shop", "{}").expect(200);
      assertThat(node.log(Topic.PRODUCTS)).hasSize(6);
      assertThat(node.log(Topic.SITES)).hasSize(1);

      node.call("PUT", "/shop/products/a", "{'title':'Cork Mat','price':5,'stock':3}").expect(200);
      node.call("POST", "/shop/offers", "{'offers':[{'variant_id':'b','stock':0}]}").expect(200);
      assertThat(node.log(Topic.PRODUCTS).stream().skip(6))
          .hasSize(2)
          .allMatch(record -> record.key().contains("/o/"));
      node.call("POST", "/shop/imports?wait=true&mode=replace", MATS).expect(200);
      assertThat(node.count("products.embedded")).isEqualTo(2);
    }
    try (Node node = new Node(prefix, data).startCatalog()) {
      node.call("POST", "/shop/imports?wait=true", MATS).expect(200);
      node.call("PATCH", "/shop/products/a", "{'title':'Cork Bath Mat'}").expect(200);
      assertThat(node.count("products.embedded")).isEqualTo(1);
    }
  }

  @Test
  void embedsAgainByItselfAfterAChangeOfLanguageOrModelEvenAcrossARestart() {
    try (Node node = new Node(prefix, data).startCatalog()) {
      node.call("PUT", "/shop", "{'language':'de'}").expect(201);
      node.call("POST", "/shop/imports?wait=true", MATS).expect(200);
      assertThat(node.stored("shop", "a").vectors()).isNull();
      node.call("PATCH", "/shop", "{'language':'en'}").expect(200);
      awaitModel(node, Models.DEFAULT);

      node.holdEmbeddingAfter(0);
      node.call("PATCH", "/shop", "{'model':'" + Models.E5 + "'}").expect(200);
      awaitModel(node, Models.DEFAULT);
    }
    try (Node node = new Node(prefix, data).startCatalog()) {
      awaitModel(node, Models.E5);
    }
  }

  @Test
  void aSecondCatalogFencesTheFirst(@TempDir Path other) throws InterruptedException {
    try (Node first = shop();
        Node second = new Node(prefix, other).startCatalog()) {
      assertThat(
              first
                  .call("PUT", "/shop/products/c", "{'title':'Coir Mat'}")
                  .expect(503)
                  .path("error")
                  .asText())
          .contains("Another catalog");
      first.call("PUT", "/more", "{}").expect(503);
      assertThat(first.service().waitingFor()).isPresent();

      second.call("PUT", "/shop/products/d", "{'title':'Door Mat'}").expect(201);
      assertThat(first.current().ids("shop")).containsExactly("a", "b", "d");
    }
  }

  @Test
  void withoutKafkaReadsGoOnAndWritesAreRefusedUntilItIsBack() {
    try (Node node = shop()) {
      Broker.stop();
      try {
        assertThat(
                node.call("PATCH", "/shop/products/a", "{'price':9}")
                    .expect(503)
                    .path("error")
                    .asText())
            .contains("Kafka");
        node.call("POST", "/shop/imports", MATS).expect(503);
        node.call("GET", "/shop/products/a", "").expect(200);
        assertThat(node.replica.ready()).isTrue();
        assertThat(node.service().waitingFor()).isEmpty();
      } finally {
        Broker.start();
      }
      eventually(() -> node.call("PATCH", "/shop/products/b", "{'price':7}").expect(200));
      assertThat(node.stored("shop", "b").product().variants().getFirst().offer().price())
          .isEqualTo(7);
    }
  }
}
