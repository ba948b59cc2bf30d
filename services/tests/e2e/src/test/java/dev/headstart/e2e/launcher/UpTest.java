package dev.headstart.e2e.launcher;

import static dev.headstart.e2e.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.headstart.e2e.harness.Program;
import dev.headstart.e2e.harness.Scratch;
import dev.headstart.e2e.harness.Server;
import dev.headstart.e2e.harness.TestSite;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The life of {@code headstart up}: how it starts, stops, dies and comes back. */
class UpTest {
  private static final String FEED =
      """
      {"id": "kept", "title": "Grey three-seat sofa", "price": 700}
      {"id": "deleted", "title": "Green velvet sofa", "price": 900}
      {"id": "lamp", "title": "Brass floor lamp", "price": 120}
      """;

  @Test
  void losesNothingToSigkillAndRebuildsADeletedIndexWithoutEmbedding() {
    Path data = Scratch.folder();
    String id;
    JsonNode before;
    List<ProcessHandle> started;
    try (var first = Server.start(data, Map.of())) {
      TestSite site = first.newSite("{}").load(FEED);
      id = site.id();
      site.admin().delete(site.path("/products/deleted"));
      site.admin().patch(site.path("/products/kept"), "{\"title\": \"Grey corner sofa\"}").ok();
      eventually(
          () ->
              assertThat(results(site).findValuesAsText("title"))
                  .contains("Grey corner sofa")
                  .doesNotContain("Green velvet sofa"));
      before = results(site);
      assertThat(embedded(first)).isPositive();
      started = first.program().handle().descendants().toList();
    }
    assertThat(started).isNotEmpty();
    eventually(() -> assertThat(started).noneMatch(Program::isRunning));

    try (var second = Server.start(data, Map.of())) {
      assertThat(results(second.site(id))).isEqualTo(before);
      second.program().stop();
    }

    Scratch.delete(data.resolve("index"));
    try (var third = Server.start(data, Map.of())) {
      assertThat(results(third.site(id))).isEqualTo(before);
      assertThat(embedded(third)).isZero();
    }
  }

  @Test
  void theBrokerFlushesTheCatalogueBeforeItAnswersAndNothingElse() throws Exception {
    try (var admin = Admin.create(Map.of("bootstrap.servers", Server.shared().kafka()))) {
      for (String topic : List.of("headstart.sites", "headstart.products", "__transaction_state")) {
        assertThat(flushesAfter(admin, topic)).as(topic).isOne();
      }
      assertThat(flushesAfter(admin, "headstart.prepare")).isEqualTo(Long.MAX_VALUE);
    }
  }

  private static long flushesAfter(Admin admin, String topic) throws Exception {
    var resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
    Config config = admin.describeConfigs(List.of(resource)).all().get().get(resource);
    return Long.parseLong(config.get("flush.messages").value());
  }

  @Test
  void aBusyPortIsOneLine() {
    int port = Server.shared().http().url().getPort();

    assertFailsWith(
        "Port " + port + " is in use",
        "up",
        "--port",
        String.valueOf(port),
        "--data",
        Scratch.folder().toString());
  }

  @Test
  void aFolderInUseIsOneLine() {
    String data = Server.shared().data().toString();

    assertFailsWith("The data folder " + data + " is in use", "up", "--port", "0", "--data", data);
    Server.shared().site("demo").search("jacket").ok();
  }

  @Test
  void aFileForAFolderIsOneLine() {
    assertFailsWith("Cannot write to the data folder", "up", "--port", "0", "--data", "pom.xml");
  }

  @ParameterizedTest
  @CsvSource({
    "--port, 70000, --port must be from 0 to 65535",
    "--port, many, '''many'' is not an int'",
    "--prot, 1, Unknown option"
  })
  void aBadOptionIsOneLine(String option, String value, String message) {
    assertFailsWith(message, "up", option, value);
  }

  /** The second query shares no word with any product, so only stored vectors can answer it. */
  private static JsonNode results(TestSite site) {
    ArrayNode all = JsonNodeFactory.instance.arrayNode();
    for (String query : List.of("sofa", "something to light a room")) {
      all.addAll((ArrayNode) site.search(query).ok().required("results"));
    }
    assertThat(all.findValuesAsText("id")).contains("kept", "lamp");
    return all;
  }

  private static double embedded(Server server) {
    return server.http().metric("headstart_products_embedded");
  }

  private static void assertFailsWith(String message, String... arguments) {
    var command = new ArrayList<>(List.of("./headstart"));
    command.addAll(List.of(arguments));
    LauncherTest.assertOneLine(Program.start("launcher", command, Map.of()), message);
  }
}
