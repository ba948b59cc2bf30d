package dev.headstart.platform.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.headstart.platform.PlatformConfig;
import dev.headstart.platform.TestSettings;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.ext.web.Router;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HttpEdgeTest {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final List<Throwable> FAILURES = new CopyOnWriteArrayList<>();
  private static final AtomicLong STREAMED = new AtomicLong();
  private static final CompletableFuture<IOException> STREAM_ENDED = new CompletableFuture<>();

  /** All the memory that one call may hold. */
  private static final int LARGE = 24 << 20;

  /** More than a socket buffers, and too much for two calls at once. */
  private static final int REPLY = 20 << 20;

  @TempDir static Path folder;
  private static Vertx vertx;
  private static CallMemory memory;
  private static int port;

  private static final class Sample implements Api {
    @Override
    public String name() {
      return "sample";
    }

    @Override
    public boolean serves(Call call) {
      return !call.rawPath().equals("/other");
    }

    @Override
    public Uni<Reply> handle(Call call) {
      return switch (call.rawPath()) {
        case "/body" -> call.body(10).map(bytes -> text(new String(bytes, UTF_8)));
        case "/file" ->
            call.saveBody(folder.resolve("upload"), 8 << 20).map(size -> text(size.toString()));
        case "/count" -> call.body(LARGE).map(bytes -> text("" + bytes.length));
        case "/large" -> Uni.createFrom().item(Reply.of(200, "text/plain", new byte[REPLY]));
        case "/client" -> Uni.createFrom().item(text(call.clientAddress()));
        case "/busy" -> throw Refusal.overloaded();
        case "/header" -> Uni.createFrom().item(text("").withHeader("X-Echo", "a\r\nX-Other: b"));
        case "/broken" ->
            Uni.createFrom()
                .item(
                    Reply.streamed(
                        200,
                        "text/plain",
                        out -> {
                          out.write(new byte[200_000]);
                          throw new IOException("expected by the test");
                        }));
        case "/endless" ->
            Uni.createFrom()
                .item(
                    Reply.streamed(
                        200,
                        "text/plain",
                        out -> {
                          try {
                            while (STREAMED.addAndGet(1 << 16) < 1L << 30) {
                              out.write(new byte[1 << 16]);
                            }
                          } catch (IOException e) {
                            STREAM_ENDED.complete(e);
                            throw e;
                          }
                        }));
        default -> Uni.createFrom().item(text(call.rawPath() + " " + call.rawQuery()));
      };
    }

    @Override
    public Reply failed(Call call, Throwable failure) {
      FAILURES.add(failure);
      return Reply.of(((Refusal) failure).status(), "text/plain", "own shape".getBytes(UTF_8));
    }

    private static Reply text(String text) {
      return Reply.of(200, "text/plain", text.getBytes(UTF_8));
    }
  }

  @BeforeAll
  static void start() throws Exception {
    vertx = Vertx.vertx();
    Router router = Router.router(vertx);
    PlatformConfig config =
        TestSettings.platform(
            Map.of(
                "HEADSTART_TRUSTED_PROXIES",
                "2",
                "HEADSTART_LIMITS_CALL_MEMORY_BYTES",
                "" + LARGE));
    memory = new CallMemory(config);
    new HttpEdge(List.of(new Sample()), config, memory, new SimpleMeterRegistry()).mount(router);
    // Quarkus pauses each request before it routes it.
    port =
        vertx
            .createHttpServer()
            .requestHandler(request -> router.handle(request.pause()))
            .listen(0, "127.0.0.1")
            .toCompletionStage()
            .toCompletableFuture()
            .get()
            .actualPort();
  }

  @AfterAll
  static void stop() {
    vertx.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/a%2Fb", "/%zz", "/a;b", "/a/../b", "/a//b", "/.", "/[`|`]"})
  void leavesTheTargetAsItWasSent(String path) throws IOException {
    assertThat(exchange("GET " + path + "?x=|%[] HTTP/1.1", ""))
        .startsWith("HTTP/1.1 200")
        .endsWith("\r\n" + path + " x=|%[]");
  }

  @Test
  void answers404WhenNoApiTakesTheCall() throws Exception {
    assertThat(post("/other", BodyPublishers.noBody()).statusCode()).isEqualTo(404);
  }

  @Test
  void readsABodyUpToItsLimit() throws Exception {
    assertThat(post("/body", BodyPublishers.noBody()).body()).isEmpty();
    assertThat(post("/body", BodyPublishers.ofString("0123456789")).body()).isEqualTo("0123456789");
    assertThat(post("/body", BodyPublishers.ofString("0123456789a")).statusCode()).isEqualTo(413);
    assertThat(post("/body", chunked(new byte[3 << 20])).statusCode()).isEqualTo(413);
    assertThat(post("/body", chunked(new byte[] {'a'})).body()).isEqualTo("a");
  }

  @Test
  void asksForTheBodyOnlyWhenItWillReadIt() throws IOException {
    assertThat(exchange("POST /body HTTP/1.1\r\nExpect: 100-continue\r\nContent-Length: 2", "ok"))
        .startsWith("HTTP/1.1 100")
        .endsWith("ok");
    assertThat(
            exchange(
                "POST /body HTTP/1.1\r\nExpect: 100-continue\r\nContent-Length: 11", "0123456789a"))
        .startsWith("HTTP/1.1 413");
  }

  @Test
  void streamsABodyToAFile() throws Exception {
    byte[] upload = new byte[8 << 20];
    new Random(1).nextBytes(upload);
    assertThat(post("/file", chunked(upload)).body()).isEqualTo("" + upload.length);
    assertThat(Arrays.mismatch(Files.readAllBytes(folder.resolve("upload")), upload)).isEqualTo(-1);
    assertThat(post("/file", chunked(new byte[upload.length + 1])).statusCode()).isEqualTo(413);
    assertThat(post("/file", BodyPublishers.noBody()).body()).isEqualTo("0");
  }

  @Test
  void neverTakesAnUploadThatWasCutOffForAWholeOne() throws Exception {
    FAILURES.clear();
    try (var socket = connect()) {
      socket
          .getOutputStream()
          .write(
              "POST /file HTTP/1.1\r\nHost: a\r\nContent-Length: 100\r\n\r\nhalf".getBytes(UTF_8));
    }
    await()
        .atMost(Duration.ofMinutes(1))
        .untilAsserted(
            () ->
                assertThat(FAILURES)
                    .singleElement()
                    .extracting(Throwable::getMessage)
                    .isEqualTo("The request body was cut off."));
  }

  @Test
  void cutsTheConnectionWhenAStreamedReplyFails() {
    assertThatThrownBy(() -> post("/broken", BodyPublishers.noBody()))
        .isInstanceOf(IOException.class);
  }

  @Test
  void writesNoFurtherAheadThanTheClientReads() throws Exception {
    try (var socket = connect()) {
      socket.getOutputStream().write("GET /endless HTTP/1.1\r\nHost: a\r\n\r\n".getBytes(UTF_8));
      socket.getInputStream().skipNBytes(1 << 20);
      Thread.sleep(200);
    }
    assertThat(STREAM_ENDED.get(1, TimeUnit.MINUTES)).hasMessage("The client stopped reading");
    assertThat(STREAMED.get()).isLessThan(64 << 20);
  }

  @Test
  void refusesLargeCallsButNotSmallOnesWhileOthersHoldTheMemory() throws Exception {
    try (CallMemory.Lease other = memory.lease()) {
      await()
          .atMost(Duration.ofMinutes(1))
          .ignoreExceptions()
          .untilAsserted(() -> other.resize(LARGE));
      assertThat(post("/large", BodyPublishers.noBody()).statusCode()).isEqualTo(503);
      assertThat(post("/count", chunked(new byte[3 << 20])).statusCode()).isEqualTo(503);
      assertThat(post("/count", chunked(new byte[1 << 20])).statusCode()).isEqualTo(200);
      assertThatThrownBy(() -> other.resize(2L * LARGE))
          .hasMessageContaining("memory limit of " + LARGE);
    }
    assertThat(post("/count", chunked(new byte[3 << 20])).statusCode()).isEqualTo(200);
  }

  @Test
  void cutsOffAClientThatDoesNotReadWhenAnotherNeedsTheMemory() throws Exception {
    try (var socket = connect()) {
      socket.getOutputStream().write("GET /large HTTP/1.1\r\nHost: a\r\n\r\n".getBytes(UTF_8));
      assertThat(socket.getInputStream().readNBytes(12)).asString(UTF_8).isEqualTo("HTTP/1.1 200");
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> post("/large", BodyPublishers.noBody()).statusCode() == 200);
      assertThat(socket.getInputStream().readAllBytes().length).isLessThan(REPLY);
    }
  }

  @Test
  void letsTheApiRenderARefusalAndAddsRetryAfter() throws Exception {
    var response = post("/busy", BodyPublishers.ofString("unread"));
    assertThat(response.statusCode()).isEqualTo(503);
    assertThat(response.body()).isEqualTo("own shape");
    assertThat(response.headers().firstValue("Retry-After")).contains("1");
  }

  @Test
  void sendsNoHeaderWithALineBreak() throws IOException {
    assertThat(exchange("GET /header HTTP/1.1", ""))
        .startsWith("HTTP/1.1 500")
        .doesNotContain("X-Other");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Accept: */*                                            | 127.0.0.1
      X-Forwarded-For: 192.0.2.1, 192.0.2.9                  | 192.0.2.1
      X-Forwarded-For: 198.51.100.7, 192.0.2.1, 192.0.2.9    | 192.0.2.1
      """)
  void believesOnlyTheTrustedProxies(String header, String client) throws IOException {
    assertThat(exchange("GET /client HTTP/1.1\r\n" + header, "")).endsWith("\r\n" + client);
  }

  private static BodyPublisher chunked(byte[] bytes) {
    return BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(bytes));
  }

  private static HttpResponse<String> post(String path, BodyPublisher body) throws Exception {
    return CLIENT.send(
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
            .timeout(Duration.ofMinutes(1))
            .POST(body)
            .build(),
        BodyHandlers.ofString());
  }

  private static String exchange(String head, String body) throws IOException {
    try (var socket = connect()) {
      socket
          .getOutputStream()
          .write((head + "\r\nHost: a\r\nConnection: close\r\n\r\n" + body).getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private static Socket connect() throws IOException {
    var socket = new Socket(InetAddress.getByName("127.0.0.1"), port);
    socket.setSoTimeout(60_000);
    return socket;
  }
}
