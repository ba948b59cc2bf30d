package dev.headstart.benchmark;

import static dev.headstart.benchmark.server.HeadstartServer.SITE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import dev.headstart.benchmark.data.Drawings;
import dev.headstart.benchmark.data.Queries;
import dev.headstart.benchmark.load.HttpConnection;
import dev.headstart.benchmark.server.HeadstartServer;
import dev.headstart.model.Json;
import dev.headstart.model.product.Product;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/** What one shopper waits for a query never asked before, with each model, prepared and not. */
final class ModelScenario {
  private static final String FOLDER = "models";
  private static final int PRODUCTS = 500;
  private static final int PICTURES = 12;

  /** The time in which a shopper confirms a photo's crop, or reads a sentence over. */
  private static final Duration LONG_HEAD_START = Duration.ofMillis(1500);

  /** A server that uses less of a core than this has no work left in the background. */
  private static final double IDLE = 0.25;

  private static final int MOST_SECONDS_TO_SETTLE = 300;

  private final Bench bench;
  private final Duration headStart;
  private final List<Product> products;
  private final Queries queries;
  private int photos = PICTURES;

  private record FeedLine(
      String id,
      String title,
      @Nullable String description,
      @Nullable String brand,
      @Nullable String imageUrl) {}

  /** Does what a storefront does before a new search, and gives that search's request. */
  private interface Shopper {
    byte[] search(HttpConnection wire, boolean ahead) throws IOException;
  }

  ModelScenario(Bench bench, Duration headStart) {
    this.bench = bench;
    this.headStart = headStart;
    List<Product> all = bench.dataset().products();
    int count = Math.min(PRODUCTS, all.size());
    products = IntStream.range(0, count).mapToObj(n -> all.get(n * (all.size() / count))).toList();
    queries = new Queries(products);
  }

  /** {@code expander} holds the settings of a language model's server, or nothing. */
  void run(Map<String, String> expander) throws IOException, InterruptedException {
    bench.delete(FOLDER);
    HttpServer pictures = pictureServer();
    try (var server = bench.headstart(FOLDER, Map.of("HEADSTART_FETCH_ALLOW", "127.0.0.1"))) {
      server.admin("POST", SITE + "/imports?wait=true", feed(pictures.getAddress().getPort()));
      typed(server, "The default model");
      if (use(server, "image_model", "image")) {
        measure(
            server,
            "The default model and the image model's text side",
            this::describe,
            headStart,
            bench.count(3));
        measure(server, "A photo", this::photograph, LONG_HEAD_START, bench.count(2));
        drop(server, "image_model");
      }
      if (use(server, "model", "multilingual")) {
        typed(server, "The multilingual model");
      }
    } finally {
      pictures.stop(0);
    }
    if (!expander.isEmpty()) {
      // Starting it puts the site's settings back to the defaults.
      try (var server = bench.headstart(FOLDER, expander)) {
        Shopper describing = typing(Queries.needs().iterator()::next);
        for (Duration lead : List.of(headStart, LONG_HEAD_START)) {
          measure(server, "The default model and the expander", describing, lead, bench.count(2));
        }
      }
    }
  }

  private void typed(HeadstartServer server, String what) throws IOException, InterruptedException {
    measure(server, what, typing(() -> queries.next(1).getFirst()), headStart, bench.count(3));
  }

  /** Prepared and unprepared searches take turns, so that both meet the same machine. */
  private void measure(
      HeadstartServer server, String what, Shopper shopper, Duration lead, int count)
      throws IOException, InterruptedException {
    var prepared = new Waits();
    var unprepared = new Waits();
    settle(server);
    try (var wire = new HttpConnection(server.port())) {
      long warm = System.nanoTime() + bench.warmUp().dividedBy(4).toNanos();
      do {
        new Waits().time(wire, shopper.search(wire, true));
      } while (System.nanoTime() < warm);
      settle(server);
      for (int turn = 0; turn < count; turn++) {
        byte[] search = shopper.search(wire, true);
        Thread.sleep(lead);
        prepared.time(wire, search);
        unprepared.time(wire, shopper.search(wire, false));
      }
    }
    bench.report(what + ", prepared " + lead.toMillis() + " ms ahead", "%s", prepared);
    bench.report(what + ", unprepared", "%s", unprepared);
  }

  private static Shopper typing(Supplier<String> queries) {
    return (wire, ahead) -> {
      String query = queries.get();
      return HeadstartServer.execute(
          query,
          ahead ? HeadstartServer.searchId(wire.send(HeadstartServer.prepare(query))) : null);
    };
  }

  private byte[] describe(HttpConnection wire, boolean ahead) throws IOException {
    String query = queries.next(1).getFirst();
    byte[] prepare = HeadstartServer.weighingPictures(query, "prepare", null);
    return HeadstartServer.weighingPictures(
        query, "execute", ahead ? HeadstartServer.searchId(wire.send(prepare)) : null);
  }

  private byte[] photograph(HttpConnection wire, boolean ahead) throws IOException {
    byte[] photo = Drawings.jpeg(photos++);
    return ahead
        ? HeadstartServer.searchByImage(
            "image_id", wire.send(HeadstartServer.upload(photo)).json().path("imageId").asText())
        : HeadstartServer.searchByImage("image_data", Base64.getEncoder().encodeToString(photo));
  }

  /** False, with the reason in the report, if the server has no such model. */
  private boolean use(HeadstartServer server, String setting, String model) throws IOException {
    HttpConnection.Reply reply =
        HttpConnection.once(
            server.port(),
            HeadstartServer.adminRequest("PATCH", SITE, Json.write(Map.of(setting, model))));
    if (reply.status() != 200) {
      bench.report(model, "not measured: %s", new String(reply.body(), UTF_8));
    }
    return reply.status() == 200;
  }

  private static void drop(HeadstartServer server, String setting) throws IOException {
    server.admin("PATCH", SITE, ("{\"" + setting + "\":null}").getBytes(UTF_8));
  }

  /** Waits until models are loaded and products embedded, which is when the server goes idle. */
  private static void settle(HeadstartServer server) throws InterruptedException {
    for (int second = 0; second < MOST_SECONDS_TO_SETTLE; second++) {
      Duration before = server.cpu();
      Thread.sleep(Duration.ofSeconds(1));
      if (server.cpu().minus(before).toMillis() < IDLE * 1000) {
        return;
      }
    }
    throw new IllegalStateException("The server never became idle");
  }

  /** The set's own pictures are left out, so that nothing is fetched from other machines. */
  private byte[] feed(int picturePort) {
    return Json.write(
        IntStream.range(0, products.size())
            .mapToObj(
                n -> {
                  Product product = products.get(n);
                  return new FeedLine(
                      product.id(),
                      product.title(),
                      product.description(),
                      product.brand(),
                      n < PICTURES ? "http://127.0.0.1:" + picturePort + "/" + n : null);
                })
            .toList());
  }

  private static HttpServer pictureServer() throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), PICTURES);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            byte[] picture =
                Drawings.jpeg(Long.parseLong(exchange.getRequestURI().getPath().substring(1)));
            exchange.sendResponseHeaders(200, picture.length);
            exchange.getResponseBody().write(picture);
          }
        });
    server.start();
    return server;
  }

  /** The waits of one kind of search. Any answer but a success stops the run. */
  private static final class Waits {
    private final Histogram micros = new Histogram(3);
    private int hits;
    private int empty;

    void time(HttpConnection wire, byte[] search) throws IOException {
      long start = System.nanoTime();
      HttpConnection.Reply reply = wire.send(search);
      micros.recordValue((System.nanoTime() - start) / 1000);
      hits += reply.hit() ? 1 : 0;
      empty += reply.json().path("results").isEmpty() ? 1 : 0;
    }

    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "p50 %.1f ms, p95 %.1f ms, %d hits and %d empty of %d",
          micros.getValueAtPercentile(50) / 1000.0,
          micros.getValueAtPercentile(95) / 1000.0,
          hits,
          empty,
          micros.getTotalCount());
    }
  }
}
