package dev.headstart.platform.http;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.streams.WriteStream;
import java.util.function.Consumer;

/** Reads a paused request's body within limits of size and time. Used on its event loop only. */
final class IncomingBody {
  private static final long STALL_MILLIS = 30_000;
  private static final long DISCARD_MILLIS = 10_000;

  private final Vertx vertx;
  private final HttpServerRequest request;
  private Future<Void> allWritten = Future.succeededFuture();
  private boolean asked;
  private boolean complete;
  private long received;
  private long receivedAtLastLook = -1;

  IncomingBody(Vertx vertx, HttpServerRequest request) {
    this.vertx = vertx;
    this.request = request;
  }

  /** Gives each chunk to {@code sink}, and completes with the size or with what the sink throws. */
  Future<Long> read(long maxBytes, Consumer<Buffer> sink) {
    return read(maxBytes, sink, Promise.promise());
  }

  /** As {@link #read}, pausing the client while {@code out} is behind. */
  Future<Long> copy(long maxBytes, WriteStream<Buffer> out) {
    Promise<Long> done = Promise.promise();

    out.drainHandler(_ -> request.resume());
    return read(
            maxBytes,
            chunk -> {
              Future<Void> written = out.write(chunk).onFailure(done::tryFail);
              allWritten = allWritten.compose(_ -> written);
              if (out.writeQueueFull()) {
                request.pause();
              }
            },
            done)
        .compose(size -> allWritten.map(size));
  }

  private Future<Long> read(long maxBytes, Consumer<Buffer> sink, Promise<Long> done) {
    if (asked) {
      return Future.failedFuture(new IllegalStateException("A body can be read only once"));
    }
    if (declaredLength() > maxBytes) {
      return Future.failedFuture(Refusal.tooLarge(maxBytes));
    }
    asked = true;
    if (request.response().closed()) {
      return Future.failedFuture(Refusal.cutOff());
    }
    if (request.isEnded() && !hasBody()) {
      complete = true;
      return Future.succeededFuture(0L);
    }
    long watch =
        vertx.setPeriodic(
            STALL_MILLIS,
            _ -> {
              if (received == receivedAtLastLook) {
                done.tryFail(Refusal.stalled());
              }
              receivedAtLastLook = received;
            });
    request.exceptionHandler(_ -> done.tryFail(Refusal.cutOff()));
    request.handler(
        chunk -> {
          received += chunk.length();
          if (received > maxBytes) {
            done.tryFail(Refusal.tooLarge(maxBytes));
          } else if (!done.future().isComplete()) {
            try {
              sink.accept(chunk);
            } catch (RuntimeException refused) {
              done.tryFail(refused);
            }
          }
        });
    request.endHandler(
        _ -> {
          complete = true;
          done.tryComplete(received);
        });
    if (expectsContinue()) {
      request.response().writeContinue();
    }
    request.resume();
    return done.future().andThen(_ -> vertx.cancelTimer(watch));
  }

  /**
   * Lets the unread part of the body go by for a while, since closing at once can reset the
   * connection before the client has read its answer.
   *
   * @return false if the connection cannot take another request
   */
  boolean discardRest() {
    if (complete) {
      return true;
    }
    if (hasBody() && !request.isEnded()) {
      long limit = vertx.setTimer(DISCARD_MILLIS, _ -> request.connection().close());
      request.handler(null).endHandler(_ -> vertx.cancelTimer(limit));
    }
    request.resume();
    return asked || !expectsContinue();
  }

  private boolean hasBody() {
    return declaredLength() > 0 || request.headers().contains(HttpHeaders.TRANSFER_ENCODING);
  }

  private boolean expectsContinue() {
    return request.headers().contains(HttpHeaders.EXPECT, HttpHeaders.CONTINUE, true);
  }

  private long declaredLength() {
    // The HTTP parser has already refused a length that is not a number.
    String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
    return length == null ? 0 : Long.parseLong(length);
  }
}
