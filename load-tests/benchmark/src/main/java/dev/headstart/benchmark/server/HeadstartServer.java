package dev.headstart.benchmark.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headstart.benchmark.load.HttpConnection;
import dev.headstart.benchmark.load.Load;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Headstart as {@code ./headstart up} runs it: all four services, Kafka and Redis, on one data
 * folder.
 */
public final class HeadstartServer implements Contender {
  public static final String SITE = "bench";

  private static final String ADMIN_TOKEN = "benchmark-admin-token";
  private static final String TOKEN = "benchmark-storefront";

  /** Well within a worker's queue, and done before a slow machine's worker finds them stale. */
  private static final int PREPARES_AT_ONCE = 200;

  private static final Duration WORKER_PAUSE = Duration.ofMillis(20);
  private static final int MOST_WORKER_PAUSES = 500;
  private static final String QUESTION =
      """
      "attributes":["id","title","vendor","price_range","featured_media.src"],\
      "facets":["vendor","product_type","metafields.custom.%s","variants.price"],\
      "retrieveFacetCount":true,"includeFacetRanges":true"""
          .formatted(ResultPage.COLOUR);

  private final Path data;
  private final int port = Child.freePort();
  private final Child child;

  /** Starts it through the launcher in {@code checkout}, and makes the benchmark's site. */
  public HeadstartServer(Path checkout, Path data, Map<String, String> environment)
      throws IOException, InterruptedException {
    this.data = data;
    var command =
        new ProcessBuilder(
            checkout.resolve("headstart").toString(),
            "up",
            "--no-demo",
            "--port",
            Integer.toString(port),
            "--data",
            data.toString());
    command.environment().put("HEADSTART_ADMIN_TOKEN", ADMIN_TOKEN);
    // The same fixed heap as Solr's.
    command.environment().putIfAbsent("HEADSTART_JAVA_OPTS", "-Xms2g");
    command.environment().putAll(environment);
    child = new Child(command, Path.of(data + ".log"), port, "/q/health/ready");
    admin(
        "PUT",
        SITE,
        "{\"storefront_token\":\"%s\",\"max_facet_values\":%d}"
            .formatted(TOKEN, ResultPage.FACET_VALUES)
            .getBytes(UTF_8));
  }

  /** {@code path} follows {@code /admin/v1/sites/}. */
  public static byte[] adminRequest(String method, String path, byte[] body) {
    return HttpConnection.request(
        method, "/admin/v1/sites/" + path, body, "Authorization: Bearer " + ADMIN_TOKEN);
  }

  /** {@code path} follows the storefront's prefix. */
  public static byte[] storefront(String path, String body) {
    return HttpConnection.request(
        "POST",
        "/api/storefront/v1" + path,
        body.getBytes(UTF_8),
        "X-Storefront-Access-Token: " + TOKEN,
        "X-Headstart-Untracked: true");
  }

  public static byte[] prepare(String query) {
    return storefront(path(query, "prepare"), "{}");
  }

  /** {@code step} is prepare or execute, of a search in which the products' pictures count. */
  public static byte[] weighingPictures(String query, String step, @Nullable String searchId) {
    String id = searchId == null ? "" : "\"search_id\":\"" + searchId + "\",";
    return storefront(
        path(query, step), "{" + id + "\"tuning\":{\"visualWeight\":1}," + QUESTION + "}");
  }

  public static byte[] execute(String query, @Nullable String searchId) {
    return storefront(
        path(query, "execute"),
        "{" + (searchId == null ? "" : "\"search_id\":\"" + searchId + "\",") + QUESTION + "}");
  }

  public static byte[] upload(byte[] jpeg) {
    String boundary = "benchmark-form-boundary";
    var form = new ByteArrayOutputStream();
    form.writeBytes(
        "--%s\r\nContent-Disposition: form-data; name=\"image\"; filename=\"photo.jpg\"\r\n\r\n"
            .formatted(boundary)
            .getBytes(UTF_8));
    form.writeBytes(jpeg);
    form.writeBytes(("\r\n--" + boundary + "--\r\n").getBytes(UTF_8));
    return HttpConnection.request(
        "POST",
        "/api/storefront/v1/images/upload",
        form.toByteArray(),
        "X-Storefront-Access-Token: " + TOKEN,
        "Content-Type: multipart/form-data; boundary=" + boundary);
  }

  /** {@code field} is {@code image_id} or {@code image_data}. */
  public static byte[] searchByImage(String field, String value) {
    return storefront("/search/image", "{\"" + field + "\":\"" + value + "\"," + QUESTION + "}");
  }

  public static String searchId(HttpConnection.Reply reply) {
    return reply.json().path("search_id").asText();
  }

  public JsonNode admin(String method, String path, byte[] body) throws IOException {
    return HttpConnection.once(port, adminRequest(method, path, body)).json();
  }

  /** How many products a browse of all of them finds under a request body. */
  public int browseTotal(String body) throws IOException {
    return HttpConnection.once(port, storefront("/browse/all", body))
        .json()
        .path(totalName())
        .asInt();
  }

  /** The address of the embedded {@code kafka} or {@code redis}. */
  public String endpoint(String name) throws IOException {
    var endpoints = new Properties();
    try (var file = Files.newBufferedReader(data.resolve("endpoints"))) {
      endpoints.load(file);
    }
    return endpoints.getProperty(name);
  }

  /** How many prepare jobs have reached Redis, by the server's own count. */
  public long jobsPrepared() {
    byte[] metrics;
    try {
      metrics =
          HttpConnection.once(port, HttpConnection.request("GET", "/q/metrics", new byte[0]))
              .body();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new String(metrics, UTF_8)
        .lines()
        .filter(line -> line.startsWith("headstart_worker_jobs_total{outcome=\"prepared\""))
        .mapToLong(line -> (long) Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .findFirst()
        .orElseThrow();
  }

  public Duration readyAfter() {
    return child.readyAfter();
  }

  @Override
  public String name() {
    return "Headstart";
  }

  @Override
  public int port() {
    return port;
  }

  @Override
  public List<byte[]> prepared(List<String> queries) throws InterruptedException {
    byte[][] requests = new byte[queries.size()][];
    var traffic =
        new Load.Traffic(
            number -> prepare(queries.get(number)),
            (number, reply) -> {
              requests[number] = execute(queries.get(number), searchId(reply));
              return true;
            });
    for (int first = 0; first < queries.size(); first += PREPARES_AT_ONCE) {
      int count = Math.min(PREPARES_AT_ONCE, queries.size() - first);
      long done = jobsPrepared() + count;
      Load.flatOut(port, traffic.from(first), count);
      // A job that is never done shows in the share of hits.
      for (int pause = 0; pause < MOST_WORKER_PAUSES && jobsPrepared() < done; pause++) {
        Thread.sleep(WORKER_PAUSE);
      }
    }
    return List.of(requests);
  }

  @Override
  public IntFunction<byte[]> unprepared(List<String> queries) {
    return queries.stream().map(query -> execute(query, null)).toList()::get;
  }

  @Override
  public ResultPage read(HttpConnection.Reply reply) {
    JsonNode json = reply.json();
    List<JsonNode> cards = json.path("results").valueStream().toList();
    return new ResultPage(
        json.path(totalName()).asInt(-1),
        cards.stream().map(card -> card.path("id").asText()).toList(),
        cards.stream()
            .allMatch(
                card ->
                    Stream.of("title", "vendor", "price_range", "featured_media")
                        .allMatch(card::has)),
        json.at("/facets/vendor").valueStream().mapToInt(JsonNode::asInt).sum(),
        json.path("facetRanges").has("variants.price"));
  }

  @Override
  public String totalName() {
    return "totalResults";
  }

  @Override
  public Duration cpu() {
    return child.cpu();
  }

  @Override
  public long liveHeap() throws IOException {
    return child.liveHeap();
  }

  @Override
  public void close() {
    child.close();
  }

  private static String path(String query, String step) {
    return "/search/" + URLEncoder.encode(query, UTF_8).replace("+", "%20") + "/" + step;
  }
}
