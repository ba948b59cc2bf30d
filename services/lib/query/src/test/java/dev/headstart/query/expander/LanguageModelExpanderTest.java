package dev.headstart.query.expander;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.headstart.model.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageModelExpanderTest {
  private final AtomicInteger calls = new AtomicInteger();
  private final AtomicReference<Instant> now = new AtomicReference<>(Instant.EPOCH);
  private final ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor();
  private volatile HttpHandler handler;
  private HttpServer server;
  private LanguageModelExpander expander;

  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.setExecutor(threads);
    server.createContext(
        "/v1/chat/completions",
        exchange -> {
          calls.incrementAndGet();
          handler.handle(exchange);
        });
    server.start();
    expander = expander(Duration.ofMinutes(1), "{}");
  }

  @AfterEach
  void stop() {
    expander.close();
    server.stop(0);
    threads.shutdownNow();
  }

  private LanguageModelExpander expander(Duration deadline, String extraBody) {
    return new LanguageModelExpander(
        new ExpanderConfig(
            URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/v1/"),
            "small",
            "secret",
            deadline,
            ExpanderConfig.extraBody(extraBody)),
        now::get);
  }

  private static void reply(HttpExchange exchange, int status, String content) throws IOException {
    reply(exchange, status, Map.of("content", content), "stop");
  }

  private static void reply(
      HttpExchange exchange, int status, Map<String, String> message, String finish)
      throws IOException {
    byte[] body =
        Json.write(Map.of("choices", List.of(Map.of("message", message, "finish_reason", finish))));
    try (exchange) {
      exchange.sendResponseHeaders(status, body.length);
      exchange.getResponseBody().write(body);
    }
  }

  private static ExpanderQuestion question(String query) {
    return new ExpanderQuestion("en", List.of("Sofas"), List.of("red"), List.of(), query);
  }

  private static Expansion terms(String... terms) {
    return new Expansion.Answer(null, null, null, List.of(terms));
  }

  private Expansion expand() {
    return expander.expand(question("couch")).join();
  }

  @Test
  void theQueryGoesInAsData() throws IOException {
    var request = new AtomicReference<JsonNode>();
    var authorization = new AtomicReference<String>();
    handler =
        exchange -> {
          request.set(Json.MAPPER.readTree(exchange.getRequestBody()));
          authorization.set(exchange.getRequestHeaders().getFirst("Authorization"));
          reply(exchange, 200, "{\"terms\": [\"sofa\"]}");
        };
    String query = "12\" \"pan\"\nlid";

    assertThat(expander.expand(question(query)).join()).isEqualTo(terms("sofa"));
    assertThat(authorization).hasValue("Bearer secret");
    assertThat(request.get().fieldNames())
        .toIterable()
        .containsExactly("model", "messages", "response_format", "max_completion_tokens");
    assertThat(request.get().at("/messages/0/content").asText())
        .contains("JSON")
        .doesNotContain("lid");
    assertThat(
            Json.MAPPER
                .readTree(request.get().at("/messages/1/content").asText())
                .path("query")
                .asText())
        .isEqualTo(query);
    assertThat(request.get().at("/response_format/json_schema/schema/properties/kind/enum"))
        .hasToString("[\"none\",\"Sofas\"]");
    assertThat(request.get().at("/response_format/json_schema/schema/required"))
        .hasToString("[\"terms\",\"kind\",\"colour\"]");
  }

  @Test
  void extraFieldsJoinReplaceAndRemove() {
    var request = new AtomicReference<JsonNode>();
    handler =
        exchange -> {
          request.set(Json.MAPPER.readTree(exchange.getRequestBody()));
          reply(exchange, 200, "{\"terms\": []}");
        };
    String extra =
        """
        {"reasoning_effort": "none", "max_completion_tokens": 50, "response_format": null}""";
    try (var configured = expander(Duration.ofMinutes(1), extra)) {
      assertThat(configured.expand(question("couch")).join()).isEqualTo(terms());
      assertThat(configured.identify(question("couch")))
          .isNotEqualTo(expander.identify(question("couch")));
    }
    assertThat(request.get().path("reasoning_effort").asText()).isEqualTo("none");
    assertThat(request.get().path("max_completion_tokens").asInt()).isEqualTo(50);
    assertThat(request.get().has("response_format")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"[]", "{reasoning_effort: none}"})
  void extraFieldsMustBeAJsonObject(String extra) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ExpanderConfig.extraBody(extra))
        .withMessageContaining("JSON object");
  }

  @ParameterizedTest
  @ValueSource(strings = {"json_schema", "json_object"})
  void aServerNeedsOnlyOneOfTheTwoFormats(String known) {
    handler =
        exchange -> {
          JsonNode format = Json.MAPPER.readTree(exchange.getRequestBody()).path("response_format");
          reply(
              exchange, format.path("type").asText().equals(known) ? 200 : 400, "{\"terms\": []}");
        };
    assertThat(expand()).isEqualTo(terms());
  }

  @ParameterizedTest
  @CsvSource({
    "content, %s",
    "content, ```json %s ```",
    "content, <think>Perhaps {kind}?</think> %s",
    "reasoning_content, %s"
  })
  void theAnswerIsFoundWhereServersPutIt(String field, String around) {
    String answer = "{\"kind\": \"Sofas\", \"colour\": \"none\", \"audience\": 7}";
    handler = exchange -> reply(exchange, 200, Map.of(field, around.formatted(answer)), "stop");
    assertThat(expand()).isEqualTo(new Expansion.Answer("Sofas", null, null, List.of()));
  }

  @Test
  void reasoningThatUsesUpTheTokensIsNoAnswer() {
    var message = Map.of("content", "", "reasoning_content", "Perhaps {\"kind\": \"Sofas\"}, or");
    handler = exchange -> reply(exchange, 200, message, "length");
    assertThat(expand())
        .isEqualTo(
            new Expansion.Failed(
                Expansion.Cause.INVALID_REPLY, "status 200, finish_reason length, no content"));
  }

  @Test
  void onlyAFewShortPlainTermsAreKept() {
    var terms =
        new ArrayList<Object>(List.of("<b>sofa</b>", 7, "x".repeat(41), " settee ", "settee"));
    IntStream.range(0, 20).forEach(i -> terms.add("term " + i));
    handler =
        exchange -> reply(exchange, 200, new String(Json.write(Map.of("terms", terms)), UTF_8));
    assertThat(((Expansion.Answer) expand()).terms())
        .hasSize(ChatProtocol.MAX_TERMS)
        .startsWith("settee", "term 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Sure! Here are some terms", "[\"sofa\"]", "{\"terms\": \"sofa\"}"})
  void anotherShapeOfReplyIsRefused(String content) {
    handler = exchange -> reply(exchange, 200, content);
    assertThat(expand()).hasFieldOrPropertyWithValue("cause", Expansion.Cause.INVALID_REPLY);
  }

  @Test
  void anOversizedReplyIsNotRead() {
    handler = exchange -> reply(exchange, 200, "{\"terms\": [\"sofa\"]}" + " ".repeat(100_000));
    assertThat(expand()).isInstanceOf(Expansion.Failed.class);
  }

  @Test
  void aReplyThatNeverEndsMeetsTheDeadline() {
    handler = exchange -> exchange.sendResponseHeaders(200, 0);
    try (var impatient = expander(Duration.ofMillis(300), "{}")) {
      assertThat(impatient.expand(question("couch")))
          .succeedsWithin(Duration.ofMinutes(1))
          .isEqualTo(new Expansion.Failed(Expansion.Cause.TIMEOUT, "no reply within 300 ms"));
    }
  }

  @Test
  void failuresOpenTheCircuitUntilATrialWorks() {
    handler = exchange -> reply(exchange, 500, "");
    for (int i = 0; i < CircuitBreaker.FAILURES_TO_OPEN; i++) {
      assertThat(expand())
          .isEqualTo(new Expansion.Failed(Expansion.Cause.UNAVAILABLE, "status 500"));
    }
    handler = exchange -> reply(exchange, 200, "{\"terms\": []}");
    assertThat(expand())
        .isEqualTo(new Expansion.Failed(Expansion.Cause.CIRCUIT_OPEN, "the last calls failed"));
    assertThat(calls).hasValue(CircuitBreaker.FAILURES_TO_OPEN);

    now.set(Instant.EPOCH.plus(CircuitBreaker.PAUSE));
    assertThat(List.of(expand(), expand())).containsOnly(terms());
  }
}
