package dev.headstart.catalog.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import dev.headstart.catalog.LoopbackServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Every name resolves to the test's own server, so no fault can send a request elsewhere. */
class FetcherTest {
  private static final Fetcher.Bounds BOUNDS = new Fetcher.Bounds(1000, Duration.ofMinutes(1));
  private static final byte[] MUG = "a mug".getBytes(UTF_8);

  private final List<String> lookedUp = new CopyOnWriteArrayList<>();
  private final Fetcher fetcher =
      new Fetcher(
          new Destinations(
              List.of("127.0.0.1", "shop.test"),
              name -> {
                lookedUp.add(name);
                return new InetAddress[] {InetAddress.ofLiteral("127.0.0.1")};
              }));
  private LoopbackServer server;

  @BeforeEach
  void start() throws IOException {
    server = new LoopbackServer();
  }

  @AfterEach
  void stop() {
    fetcher.close();
    server.close();
  }

  private String redirect(String path, String location) {
    return server.serve(
        path,
        exchange -> {
          exchange.getResponseHeaders().set("Location", location);
          sendForEver(exchange, 302, Duration.ZERO);
        });
  }

  private static void sendForEver(HttpExchange exchange, int status, Duration pause)
      throws IOException {
    exchange.sendResponseHeaders(status, 0);
    while (true) {
      exchange.getResponseBody().write(MUG);
      exchange.getResponseBody().flush();
      LockSupport.parkNanos(pause.toNanos());
    }
  }

  private String packed(String path, byte[] body) {
    return server.serve(
        path,
        exchange -> {
          exchange.getResponseHeaders().set("Content-Encoding", "gzip");
          exchange.sendResponseHeaders(200, 0);
          try (OutputStream out = new GZIPOutputStream(exchange.getResponseBody())) {
            out.write(body);
          }
        });
  }

  private void assertFails(String url, String reason) {
    assertThatThrownBy(() -> fetcher.fetch(url, BOUNDS))
        .isInstanceOf(FetchException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void connectsToTheAddressThatWasCheckedAndStillNamesTheHost() throws Exception {
    server.serve(
        "/who",
        exchange ->
            LoopbackServer.send(
                exchange, exchange.getRequestHeaders().getFirst("Host").getBytes(UTF_8)));
    String host = "shop.test:" + server.port();

    assertThat(fetcher.fetch("http://" + host + "/who", BOUNDS)).asString(UTF_8).isEqualTo(host);
    assertThat(lookedUp).containsExactly("shop.test");
  }

  @Test
  void followsRedirectsWithoutReadingTheirBodies() throws Exception {
    server.serve("/new/tall mug", MUG);
    redirect("/old/b", "../new/tall mug?v=2");
    String first = redirect("/a", "//shop.test:" + server.port() + "/old/b");

    assertThat(fetcher.fetch(first, BOUNDS)).isEqualTo(MUG);
    assertThat(server.takeRequests()).containsExactly("/a", "/old/b", "/new/tall%20mug?v=2");
  }

  @Test
  void checksEachRedirectBeforeItConnects() {
    server.serve("/secret", MUG);

    assertFails(
        redirect("/a", "http://inner.test:" + server.port() + "/secret"), "inner.test is neither");
    assertFails(redirect("/b", "file:///secret"), "redirects to no http");
    assertThat(server.takeRequests()).containsExactly("/a", "/b");

    assertFails(redirect("/loop", "/loop"), "more than 5 times");
    assertThat(server.takeRequests()).hasSize(6);
  }

  @Test
  void boundsTheSizeWhetherDeclaredEndlessOrPacked() throws Exception {
    assertThat(fetcher.fetch(server.serve("/full", new byte[1000]), BOUNDS)).hasSize(1000);
    assertThat(fetcher.fetch(packed("/mug", MUG), BOUNDS)).isEqualTo(MUG);

    assertFails(server.serve("/over", new byte[1001]), "larger than 1000 bytes");
    assertFails(
        server.serve("/endless", exchange -> sendForEver(exchange, 200, Duration.ZERO)),
        "larger than 1000 bytes");
    assertFails(packed("/bomb", new byte[100_000]), "larger than 1000 bytes");
  }

  @Test
  void boundsTheWholeTimeOfABodyThatKeepsTrickling() {
    String url =
        server.serve("/drip", exchange -> sendForEver(exchange, 200, Duration.ofMillis(20)));

    assertThatThrownBy(
            () -> fetcher.fetch(url, new Fetcher.Bounds(Long.MAX_VALUE, Duration.ofMillis(300))))
        .hasMessageContaining("took more than");
  }

  @Test
  void takesNoBodyThatIsCutShort() {
    String url =
        server.serve(
            "/cut",
            exchange -> {
              exchange.sendResponseHeaders(200, 100);
              exchange.getResponseBody().write(MUG);
              exchange.getResponseBody().flush();
            });

    assertFails(url, "The download failed");
  }

  @Test
  void aFailureHoldsNoConnection() throws Exception {
    String url =
        server.serve("/gone", exchange -> sendForEver(exchange, 410, Duration.ofMillis(5)));
    for (int i = 0; i < Fetcher.MOST_CONNECTIONS; i++) {
      assertFails(url, "The server answered 410.");
    }

    assertThat(fetcher.fetch(server.serve("/mug", MUG), BOUNDS)).isEqualTo(MUG);
  }
}
