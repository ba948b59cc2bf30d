package dev.headstart.e2e.topology;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import dev.headstart.e2e.harness.Http;
import dev.headstart.e2e.harness.Program;
import dev.headstart.e2e.harness.Scratch;
import dev.headstart.e2e.harness.Server;
import dev.headstart.e2e.harness.TestSite;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * {@code ./headstart soak}: steady traffic on {@code headstart up}, whose heap, threads and open
 * files must stay level. The catalogue keeps its size while its products change, and the visitors
 * return.
 */
class SoakRun {
  private static final Duration LENGTH = Duration.ofMinutes(Integer.getInteger("minutes", 2));

  /** The first third warms up, and the last is compared with the second. */
  private static final int SAMPLES = 30;

  /**
   * A worker remembers a site's latest 100,000 events and searches, and grows until it has them.
   */
  private static final int FIRST_SEARCHES = 105_000;

  private static final int PRODUCTS = 1000;
  private static final int TURNOVER = 20;
  private static final int VISITORS = 50;
  private static final List<String> MATERIALS = List.of("oak", "steel", "walnut", "bamboo");
  private static final List<String> KINDS = List.of("table", "chair", "lamp", "desk", "stool");
  private static final String FACETS = "\"facets\": [\"vendor\"], \"retrieveFacetCount\": true";

  private record Sample(long heapBytes, long threads, long files) {}

  private final Random random = new Random(7);
  private TestSite shop;
  private int imports;
  private int edits;

  @Test
  void heapThreadsAndFilesStayLevel() throws InterruptedException {
    var samples = new ArrayList<Sample>();
    // Without this option, a full collection may leave dead objects in place.
    try (var server =
        Server.start(Scratch.folder(), Map.of("JAVA_TOOL_OPTIONS", "-XX:MarkSweepDeadRatio=0"))) {
      shop = server.newSite("{}");
      replace();
      fillTables();
      var searches = Repeater.every(Duration.ofMillis(100), this::search);
      var events = Repeater.every(Duration.ofMillis(200), this::click);
      var writes = Repeater.every(Duration.ofMillis(500), this::reprice);
      var replaces = Repeater.every(Duration.ofSeconds(15), this::replace);
      try (searches;
          events;
          writes;
          replaces) {
        Instant began = Instant.now();
        for (int n = 1; n <= SAMPLES; n++) {
          Thread.sleep(
              Duration.between(
                  Instant.now(), began.plus(LENGTH.multipliedBy(n).dividedBy(SAMPLES))));
          Sample sample = sample(server);
          samples.add(sample);
          System.out.printf(
              "%5d s: heap %.1f MB, %d threads, %d open files%n",
              Duration.between(began, Instant.now()).toSeconds(),
              sample.heapBytes() / 1e6,
              sample.threads(),
              sample.files());
        }
      }
      System.out.printf(
          "%d searches, %d events, %d single writes, %d imports%n",
          searches.steps(), events.steps(), writes.steps(), replaces.steps());
      assertThat(List.of(searches, events, writes, replaces)).flatMap(Repeater::failures).isEmpty();
    }
    assertSoftly(
        softly -> {
          softly
              .assertThat(rise(samples, Sample::heapBytes))
              .as("rise of the heap")
              .isLessThan(4_000_000);
          softly.assertThat(rise(samples, Sample::threads)).as("rise of threads").isLessThan(8);
          softly.assertThat(rise(samples, Sample::files)).as("rise of open files").isLessThan(16);
        });
  }

  private void fillTables() {
    IntStream.range(0, FIRST_SEARCHES)
        .parallel()
        .forEach(_ -> shop.search("stool", "{\"pagination\": {\"limit\": 1}}").ok());
  }

  private void search() {
    String query = pick(MATERIALS) + " " + pick(KINDS);
    String id = random.nextBoolean() ? "\"search_id\": \"" + shop.prepare(query) + "\", " : "";
    assertThat(shop.search(query, "{" + id + FACETS + "}").ids()).isNotEmpty();
  }

  private void click() {
    String event =
        """
        {"events": [{"event_type": "product_click", "timestamp": "%s", "session_id": "v%d", "product_id": "p%d", "position": 1}]}"""
            .formatted(Instant.now(), random.nextInt(VISITORS), lastingProduct());
    shop.storefront().post(TestSite.API + "/beacon", event).expect(201);
  }

  private void reprice() {
    shop.admin()
        .patch(shop.path("/products/p" + lastingProduct()), "{\"price\": " + ++edits + "}")
        .ok();
  }

  /** One of the first half, which every feed has. */
  private int lastingProduct() {
    return random.nextInt(PRODUCTS / 2);
  }

  private void replace() {
    int round = imports++;
    String feed =
        IntStream.range(0, PRODUCTS)
            .map(n -> n < PRODUCTS / 2 ? n : n + round * TURNOVER)
            .mapToObj(
                n ->
                    "{\"id\": \"p%1$d\", \"title\": \"%2$s %3$s %1$d\", \"brand\": \"Brand %4$d\", \"price\": %5$d}"
                        .formatted(
                            n,
                            MATERIALS.get(n % MATERIALS.size()),
                            KINDS.get(n % KINDS.size()),
                            n % 7,
                            1 + (n + round) % 90))
            .collect(Collectors.joining("\n"));
    shop.importFeed(feed.getBytes(UTF_8), "mode=replace").expect(200);
  }

  private String pick(List<String> words) {
    return words.get(random.nextInt(words.size()));
  }

  private static Sample sample(Server server) {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    Program.run(jcmd, "" + server.program().handle().pid(), "GC.run").succeeded();
    Http http = server.http();
    var sample =
        new Sample(
            // What is made after the collection goes to the young generation.
            (long)
                (http.metric("jvm_memory_used_bytes", "Old Gen")
                    + http.metric("jvm_memory_used_bytes", "Tenured Gen")),
            (long) http.metric("jvm_threads_live_threads"),
            (long) http.metric("process_files_open_files"));
    assertThat(List.of(sample.heapBytes(), sample.threads(), sample.files())).doesNotContain(0L);
    return sample;
  }

  private static long rise(List<Sample> samples, ToLongFunction<Sample> figure) {
    int third = SAMPLES / 3;
    return median(samples.subList(2 * third, SAMPLES), figure)
        - median(samples.subList(third, 2 * third), figure);
  }

  private static long median(List<Sample> samples, ToLongFunction<Sample> figure) {
    return samples.stream().mapToLong(figure).sorted().toArray()[samples.size() / 2];
  }
}
