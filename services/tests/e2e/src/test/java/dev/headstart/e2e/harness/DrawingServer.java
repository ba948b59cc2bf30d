package dev.headstart.e2e.harness;

import com.sun.net.httpserver.HttpServer;
import dev.headstart.embedded.Loopback;
import java.io.IOException;
import java.net.InetSocketAddress;

/** Serves each {@link Drawing} under its name, as a shop's host of pictures would. */
public final class DrawingServer implements AutoCloseable {
  private final HttpServer server = HttpServer.create(new InetSocketAddress(Loopback.HOST, 0), 0);

  public DrawingServer() throws IOException {
    server.createContext(
        "/",
        exchange -> {
          byte[] file =
              Drawing.png(Drawing.valueOf(exchange.getRequestURI().getPath().substring(1)));
          exchange.sendResponseHeaders(200, file.length);
          exchange.getResponseBody().write(file);
          exchange.close();
        });
    server.start();
  }

  /** A feed with this server's address in place of each {@code @}. */
  public String linked(String feed) {
    return feed.replace("@", "http://" + Loopback.HOST + ":" + server.getAddress().getPort());
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
