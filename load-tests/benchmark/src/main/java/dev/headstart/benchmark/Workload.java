package dev.headstart.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.headstart.benchmark.load.Load;
import dev.headstart.benchmark.load.Measured;
import dev.headstart.benchmark.load.Wire;
import dev.headstart.benchmark.server.Contender;
import dev.headstart.benchmark.server.Listing;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/** The main work on one warm server, with every reply checked against that query's first. */
final class Workload {
  /** So that checking costs little, only this share of replies is parsed whole. */
  private static final int PARSE_ONE_IN = 101;

  private final Bench bench;
  private final Contender server;
  private final String label;
  private final String totalName;
  private final List<Listing> expected = new ArrayList<>();

  /** Reads each query's reply whole, and warms the server up on both kinds of request. */
  Workload(Bench bench, Contender server, int times) throws IOException, InterruptedException {
    this.bench = bench;
    this.server = server;
    label = String.format(Locale.ROOT, "%s, %,d products", server.name(), bench.size(times));
    totalName = "\"" + server.totalName() + "\":";
    IntFunction<byte[]> requests = server.unprepared(bench.searches());
    try (var wire = new Wire(server.port())) {
      for (int number = 0; number < bench.searches().size(); number++) {
        expected.add(server.read(wire.send(requests.apply(number))));
      }
    }
    int[] totals = expected.stream().mapToInt(Listing::total).sorted().toArray();
    report(
        "match sets",
        "median %d, mean %.0f, %d empty, %d unsound of %d",
        totals[totals.length / 2],
        Arrays.stream(totals).average().orElseThrow(),
        Arrays.stream(totals).filter(total -> total == 0).count(),
        expected.stream().filter(listing -> !listing.isSound()).count(),
        totals.length);
    Load.flatOut(server.port(), prepared(), bench.warmUp());
  }

  Load.Traffic prepared() throws InterruptedException {
    return traffic(server.prepared(bench.searches())::get);
  }

  Load.Traffic unprepared() {
    return traffic(server.unprepared(bench.searches()));
  }

  void throughput(String what, Load.Traffic traffic) throws IOException, InterruptedException {
    Duration cpu = server.cpu();
    Measured measured = Load.flatOut(server.port(), traffic, bench.length());
    report(
        what + ", flat out",
        "%s, %d µs of server CPU each",
        measured,
        server.cpu().minus(cpu).toNanos() / 1000 / measured.latency().getTotalCount());
  }

  Measured latency(String what, Load.Traffic traffic, int perSecond)
      throws IOException, InterruptedException {
    Measured measured = Load.paced(server.port(), traffic, perSecond, bench.count(perSecond));
    report(what + " at " + perSecond + "/s", "%s", measured);
    return measured;
  }

  void heap() throws IOException {
    report("live heap", "%d MB", server.liveHeap());
  }

  void report(String what, String format, Object... values) throws IOException {
    bench.report(label + ": " + what, format, values);
  }

  private Load.Traffic traffic(IntFunction<byte[]> requests) {
    return new Load.Traffic(
        number -> requests.apply(number % expected.size()),
        (number, reply) -> {
          Listing first = expected.get(number % expected.size());
          if (reply.status() != 200) {
            return false;
          }
          return number % PARSE_ONE_IN == 0
              ? server.read(reply).equals(first)
              : new String(reply.body(), ISO_8859_1).contains(totalName + first.total() + ",");
        });
  }
}
