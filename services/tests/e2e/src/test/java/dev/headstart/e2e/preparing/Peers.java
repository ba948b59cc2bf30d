package dev.headstart.e2e.preparing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.headstart.e2e.harness.Http;
import dev.headstart.e2e.harness.Reply;
import dev.headstart.embedded.Loopback;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.stream.Stream;

/** Stands in, on loopback, for a language model and for a trace collector. */
final class Peers implements AutoCloseable {
  /** A span as OTLP carried it. Ids are in hex, and the parent's is empty for a root. */
  record Span(String name, String traceId, String id, String parentId) {}

  private static final String LAMP =
      "{\"choices\": [{\"message\": {\"content\": \"{\\\"terms\\\": [\\\"floor lamp\\\"]}\"}}]}";

  final List<String> asked = new CopyOnWriteArrayList<>();
  final List<Span> spans = new CopyOnWriteArrayList<>();
  private final Map<String, CompletableFuture<Void>> held = new ConcurrentHashMap<>();
  private final Map<String, Http> forwarded = new ConcurrentHashMap<>();
  private final HttpServer server = HttpServer.create(new InetSocketAddress(Loopback.HOST, 0), 0);

  Peers() throws IOException {
    server.setExecutor(Executors.newVirtualThreadPerTaskExecutor());
    server.createContext("/v1/chat/completions", this::expand);
    server.createContext("/v1/traces", this::collect);
    server.start();
  }

  String url(String path) {
    return "http://" + Loopback.HOST + ":" + server.getAddress().getPort() + path;
  }

  /** The model does not answer this query until the future is completed. */
  CompletableFuture<Void> hold(String query) {
    return held.computeIfAbsent(query, _ -> new CompletableFuture<>());
  }

  /** Passes this query's requests on to a real server, as they are. */
  void forward(String query, Http to) {
    forwarded.put(query, to);
  }

  /** Says that everything is a lamp, and fails for a query that begins with "broken". */
  private void expand(HttpExchange exchange) throws IOException {
    String request = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    String question = Reply.json(request).at("/messages/1/content").asText();
    String query = Reply.json(question).path("query").asText();
    asked.add(query);
    held.getOrDefault(query, CompletableFuture.completedFuture(null)).join();
    Http real = forwarded.get(query);
    Reply reply =
        real != null
            ? real.post("/v1/chat/completions", request)
            : new Reply(query.startsWith("broken") ? 500 : 200, Map.of(), LAMP);
    exchange.sendResponseHeaders(reply.status(), 0);
    exchange.getResponseBody().write(reply.body().getBytes(UTF_8));
    exchange.close();
  }

  /** The numbers are those of the fields in OTLP's trace.proto. */
  private void collect(HttpExchange exchange) throws IOException {
    fields(exchange.getRequestBody().readAllBytes(), 1)
        .flatMap(resource -> fields(resource, 2))
        .flatMap(scope -> fields(scope, 2))
        .forEach(
            span ->
                spans.add(
                    new Span(
                        new String(fields(span, 5).findFirst().orElseThrow(), UTF_8),
                        hex(span, 1),
                        hex(span, 2),
                        hex(span, 4))));
    exchange.sendResponseHeaders(200, -1);
    exchange.close();
  }

  private static String hex(byte[] message, int number) {
    return fields(message, number).findFirst().map(HexFormat.of()::formatHex).orElse("");
  }

  /** The length-delimited values of one field of a protobuf message. */
  private static Stream<byte[]> fields(byte[] message, int number) {
    var found = Stream.<byte[]>builder();
    for (var in = ByteBuffer.wrap(message); in.hasRemaining(); ) {
      int tag = varint(in);
      int type = tag & 7;
      int length = type == 1 ? 8 : type == 5 ? 4 : varint(in);
      byte[] value = new byte[type == 0 ? 0 : length];
      in.get(value);
      if (tag >> 3 == number) {
        found.add(value);
      }
    }
    return found.build();
  }

  private static int varint(ByteBuffer in) {
    byte next = in.get();
    return next >= 0 ? next : (next & 0x7f) | (varint(in) << 7);
  }

  @Override
  public void close() {
    held.values().forEach(answer -> answer.complete(null));
    server.stop(0);
  }
}
