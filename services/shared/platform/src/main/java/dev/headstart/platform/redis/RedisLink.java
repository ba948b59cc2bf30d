package dev.headstart.platform.redis;

import dev.headstart.platform.observe.Causes;
import dev.headstart.platform.observe.ThrottledLog;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.redis.client.Command;
import io.vertx.redis.client.Redis;
import io.vertx.redis.client.RedisConnection;
import io.vertx.redis.client.Request;
import io.vertx.redis.client.Response;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * One pipelined connection of the Quarkus Redis client, replaced when it breaks or falls silent.
 * The client's own {@code send}, and the data source on top of it, would take a connection from the
 * pool for each command and wait for its reply without limit.
 *
 * <p>After one command has timed out, reads fail at once until Redis says anything again. So a
 * frozen Redis delays only the searches already waiting, and a hiccup costs only its own length.
 * All state changes on one event loop, which reads a waiting reply before it fires its timer.
 */
final class RedisLink {
  private static final Logger LOG = Logger.getLogger(RedisLink.class);
  private static final Duration PING_INTERVAL = Duration.ofMillis(500);
  private static final Duration SILENCE = Duration.ofSeconds(3);

  /** Longer, as the first attempt also loads classes while the whole service is starting. */
  private static final Duration CONNECTING = Duration.ofSeconds(10);

  /**
   * Longer than {@code quarkus.redis.pool-cleaner-interval}. Closing a connection only returns it
   * to the pool, which would hand a silent one out again until its cleaner has run.
   */
  private static final Duration RECONNECT_DELAY = Duration.ofMillis(500);

  private static final Pattern CREDENTIALS = Pattern.compile("://\\S*@");

  private final Vertx vertx;
  private final Redis client;
  private final Context context;
  private final ThrottledLog warnings = new ThrottledLog(LOG);
  private volatile boolean answering;
  private volatile boolean tried;
  private volatile boolean closed;
  private @Nullable RedisConnection connection;

  RedisLink(Vertx vertx, Redis client) {
    this.vertx = vertx;
    this.client = client;
    // Both this and the client are made on the thread that starts the service, so they share a
    // loop.
    this.context = vertx.getOrCreateContext();
  }

  void open() {
    context.runOnContext(
        _ -> {
          connect();
          vertx.setPeriodic(PING_INTERVAL.toMillis(), this::tick);
        });
  }

  void close() {
    closed = true;
  }

  boolean answering() {
    return answering;
  }

  boolean tried() {
    return tried;
  }

  /** Sends a command that someone waits for. */
  Uni<Optional<Response>> read(Request request, Duration timeout) {
    return Uni.createFrom()
        .emitter(
            result -> {
              if (answering) {
                submit(request, timeout, result);
              } else {
                result.fail(new RedisUnavailableException());
              }
            });
  }

  /** Sends a command even while Redis is slow. */
  Uni<Optional<Response>> write(Request request, Duration timeout) {
    return Uni.createFrom().emitter(result -> submit(request, timeout, result));
  }

  private void submit(
      Request request, Duration timeout, UniEmitter<? super Optional<Response>> result) {
    context.runOnContext(
        _ ->
            send(request, timeout)
                .onComplete(
                    response -> result.complete(Optional.ofNullable(response)), result::fail));
  }

  private Future<Response> send(Request request, Duration timeout) {
    RedisConnection sender = connection;
    if (sender == null) {
      return Future.failedFuture(new RedisUnavailableException());
    }
    Promise<Response> result = Promise.promise();
    Future<Response> reply = sender.send(request);
    long timer =
        vertx.setTimer(
            Math.max(1, timeout.toMillis()),
            _ -> {
              if (sender.equals(connection)) {
                answering = false;
                giveUpIfSilent(sender, reply);
              }
              result.tryFail(new RedisUnavailableException());
            });
    reply.onComplete(
        response -> {
          vertx.cancelTimer(timer);
          if (sender.equals(connection)) {
            answering = true;
            tried = true;
          }
          result.tryComplete(response);
        },
        failure -> {
          vertx.cancelTimer(timer);
          failed(sender, failure);
          result.tryFail(new RedisUnavailableException());
        });
    return result.future();
  }

  private void tick(long timer) {
    if (closed) {
      vertx.cancelTimer(timer);
      disconnect();
    } else {
      ping();
    }
  }

  private void ping() {
    send(Request.cmd(Command.PING), SILENCE);
  }

  private void connect() {
    if (closed) {
      return;
    }
    Promise<RedisConnection> attempt = Promise.promise();
    attempt.future().onComplete(this::use, this::connectLater);
    vertx.setTimer(CONNECTING.toMillis(), _ -> attempt.tryFail(silence()));
    client
        .connect()
        .onComplete(
            // The pool and the search for a master may answer on a context of their own.
            outcome ->
                context.runOnContext(
                    _ -> {
                      if (outcome.failed()) {
                        attempt.tryFail(outcome.cause());
                      } else if (closed || !attempt.tryComplete(outcome.result())) {
                        outcome.result().close();
                      }
                    }));
  }

  private void use(RedisConnection opened) {
    connection = opened;
    opened.exceptionHandler(failure -> context.runOnContext(_ -> failed(opened, failure)));
    ping();
  }

  private void giveUpIfSilent(RedisConnection sender, Future<Response> reply) {
    vertx.setTimer(
        SILENCE.toMillis(),
        _ -> {
          if (!reply.isComplete()) {
            failed(sender, silence());
          }
        });
  }

  private void failed(RedisConnection sender, Throwable failure) {
    if (!sender.equals(connection)) {
      return;
    }
    if (reason(failure).startsWith("OOM")) {
      warnings.warn("Redis is full: " + reason(failure));
    } else {
      // READONLY and MOVED come here too: a new connection finds the new master or slots.
      disconnect();
      connectLater(failure);
    }
  }

  private void connectLater(Throwable failure) {
    tried = true;
    if (!closed) {
      warnings.warn(
          "Redis is unavailable, so searches prepare their own queries: " + reason(failure));
      vertx.setTimer(RECONNECT_DELAY.toMillis(), _ -> connect());
    }
  }

  private void disconnect() {
    RedisConnection old = connection;
    connection = null;
    answering = false;
    if (old != null) {
      old.close();
    }
  }

  private static TimeoutException silence() {
    return new TimeoutException("it does not answer");
  }

  /** The client quotes addresses in its messages, passwords and all. */
  private static String reason(Throwable failure) {
    return CREDENTIALS.matcher(Causes.describe(failure)).replaceAll("://");
  }
}
