package dev.headstart.platform.redis;

import dev.headstart.platform.PlatformConfig;
import dev.headstart.platform.Readiness;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.redis.client.Command;
import io.vertx.redis.client.Redis;
import io.vertx.redis.client.Request;
import io.vertx.redis.client.Response;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Reception;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.util.Optional;

/**
 * Values that can be done without, under this installation's prefix. Every operation emits on an
 * event loop, and fails only with {@link RedisUnavailableException}: at once while Redis is known
 * to be away, and otherwise within its time limit.
 */
@Singleton
public final class RedisCache implements Readiness, AutoCloseable {
  /** No shopper waits for a write. */
  private static final Duration WRITE_TIMEOUT = Duration.ofSeconds(2);

  private final RedisLink link;
  private final String prefix;
  private final Duration readTimeout;

  @Inject
  RedisCache(Vertx vertx, Redis client, PlatformConfig config, MeterRegistry registry) {
    this(vertx, client, config.kafka().topicPrefix(), config.redis().timeout());
    Gauge.builder("headstart.redis.up", () -> link.answering() ? 1 : 0)
        .description("Whether Redis answers")
        .register(registry);
  }

  RedisCache(Vertx vertx, Redis client, String prefix, Duration readTimeout) {
    this.link = new RedisLink(vertx, client);
    this.prefix = prefix;
    this.readTimeout = readTimeout;
    link.open();
  }

  public Uni<Optional<byte[]>> get(String key) {
    return link.read(Request.cmd(Command.GET).arg(prefix + key), readTimeout)
        .map(value -> value.map(Response::toBytes));
  }

  /** For a value that is worth waiting for as long as for a write. */
  public Uni<Optional<byte[]>> getPatiently(String key) {
    return link.write(Request.cmd(Command.GET).arg(prefix + key), WRITE_TIMEOUT)
        .map(value -> value.map(Response::toBytes));
  }

  public Uni<Void> put(String key, byte[] value, Duration lifetime) {
    return link.write(set(key, value, lifetime), WRITE_TIMEOUT).replaceWithVoid();
  }

  /**
   * Stores the value unless the key has one, and tells whether it did. Within the time of a read.
   */
  public Uni<Boolean> putIfAbsent(String key, byte[] value, Duration lifetime) {
    return link.read(set(key, value, lifetime).arg("NX"), readTimeout).map(Optional::isPresent);
  }

  /**
   * Adds one to a counter that lasts for {@code lifetime}, and gives the sum. Within the time of a
   * read.
   */
  public Uni<Long> increment(String key, Duration lifetime) {
    return add(key, 1, lifetime);
  }

  /** The same for any amount, which may be negative. */
  public Uni<Long> add(String key, long amount, Duration lifetime) {
    // Created with its expiry first, so that no failure can leave a counter that lives for ever.
    Uni<Boolean> created = putIfAbsent(key, new byte[] {'0'}, lifetime);
    Uni<Optional<Response>> sum =
        link.read(Request.cmd(Command.INCRBY).arg(prefix + key).arg(amount), readTimeout);
    return Uni.combine().all().unis(created, sum).with((_, value) -> value.orElseThrow().toLong());
  }

  /** Waits only for the first attempt to connect, however it ends. */
  @Override
  public Optional<String> waitingFor() {
    return link.tried() ? Optional.empty() : Optional.of("a first answer from Redis");
  }

  private Request set(String key, byte[] value, Duration lifetime) {
    return Request.cmd(Command.SET).arg(prefix + key).arg(value).arg("PX").arg(lifetime.toMillis());
  }

  /**
   * Stops after the worker has finished its jobs, and before Quarkus closes the client, which would
   * otherwise be logged as the loss of Redis.
   */
  void stop(
      @Observes(notifyObserver = Reception.IF_EXISTS) @Priority(Interceptor.Priority.PLATFORM_AFTER)
          ShutdownEvent event) {
    close();
  }

  @Override
  public void close() {
    link.close();
  }
}
