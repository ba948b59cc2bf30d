package dev.headstart.benchmark;

import dev.headstart.benchmark.load.Load;
import dev.headstart.benchmark.server.Contender;
import dev.headstart.benchmark.server.Headstart;
import dev.headstart.benchmark.server.Solr;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Throughput and latency of search, beside Solr's, at three sizes of catalogue. */
record SearchScenarios(Bench bench) {
  private static final List<Integer> RATES = List.of(500, 1000);
  private static final int LARGE = 10;
  private static final int MILLION = 52;

  void compare() throws IOException, InterruptedException {
    var plot = new LatencyPlot();
    try (Headstart server = bench.loadedHeadstart(1, Map.of())) {
      Workload workload = measure(server, plot);
      // What has no counterpart in Solr is measured while this server is warm.
      new WriteScenarios(bench).run(server, workload);
      new TypingScenario(bench).run(server, workload);
      new PrepareScenarios(bench).run(server, workload);
    }
    try (Solr server = bench.loadedSolr(1)) {
      measure(server, plot);
    }
    Files.writeString(bench.work().resolve("latency.svg"), plot.svg());
  }

  void large() throws IOException, InterruptedException {
    bench.loadedHeadstart(LARGE, Map.of()).close();
    bench.delete(Bench.folder(LARGE) + "/index");
    try (Headstart server = bench.loadedHeadstart(LARGE, Map.of())) {
      bench.report(
          "A new replica of " + bench.size(LARGE) + " products",
          "ready after %d s, Kafka's own start included",
          server.readyAfter().toSeconds());
      measureAtSize(server, LARGE, 200);
    }
    try (Solr server = bench.loadedSolr(LARGE)) {
      measureAtSize(server, LARGE, 200);
    }
  }

  void million() throws IOException, InterruptedException {
    long start = System.nanoTime();
    try (Headstart server =
        bench.loadedHeadstart(MILLION, Map.of("HEADSTART_JAVA_OPTS", "-Xmx8g"))) {
      bench.report(
          "Starting with " + bench.size(MILLION) + " products, loading those missing",
          "%d s",
          Duration.ofNanos(System.nanoTime() - start).toSeconds());
      measureAtSize(server, MILLION, 50);
    }
  }

  private Workload measure(Contender server, LatencyPlot plot)
      throws IOException, InterruptedException {
    var workload = new Workload(bench, server, 1);
    Load.Traffic prepared = workload.prepared();
    workload.throughput("prepared", prepared);
    for (int rate : RATES) {
      plot.add(server.name() + " at " + rate + "/s", workload.latency("prepared", prepared, rate));
    }
    workload.throughput("not prepared", workload.unprepared());
    workload.heap();
    return workload;
  }

  private void measureAtSize(Contender server, int times, int rate)
      throws IOException, InterruptedException {
    var workload = new Workload(bench, server, times);
    Load.Traffic prepared = workload.prepared();
    workload.throughput("prepared", prepared);
    workload.latency("prepared", prepared, rate);
    workload.heap();
  }
}
