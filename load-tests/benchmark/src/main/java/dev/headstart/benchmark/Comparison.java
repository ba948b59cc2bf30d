package dev.headstart.benchmark;

import dev.headstart.benchmark.load.Load;
import dev.headstart.benchmark.load.Measured;
import dev.headstart.benchmark.server.Contender;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Measures servers in short turns. A shared machine's speed drifts by the minute, and turns put
 * every server through the same minutes.
 */
record Comparison(Bench bench, List<Workload> workloads) {
  private static final int UNSEEN_IN_A_TURN = 3000;

  /** Gives a server's requests, before its first turn. */
  interface Source {
    Load.Traffic of(Workload workload) throws InterruptedException;
  }

  private interface Turn {
    Measured take(int round, int server) throws InterruptedException;
  }

  void throughput(String what, Source source) throws IOException, InterruptedException {
    List<Load.Traffic> traffic = traffic(source);
    compareRates(
        what + ", flat out",
        (_, server) -> Load.flatOut(port(server), traffic.get(server), bench.length()));
  }

  /** Each query is asked once, so no cache has seen it. */
  void unseen() throws IOException, InterruptedException {
    List<String> queries = bench.unseen().next(bench.rounds() * UNSEEN_IN_A_TURN);
    List<Load.Traffic> traffic = traffic(workload -> workload.preparedOnce(queries));
    compareRates(
        "prepared and never asked before, flat out",
        (round, server) ->
            Load.flatOut(
                port(server),
                traffic.get(server).from(round * UNSEEN_IN_A_TURN),
                UNSEEN_IN_A_TURN));
  }

  /** Prepared searches at a fixed rate. Gives what each server did, in the servers' order. */
  List<Measured> latency(int perSecond) throws IOException, InterruptedException {
    List<Load.Traffic> traffic = traffic(Workload::prepared);
    return inTurns(
            "prepared at " + perSecond + "/s",
            (_, server) ->
                Load.paced(port(server), traffic.get(server), perSecond, bench.count(perSecond)))
        .stream()
        .map(Measured::sum)
        .toList();
  }

  private void compareRates(String what, Turn turn) throws IOException, InterruptedException {
    List<List<Measured>> turns = inTurns(what, turn);
    if (turns.size() == 2) {
      List<Measured> ours = turns.getFirst();
      List<Measured> theirs = turns.getLast();
      DoubleSummaryStatistics ratios =
          IntStream.range(0, bench.rounds())
              .mapToDouble(round -> ours.get(round).perSecond() / theirs.get(round).perSecond())
              .summaryStatistics();
      workloads
          .getFirst()
          .report(
              what + ", as a multiple of Solr's",
              "%.2f, and from %.2f to %.2f by round",
              Measured.sum(ours).perSecond() / Measured.sum(theirs).perSecond(),
              ratios.getMin(),
              ratios.getMax());
    }
  }

  /** Reports each server's turns together, and gives them by server. */
  private List<List<Measured>> inTurns(String what, Turn turn)
      throws IOException, InterruptedException {
    List<List<Measured>> turns =
        workloads.stream().<List<Measured>>map(_ -> new ArrayList<>()).toList();
    long[] cpuNanos = new long[workloads.size()];
    for (int round = 0; round < bench.rounds(); round++) {
      for (int server = 0; server < workloads.size(); server++) {
        Contender contender = workloads.get(server).server();
        Duration before = contender.cpu();
        turns.get(server).add(turn.take(round, server));
        cpuNanos[server] += contender.cpu().minus(before).toNanos();
      }
    }
    for (int server = 0; server < workloads.size(); server++) {
      Measured all = Measured.sum(turns.get(server));
      workloads
          .get(server)
          .report(
              what,
              "%s, %d µs of server CPU each",
              all,
              cpuNanos[server] / 1000 / all.latency().getTotalCount());
    }
    return turns;
  }

  private List<Load.Traffic> traffic(Source source) throws InterruptedException {
    var traffic = new ArrayList<Load.Traffic>();
    for (Workload workload : workloads) {
      traffic.add(source.of(workload));
    }
    return traffic;
  }

  private int port(int server) {
    return workloads.get(server).server().port();
  }
}
