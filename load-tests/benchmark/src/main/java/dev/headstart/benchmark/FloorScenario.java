package dev.headstart.benchmark;

import com.sun.net.httpserver.HttpServer;
import dev.headstart.benchmark.load.Load;
import dev.headstart.benchmark.load.Wire;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;

/** The latency that the machine and the load generator add to any server's. */
record FloorScenario(Bench bench) {
  private static final int PER_SECOND = 1000;

  void run() throws IOException, InterruptedException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 100);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            exchange.sendResponseHeaders(200, -1);
          }
        });
    server.start();
    try {
      int port = server.getAddress().getPort();
      byte[] request = Wire.request("GET", "/", new byte[0]);
      var traffic = new Load.Traffic(_ -> request, (_, reply) -> reply.status() == 200);
      Load.flatOut(port, traffic, bench.length());
      bench.report(
          "A server that does nothing, at " + PER_SECOND + "/s",
          "%s",
          Load.paced(port, traffic, PER_SECOND, bench.rounds() * bench.count(PER_SECOND)));
    } finally {
      server.stop(0);
    }
  }
}
