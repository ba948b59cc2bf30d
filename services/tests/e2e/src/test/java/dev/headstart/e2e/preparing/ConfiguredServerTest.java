package dev.headstart.e2e.preparing;

import static dev.headstart.e2e.harness.Eventually.eventually;
import static dev.headstart.e2e.preparing.SearchIds.awaitStored;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.headstart.e2e.harness.Http;
import dev.headstart.e2e.harness.Program;
import dev.headstart.e2e.harness.Reply;
import dev.headstart.e2e.harness.Scratch;
import dev.headstart.e2e.harness.Server;
import dev.headstart.e2e.harness.TestSite;
import dev.headstart.embedded.Loopback;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/**
 * One server with all that is off by default switched on: expander, traces, limits and JSON logs.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ConfiguredServerTest {
  private static final String API_KEY = "key-of-the-language-model";
  private static final int BUDGET = 3;
  private static final List<String> TOKENS = new ArrayList<>();
  private static Peers peers;
  private static Server server;

  @BeforeAll
  static void start() throws IOException {
    peers = new Peers();
    server =
        Server.start(
            Scratch.folder(),
            Map.ofEntries(
                entry("HEADSTART_EXPANDER_URL", peers.url("/v1")),
                entry("HEADSTART_EXPANDER_MODEL", "test"),
                entry("HEADSTART_EXPANDER_API_KEY", API_KEY),
                entry("HEADSTART_EXPANDER_EXTRA_BODY", "{\"temperature\": 0, \"seed\": 1}"),
                entry("HEADSTART_EXPANDER_DEADLINE", "2m"),
                entry("HEADSTART_EXPANDER_BUDGET", "" + BUDGET),
                entry("HEADSTART_TRACING_ENDPOINT", peers.url("/v1/traces")),
                entry("HEADSTART_LIMITS_CLIENT_RATE", "1"),
                entry("HEADSTART_LIMITS_SITE_RATE", "2"),
                entry("HEADSTART_LIMITS_BURST", "20s"),
                entry("HEADSTART_TRUSTED_PROXIES", "1"),
                entry("HEADSTART_WORKER_THREADS", "1"),
                entry("HEADSTART_WORKER_ALONE", "false"),
                entry("HEADSTART_SHUTDOWN_DELAY", "1s"),
                entry("HEADSTART_SHUTDOWN_TIMEOUT", "2m"),
                entry("HEADSTART_LOG_JSON", "true"),
                entry("HEADSTART_LOG_LEVEL", "INFO")));
  }

  @AfterAll
  static void stop() {
    peers.close();
    server.close();
  }

  @Test
  @Order(1)
  void oneTraceLinksTheFirstPrepareItsWorkAndItsSearch() {
    TestSite site = site();
    String id = awaitStored(server, site.prepare("traced"));
    assertThat(site.searchPrepared("traced", id).prepared()).isEqualTo("hit");
    eventually(
        () -> {
          var trace =
              peers.spans.stream()
                  .filter(span -> span.traceId().equals(SearchIds.traceId(id)))
                  .toList();
          assertThat(trace)
              .extracting(Peers.Span::name)
              .containsExactlyInAnyOrder("prepare", "work", "search");
          String root =
              trace.stream()
                  .filter(span -> span.name().equals("prepare"))
                  .findFirst()
                  .orElseThrow()
                  .id();
          assertThat(trace)
              .extracting(Peers.Span::parentId)
              .containsExactlyInAnyOrder("", root, root);
        });
  }

  @Test
  void aSlowExpanderHoldsUpNoOtherJobAndIsAskedOnce() throws Exception {
    TestSite site = site();
    var answer = peers.hold("brightness");
    String queued = site.prepare("brightness");
    eventually(() -> assertThat(peers.asked).contains("brightness"));
    awaitStored(server, site.prepare("sofa"));

    double absent = lookups("absent");
    long gets = redisGets();
    var early = CompletableFuture.supplyAsync(() -> site.searchPrepared("brightness", queued));
    eventually(() -> assertThat(redisGets()).isGreaterThan(gets));
    answer.complete(null);
    Reply miss = early.get();
    Reply hit = site.searchPrepared("brightness", awaitStored(server, queued));

    assertThat(List.of(miss.prepared(), hit.prepared())).containsExactly("miss", "hit");
    assertThat(lookups("absent")).isEqualTo(absent + 1);
    assertThat(hit.ids()).containsExactly("lamp").isEqualTo(miss.ids());
    assertThat(peers.asked).containsOnlyOnce("brightness");
  }

  @Test
  void theExpanderIsNotAskedAboutAKindOrNonsense() {
    TestSite site = site();
    assertThat(site.search("comfortable sofa").ids()).containsExactly("sofa");
    assertThat(site.search("qwxzv").ids()).isEmpty();
    assertThat(peers.asked).doesNotContain("comfortable sofa", "qwxzv");
  }

  @Test
  void anAnswerIsCheckedAgainWhenTheCatalogueChanges() {
    TestSite site = site().load("{\"id\": \"lamp\", \"title\": \"Brass Bowl\"}");
    String id = awaitStored(server, site.prepare("illumination"));
    assertThat(site.searchPrepared("illumination", id).ids()).isEmpty();

    site.load("{\"id\": \"new\", \"title\": \"Steel Floor Lamp\"}");
    assertThat(site.searchPrepared("illumination", id).ids()).containsExactly("new");
    assertThat(peers.asked).containsOnlyOnce("illumination");
  }

  @Test
  void aRealModelChoosesAmongTheSitesKinds() throws IOException {
    Program.assumeInstalled("llama-server");
    String published = System.getenv().getOrDefault("SMOLLM2_DIR", "");
    String advice = "This test needs SmolLM2-135M-Instruct in the folder SMOLLM2_DIR";
    assumeTrue(!published.isEmpty() || !System.getenv().getOrDefault("CI", "").isEmpty(), advice);
    assertThat(published).as(advice).isNotEmpty();
    Path model = Gguf.convert(Path.of(published), Scratch.folder().resolve("model.gguf"));
    int port = Loopback.freePort();
    String options =
        "--host %s --port %d --threads 1 --ctx-size 1024".formatted(Loopback.HOST, port);
    var command = new ArrayList<>(List.of("llama-server", "--model", model.toString()));
    command.addAll(List.of(options.split(" ")));
    TestSite site =
        site()
            .load(
                """
                {"id": "mittens", "title": "Red Mittens", "product_type": "Gloves"}
                {"id": "flask", "title": "Steel Flask", "product_type": "Bottles"}
                """);
    String query = "something to keep my hands warm";
    try (Program llama = Program.start("llama-server", command, Map.of())) {
      llama.awaitOk(Http.onPort(port), "/health");
      peers.forward(query, Http.onPort(port));
      Reply hit = site.searchPrepared(query, awaitStored(server, site.prepare(query)));

      assertThat(hit.prepared()).isEqualTo("hit");
      // A model this small may well choose the wrong one.
      assertThat(hit.ids()).containsAnyOf("mittens", "flask").isEqualTo(site.search(query).ids());
    } finally {
      Files.delete(model);
    }
  }

  @Test
  void aSiteStillSearchesWhenTheExpanderFailsOrItsBudgetIsSpent() {
    TestSite site = site();
    assertThat(site.search("broken in my corner").ids()).contains("sofa");
    eventually(
        () -> assertThat(server.program().output()).contains("no usable answer: status 500"));
    // Twice the budget and one more, as the hour may turn meanwhile.
    IntStream.rangeClosed(0, 2 * BUDGET).forEach(number -> site.search("spent " + number).ok());
    assertThat(peers.asked.stream().filter(query -> query.startsWith("spent")))
        .hasSizeBetween(BUDGET - 1, 2 * BUDGET - 1);
    site().search("another site").ok();
    assertThat(peers.asked).contains("another site");
  }

  @Test
  void aClientAndThenItsSiteAreLimitedAndOthersAreNot() {
    TestSite site = site();
    Reply refused = firstRefusal(_ -> from(site, "192.0.2.1"));
    assertThat(refused.expect(429).header("Retry-After")).isEqualTo("1");
    assertThat(refused.header("Access-Control-Allow-Origin")).isNotNull();
    from(site, "192.0.2.2").search("lamp").ok();

    firstRefusal(number -> from(site, "198.51.100." + number)).expect(429);
    from(site(), "192.0.2.1").search("lamp").ok();
  }

  @Test
  void shoppersBehindAMiscountedProxyAreWarnedOf() {
    TestSite site = site();
    for (int call = 0; call < 400; call++) {
      from(site, "198.51.100." + call % 250 + ", 203.0.113.9").search("lamp");
    }

    eventually(
        () ->
            assertThat(server.program().output())
                .contains("one client", "HEADSTART_TRUSTED_PROXIES"));
  }

  @Test
  void aLimitedPrepareAnswers202AndDropsItsJob() {
    TestSite site = site();
    List<String> ids = IntStream.range(0, 100).mapToObj(_ -> site.prepare("lamp")).toList();
    long dropped =
        (long) Metrics.of(server.http()).value("headstart_prepare_requests_total", "rate_limited");
    assertThat(dropped).isPositive();
    eventually(
        () ->
            assertThat(ids.stream().filter(id -> SearchIds.isStored(server, id)).count())
                .isEqualTo(ids.size() - dropped));
    site.search("lamp").ok();
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void shutdownFinishesTheSearchUnderWayAndTheLogHoldsNoSecret() throws Exception {
    TestSite site = site();
    var answer = peers.hold("draining");
    var search = CompletableFuture.supplyAsync(() -> site.search("draining"));
    eventually(() -> assertThat(peers.asked).contains("draining"));
    String redisPassword = server.redis().url().getUserInfo().substring(1);

    server.program().handle().destroy();
    eventually(() -> assertThat(server.http().status("/q/health/ready")).isEqualTo(503));
    // Past the delay, when nothing but the search keeps the server open.
    Thread.sleep(1500);
    answer.complete(null);
    assertThat(search.get().ids()).contains("lamp");

    String log = server.program().finish().output();
    assertThat(log)
        .doesNotContain(TOKENS)
        .doesNotContain(API_KEY, redisPassword, Server.ADMIN_TOKEN);
    assertThat(log.lines().filter(line -> line.contains("\"level\"")))
        .isNotEmpty()
        .allSatisfy(
            line ->
                assertThat(Reply.json(line).path("level").asText())
                    .as(line)
                    .matches("INFO|WARN.*"));
  }

  /** With no model, so that only words and the expander's terms can match. */
  private static TestSite site() {
    TestSite site =
        server
            .newSite("{\"model\": \"none\"}")
            .load(
                """
        {"id": "sofa", "title": "Grey Corner Sofa"}
        {"id": "lamp", "title": "Brass Floor Lamp"}
        """);
    TOKENS.add(site.token());
    return site;
  }

  private static TestSite from(TestSite site, String address) {
    return site.on(site.admin(), site.storefront().with("X-Forwarded-For", address));
  }

  private static Reply firstRefusal(IntFunction<TestSite> callers) {
    return IntStream.range(0, 250)
        .mapToObj(number -> callers.apply(number).search("lamp"))
        .filter(reply -> reply.status() != 200)
        .findFirst()
        .orElseThrow();
  }

  private static double lookups(String result) {
    return Metrics.of(server.http()).value("headstart_prepared_lookups_total", '"' + result + '"');
  }

  private static long redisGets() {
    return Pattern.compile("cmdstat_get:calls=(\\d+)")
        .matcher(server.redis().call("INFO", "commandstats").getFirst())
        .results()
        .mapToLong(calls -> Long.parseLong(calls.group(1)))
        .sum();
  }
}
