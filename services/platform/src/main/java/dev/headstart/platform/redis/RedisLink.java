package dev.headstart.platform.redis;

import dev.headstart.platform.observe.Warnings;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.impl.VertxInternal;
import io.vertx.redis.client.Command;
import io.vertx.redis.client.Redis;
import io.vertx.redis.client.RedisConnection;
import io.vertx.redis.client.Request;
import io.vertx.redis.client.Response;
import java.time.Duration;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * One pipelined connection that replaces itself when it breaks or falls silent.
 *
 * <p>After one read has timed out, reads fail at once until Redis says anything again. So a frozen
 * Redis delays only the searches already waiting, and a hiccup costs only its own length. All state
 * changes on one event loop, which also reads a waiting reply before it fires that reply's timer.
 */
final class RedisLink {
  private static final Logger LOG = Logger.getLogger(RedisLink.class);
  private static final long TICK_MILLIS = 500;
  private static final int SILENT_TICKS = 6;

  private final Vertx vertx;
  private final Redis client;
  private final Context context;
  private final Warnings warnings = new Warnings(LOG);
  private volatile boolean answering;
  private volatile boolean tried;
  private volatile boolean closed;
  private @Nullable RedisConnection connection;
  private int attempt;
  private boolean connecting;
  private int silentTicks;

  RedisLink(Vertx vertx, Redis client) {
    this.vertx = vertx;
    this.client = client;
    // Not getOrCreateContext: that may be a request's context, or a worker thread's.
    this.context = ((VertxInternal) vertx).createEventLoopContext();
  }

  void open() {
    context.runOnContext(
        _ -> {
          connect();
          vertx.setPeriodic(TICK_MILLIS, this::tick);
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
                context.runOnContext(_ -> send(request, timeout, result));
              } else {
                result.fail(new RedisUnavailableException());
              }
            });
  }

  /** Sends a command even while Redis is slow. */
  Uni<Optional<Response>> write(Request request, Duration timeout) {
    return Uni.createFrom()
        .emitter(result -> context.runOnContext(_ -> send(request, timeout, result)));
  }

  private void send(
      Request request, Duration timeout, UniEmitter<? super Optional<Response>> result) {
    RedisConnection used = connection;
    if (used == null) {
      result.fail(new RedisUnavailableException());
      return;
    }
    long timer =
        vertx.setTimer(
            Math.max(1, timeout.toMillis()),
            _ -> {
              if (used.equals(connection)) {
                answering = false;
              }
              result.fail(new RedisUnavailableException());
            });
    used.send(request)
        .onComplete(
            response -> {
              vertx.cancelTimer(timer);
              heard(used);
              result.complete(Optional.ofNullable(response));
            },
            failure -> {
              vertx.cancelTimer(timer);
              failed(used, failure);
              result.fail(new RedisUnavailableException());
            });
  }

  private void tick(long timer) {
    RedisConnection used = connection;
    if (closed) {
      vertx.cancelTimer(timer);
      disconnect();
    } else if (used == null && !connecting) {
      connect();
    } else if (++silentTicks >= SILENT_TICKS) {
      giveUp("it does not answer");
    } else if (used != null) {
      ping(used);
    }
  }

  private void connect() {
    int mine = ++attempt;
    connecting = true;
    silentTicks = 0;
    client
        .connect()
        .onComplete(
            opened -> {
              if (mine != attempt) {
                opened.close();
                return;
              }
              connecting = false;
              connection = opened;
              opened.exceptionHandler(failure -> failed(opened, failure));
              ping(opened);
            },
            failure -> {
              if (mine == attempt) {
                giveUp(String.valueOf(failure.getMessage()));
              }
            });
  }

  private void ping(RedisConnection used) {
    used.send(Request.cmd(Command.PING))
        .onComplete(_ -> heard(used), failure -> failed(used, failure));
  }

  private void heard(RedisConnection used) {
    if (used.equals(connection)) {
      silentTicks = 0;
      answering = true;
      tried = true;
    }
  }

  private void failed(RedisConnection used, Throwable failure) {
    if (!used.equals(connection)) {
      return;
    }
    String reason = String.valueOf(failure.getMessage());
    if (reason.startsWith("OOM")) {
      warnings.warn("Redis is full: " + reason);
    } else {
      // READONLY and MOVED come here too: a new connection finds the new master or slots.
      giveUp(reason);
    }
  }

  private void giveUp(String reason) {
    if (!closed) {
      warnings.warn("Redis is unavailable, so searches prepare their own queries: " + reason);
    }
    disconnect();
  }

  private void disconnect() {
    RedisConnection used = connection;
    attempt++;
    connection = null;
    connecting = false;
    answering = false;
    tried = true;
    if (used != null) {
      used.close();
    }
  }
}
