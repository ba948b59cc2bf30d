package dev.headstart.catalog;

import static dev.headstart.catalog.Node.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headstart.catalog.Node.Upload;
import dev.headstart.feeds.json.NativeProducts;
import dev.headstart.model.Json;
import dev.headstart.model.site.SiteSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Slow uploads, which end after requests that began later. */
@ExtendWith(Broker.class)
class ImportOrderTest {
  private static final AtomicInteger SITES = new AtomicInteger();
  private static Node node;

  private final String id = "shop" + SITES.incrementAndGet();
  private final String site = "/" + id;
  private final String imports = site + "/imports?wait=true";

  @BeforeAll
  static void start(@TempDir Path data) {
    node = new Node(Node.newPrefix(), data).startCatalog();
  }

  @AfterAll
  static void stop() {
    node.close();
  }

  @BeforeEach
  void load() {
    node.call("PUT", site, "{'model':'none'}").expect(201);
    node.call("POST", imports, file(1, "a", "b", "c")).expect(200);
  }

  private static String file(int price, String... ids) {
    return Stream.of(ids)
        .map(id -> "{'id':'%s','title':'Mug','price':%d}\n".formatted(id, price))
        .collect(Collectors.joining());
  }

  private static String export(String settings) {
    var site = Json.parse(json("{'model':'none'," + settings + "}"), SiteSettings.class);
    return NativeProducts.exportHeader(site, 1) + "\n" + file(2, "a");
  }

  private static JsonNode json(String text) {
    return Json.read(text.replace('\'', '"').getBytes(UTF_8), JsonNode.class);
  }

  private List<String> prices() {
    return node.ids(id).stream()
        .map(each -> each + node.stored(id, each).product().variants().getFirst().offer().price())
        .toList();
  }

  private SiteSettings settings() {
    return node.replica.site(id).orElseThrow().stored().site().settings();
  }

  @ParameterizedTest
  @ValueSource(strings = {"upsert", "replace"})
  void aLaterReplaceWinsInAllButTheRowsThatItRejected(String mode) {
    Upload slow = node.beginUpload(imports + "&mode=" + mode, file(2, "a", "b", "c", "d"));
    node.call(
            "POST",
            imports + "&mode=replace",
            file(3, "a", "v", "w", "x", "y") + "{'id':'b','title':'Mug','price':'?'}")
        .expect(200);

    assertThat(slow.finish().expect(200).path("warnings").toString()).contains("began after");
    assertThat(prices()).containsExactly("a3.0", "b2.0", "v3.0", "w3.0", "x3.0", "y3.0");
  }

  @Test
  void aLaterReplaceWinsThoughItChangedNothing() {
    Upload slow = node.beginUpload(imports, file(2, "a", "d"));
    node.call("POST", imports + "&mode=replace", file(1, "a", "b", "c")).expect(200);

    slow.finish().expect(200);
    assertThat(prices()).containsExactly("a1.0", "b1.0", "c1.0");
  }

  @Test
  void aSettingThatWasChangedMeanwhileWinsOverAnExport() {
    Upload slow = node.beginUpload(imports, export("'language':'de','currency':'EUR'"));
    node.call("PATCH", site, "{'language':'fr'}").expect(200);

    slow.finish().expect(200);
    assertThat(List.of(settings().language(), settings().currency())).containsExactly("fr", "EUR");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theLaterOfTwoExportsSetsTheSettings(boolean inOrder) {
    var uploads =
        List.of(
            node.beginUpload(imports, export("'language':'de','currency':'EUR'")),
            node.beginUpload(imports, export("'language':'fr'")));

    (inOrder ? uploads : uploads.reversed()).forEach(upload -> upload.finish().expect(200));
    assertThat(settings().language()).isEqualTo("fr");
    assertThat(settings().currency()).isNull();
  }

  @Test
  void anImportFailsRatherThanUndoAWriteThatKafkaDidNotConfirm() {
    Upload slow = node.beginUpload(imports, file(2, "a"));
    node.loseNextConfirmation();
    node.call("DELETE", site + "/products/a", "").expect(503);
    eventually(() -> node.call("DELETE", site + "/products/a", "").expect(404));

    slow.finish().expect(503);
    assertThat(prices()).containsExactly("b1.0", "c1.0");
  }
}
