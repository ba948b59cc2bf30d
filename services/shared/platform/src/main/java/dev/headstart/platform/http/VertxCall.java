package dev.headstart.platform.http;

import static java.util.Objects.requireNonNullElse;

import io.netty.channel.ChannelHandlerContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.file.OpenOptions;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.net.SocketAddress;
import io.vertx.core.net.impl.ConnectionBase;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A {@link Call} on a paused Vert.x request. Create it on the request's event loop. */
final class VertxCall implements Call {
  /** A body takes about this many times its bytes once it is parsed. */
  private static final int GROWTH = 6;

  /** Until then it is held as a buffer and as an array. */
  private static final int COPIES = 2;

  /** Stands for the buffers of a streamed reply and its list of what to write. */
  private static final int STREAM_BYTES = 4 << 20;

  private final HttpServerRequest request;
  private final Vertx vertx;
  private final Context context;
  private final int trustedProxies;
  private final IncomingBody incoming;
  private final CallMemory.Lease memory;

  VertxCall(Vertx vertx, HttpServerRequest request, int trustedProxies, CallMemory.Lease memory) {
    this.vertx = vertx;
    this.request = request;
    this.context = vertx.getOrCreateContext();
    this.trustedProxies = trustedProxies;
    this.incoming = new IncomingBody(vertx, request);
    this.memory = memory;
  }

  @Override
  public String method() {
    return request.method().name();
  }

  @Override
  public String rawPath() {
    return requireNonNullElse(request.path(), "");
  }

  @Override
  public String rawQuery() {
    return requireNonNullElse(request.query(), "");
  }

  @Override
  public @Nullable String header(String name) {
    return request.getHeader(name);
  }

  @Override
  public String clientAddress() {
    if (trustedProxies > 0) {
      // Counted from the right: whatever stands further left is the caller's own claim.
      String[] hops = String.join(",", request.headers().getAll("X-Forwarded-For")).split(",", -1);
      String hop = hops[Math.max(0, hops.length - trustedProxies)].strip();
      if (!hop.isEmpty()) {
        return hop;
      }
    }
    SocketAddress peer = request.remoteAddress();
    return peer == null ? "" : requireNonNullElse(peer.hostAddress(), "");
  }

  @Override
  public Uni<byte[]> body(int maxBytes) {
    return body(maxBytes, GROWTH);
  }

  @Override
  public Uni<byte[]> largeBody(int maxBytes) {
    return body(maxBytes, COPIES);
  }

  private Uni<byte[]> body(int maxBytes, int growth) {
    return onEventLoop(
        () -> {
          Buffer whole = Buffer.buffer();
          return incoming
              .read(
                  maxBytes,
                  chunk -> {
                    memory.resize((long) growth * (whole.length() + chunk.length()));
                    memory.waitOnClient(this::cutOff);
                    whole.appendBuffer(chunk);
                  })
              .andThen(_ -> memory.stopWaiting())
              .map(_ -> whole.getBytes());
        });
  }

  @Override
  public Uni<Long> saveBody(Path file, long maxBytes) {
    var options = new OpenOptions().setRead(false).setTruncateExisting(true);
    return onEventLoop(
        () ->
            vertx
                .fileSystem()
                .open(file.toString(), options)
                .compose(out -> incoming.copy(maxBytes, out).eventually(() -> out.close())));
  }

  /** Holds the reply's memory until the client has taken it, or fails as a lease does. */
  void makeRoomFor(Reply reply) {
    memory.resize(
        switch (reply.body()) {
          case Reply.Bytes bytes -> bytes.content().length;
          case Reply.Streamed _ -> STREAM_BYTES;
        });
  }

  /**
   * Sends the reply, from any thread.
   *
   * @throws IllegalArgumentException for a header that HTTP cannot carry; nothing was sent
   */
  void send(Reply reply) {
    HttpServerResponse response = request.response();
    response.setStatusCode(reply.status()).headers().clear();
    for (Reply.Header header : reply.headers()) {
      response.headers().add(header.name(), header.value());
    }
    response.putHeader("X-Content-Type-Options", "nosniff");
    onEventLoop(
        (Runnable)
            () -> {
              if (response.closed()) {
                // A streamed body still runs, so that it can release what it holds.
                if (reply.body() instanceof Reply.Streamed streamed) {
                  OutgoingBody.stream(streamed, request, memory);
                } else {
                  memory.close();
                }
                return;
              }
              if (!incoming.discardRest()) {
                response.putHeader(HttpHeaders.CONNECTION, HttpHeaders.CLOSE);
              }
              switch (reply.body()) {
                case Reply.Bytes bytes -> {
                  memory.waitOnClient(this::cutOff);
                  response.end(Buffer.buffer(bytes.content())).onComplete(_ -> memory.close());
                }
                case Reply.Streamed streamed -> OutgoingBody.stream(streamed, request, memory);
              }
            });
  }

  /** Vert.x's own close would wait for the client to take what is unsent. */
  private void cutOff() {
    ChannelHandlerContext channel = ((ConnectionBase) request.connection()).channelHandlerContext();
    channel
        .executor()
        .execute(
            () -> {
              var _ = channel.close();
            });
  }

  private <T> Uni<T> onEventLoop(Supplier<Future<T>> start) {
    return Uni.createFrom()
        .emitter(
            emitter ->
                onEventLoop(
                    (Runnable) () -> start.get().onComplete(emitter::complete, emitter::fail)));
  }

  private void onEventLoop(Runnable action) {
    if (Context.isOnEventLoopThread() && context.equals(Vertx.currentContext())) {
      action.run();
    } else {
      context.runOnContext(_ -> action.run());
    }
  }
}
