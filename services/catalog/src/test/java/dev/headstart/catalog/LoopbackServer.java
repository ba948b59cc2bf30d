package dev.headstart.catalog;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** A merchant's web server on 127.0.0.1, which answers 404 to any path that it was not given. */
public final class LoopbackServer implements AutoCloseable {
  private final HttpServer server;
  private final Map<String, HttpHandler> handlers = new ConcurrentHashMap<>();
  private final List<String> requests = new CopyOnWriteArrayList<>();

  public LoopbackServer() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.ofLiteral("127.0.0.1"), 0), 0);
    server.setExecutor(Thread::startVirtualThread);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            requests.add(exchange.getRequestURI().toString());
            handlers
                .getOrDefault(
                    exchange.getRequestURI().getPath(), lost -> lost.sendResponseHeaders(404, -1))
                .handle(exchange);
          }
        });
    server.start();
  }

  public static void send(HttpExchange exchange, byte[] body) throws IOException {
    exchange.sendResponseHeaders(200, body.length);
    exchange.getResponseBody().write(body);
  }

  /** Gives the path's URL. */
  public String serve(String path, HttpHandler handler) {
    handlers.put(path, handler);
    return url(path);
  }

  public String serve(String path, byte[] body) {
    return serve(path, exchange -> send(exchange, body));
  }

  public String url(String path) {
    return "http://127.0.0.1:" + port() + path;
  }

  public int port() {
    return server.getAddress().getPort();
  }

  /** The paths and queries that were asked for since the last call, in order. */
  public List<String> takeRequests() {
    List<String> taken = List.copyOf(requests);
    requests.subList(0, taken.size()).clear();
    return taken;
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
