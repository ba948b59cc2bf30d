package dev.headstart.local.models;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.headstart.local.command.CommandFailure;
import dev.headstart.local.models.Pin.PinnedFile;
import dev.headstart.model.Sha256;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pulls a made-up model from hubs on loopback. */
class PullerTest {
  private static final String CONFIG = "pooling/config.json";
  private static final String WEIGHTS = "weights";
  private static final Map<String, String> FILES =
      Map.of(CONFIG, "{}", WEIGHTS, "0123456789".repeat(10));
  private static final Pin PIN = pin(List.of(pinned(CONFIG), pinned(WEIGHTS)));
  private static final Duration PATIENT = Duration.ofMinutes(1);

  private final List<HttpServer> servers = new ArrayList<>();
  private final List<String> asked = new CopyOnWriteArrayList<>();
  private final StringWriter output = new StringWriter();
  @TempDir Path models;

  @AfterEach
  void stop() {
    servers.forEach(server -> server.stop(0));
  }

  @Test
  void downloadsOnceAndThenOnlyWhatIsDamaged() throws Exception {
    String hub = hub(exchange -> serve(exchange, 100));
    pull(hub);
    assertThat(output.toString()).contains("maker/tiny", "licence MIT", "100%");
    pull(hub);
    assertThat(asked).containsExactly(CONFIG, WEIGHTS);

    Files.writeString(models.resolve("tiny/weights"), "x".repeat(100));
    pull(hub);
    assertThat(asked).containsExactly(CONFIG, WEIGHTS, WEIGHTS);
    assertWhole();
  }

  @Test
  void goesOnAfterABreakInTheSamePullAndInTheNext() throws Exception {
    assertFails(hub(exchange -> serve(exchange, asked.size() < 3 ? 30 : 0)), "Pull again to go on");
    pull(hub(exchange -> serve(exchange, 100)));

    assertThat(asked)
        .containsExactly(CONFIG, WEIGHTS, "weights from 30", "weights from 60", "weights from 60");
    assertWhole();
  }

  @Test
  void startsAgainIfTheHubServesNoParts() throws Exception {
    leave("0123");
    pull(hub(exchange -> send(exchange, 200, FILES.get(pathOf(exchange)), 100)));
    assertWhole();
  }

  @Test
  void startsAgainIfWhatWasLeftIsWrong() throws Exception {
    leave("xxxx");
    pull(hub(exchange -> serve(exchange, 100)));
    assertThat(asked).containsExactly(CONFIG, "weights from 4", WEIGHTS);
    assertWhole();
  }

  @Test
  void followsRedirectsAndShowsTheTokenOnlyToTheHub() throws Exception {
    var tokens = new CopyOnWriteArrayList<String>();
    String store =
        hub(
            exchange -> {
              tokens.add("store " + exchange.getRequestHeaders().get("Authorization"));
              serve(exchange, 100);
            });
    pull(
        hub(
            exchange -> {
              tokens.add("hub " + exchange.getRequestHeaders().get("Authorization"));
              redirect(exchange, store + exchange.getRequestURI());
            }));
    assertThat(tokens).containsOnly("hub [Bearer secret]", "store null");
    assertWhole();
  }

  @ParameterizedTest
  @CsvSource({
    "403, no, answered 403 for pooling/config.json of maker/tiny. Check HF_TOKEN",
    "404, no, answered 404",
    "503, no, Try again later",
    "200, [], has the wrong checksum",
    "200, {} and more, has the wrong checksum"
  })
  void saysWhatIsWrongWithAnAnswer(int status, String body, String message) throws IOException {
    assertFails(hub(exchange -> send(exchange, status, body, 100)), message);
  }

  @ParameterizedTest
  @CsvSource({"/again, more than 5 redirects", "file:/weights, no web address"})
  void refusesBadRedirects(String location, String message) throws IOException {
    assertFails(hub(exchange -> redirect(exchange, location)), message);
  }

  @Test
  void namesAHubThatIsAwayOrSilent() throws IOException {
    String silent = hub(exchange -> exchange.sendResponseHeaders(200, 2));
    assertThatThrownBy(() -> puller(silent, Duration.ofMillis(50)).pull(PIN))
        .hasMessageContainingAll(silent, "timed out");
    servers.removeLast().stop(0);
    assertFails(silent, "Cannot download pooling/config.json from " + silent);
    assertFails("a hub", "HF_ENDPOINT must look like");
  }

  @Test
  void downloadsNothingThatTheDiskCannotHold() throws IOException {
    Puller puller = puller(hub(exchange -> serve(exchange, 100)), PATIENT);
    assertThatThrownBy(() -> puller.pull(pin(List.of(new PinnedFile(WEIGHTS, 1L << 62, "")))))
        .hasMessageContaining("but the disk of " + models + " has only");
    assertThat(asked).isEmpty();
  }

  @Test
  void leavesAnOperatorsModelOfTheSameNameAlone() throws IOException {
    Files.writeString(Files.createDirectory(models.resolve("tiny")).resolve("model.onnx"), "mine");
    String hub = hub(exchange -> serve(exchange, 100));
    assertThatThrownBy(() -> pull(hub)).hasMessageContaining("holds model.onnx");
    assertThat(asked).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "https://hub.test, other.test, true",
    "https://hub.test, ub.test, true",
    "https://cdn.hub.test, 'other.test, .hub.test', false",
    "https://hub.test, *, false",
    "http://hub.test, '', false"
  })
  void choosesTheProxy(URI address, String exempt, boolean proxied) {
    var hub =
        new Hub(Map.of("https_proxy", "http://proxy.test:3128/", "NO_PROXY", exempt), PATIENT);
    var proxy = new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved("proxy.test", 3128));
    assertThat(hub.proxyFor(address)).isEqualTo(proxied ? proxy : Proxy.NO_PROXY);
  }

  @Test
  void everyRecommendedModelIsPinned() throws IOException {
    assertThat(Pin.recommended())
        .allMatch(pin -> pin.revision().matches("[0-9a-f]{40}"))
        .allMatch(pin -> pin.files().stream().allMatch(f -> f.sha256().matches("[0-9a-f]{64}")))
        .extracting(Pin::name)
        .containsExactly("multilingual", "image");
  }

  private void pull(String hub) throws InterruptedException {
    puller(hub, PATIENT).pull(PIN);
  }

  private Puller puller(String hub, Duration silence) {
    var out = new PrintWriter(output);
    return new Puller(
        new Hub(Map.of("HF_ENDPOINT", hub + "/", "HF_TOKEN", "secret"), silence), models, out, out);
  }

  private void assertFails(String hub, String message) {
    assertThatThrownBy(() -> pull(hub))
        .isInstanceOf(CommandFailure.class)
        .hasMessageContaining(message);
    assertThat(models.resolve("tiny")).doesNotExist();
  }

  private void assertWhole() {
    FILES.forEach((path, text) -> assertThat(models.resolve("tiny/" + path)).hasContent(text));
    assertThat(models.resolve(".tiny.partial")).doesNotExist();
  }

  private void leave(String start) throws IOException {
    Files.writeString(
        Files.createDirectory(models.resolve(".tiny.partial")).resolve(WEIGHTS), start);
  }

  private String hub(HttpHandler handler) throws IOException {
    var server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", handler);
    server.start();
    servers.add(server);
    return "http://localhost:" + server.getAddress().getPort();
  }

  /** Serves the file or the part asked for, but breaks off after {@code most} bytes. */
  private void serve(HttpExchange exchange, int most) throws IOException {
    String range = exchange.getRequestHeaders().getFirst("Range");
    int from = range == null ? 0 : Integer.parseInt(range.replaceAll("bytes=(\\d+)-", "$1"));
    asked.add(pathOf(exchange) + (from == 0 ? "" : " from " + from));
    send(exchange, from == 0 ? 200 : 206, FILES.get(pathOf(exchange)).substring(from), most);
  }

  private static void send(HttpExchange exchange, int status, String body, int most)
      throws IOException {
    try (exchange) {
      exchange.sendResponseHeaders(status, body.length());
      exchange.getResponseBody().write(body.getBytes(UTF_8), 0, Math.min(most, body.length()));
      exchange.getResponseBody().flush();
    }
  }

  private static void redirect(HttpExchange exchange, String location) throws IOException {
    exchange.getResponseHeaders().set("Location", location);
    send(exchange, 302, "moved", 100);
  }

  private static String pathOf(HttpExchange exchange) {
    return exchange.getRequestURI().getPath().replace("/maker/tiny/resolve/abc/", "");
  }

  private static Pin pin(List<PinnedFile> files) {
    return new Pin("tiny", "text", "MIT", "maker/tiny", "abc", files);
  }

  private static PinnedFile pinned(String path) {
    String text = FILES.get(path);
    return new PinnedFile(path, text.length(), HexFormat.of().formatHex(Sha256.of(text)));
  }
}
