package dev.headstart.platform.redis;

import static org.awaitility.Awaitility.await;

import io.vertx.core.Vertx;
import io.vertx.redis.client.Redis;
import java.time.Duration;

/** A {@link RedisCache} for the tests of other modules. */
public final class TestRedis {
  private TestRedis() {}

  /** Returns once it has first tried to connect. It is patient with a busy machine. */
  public static RedisCache cache(Vertx vertx, String url, String prefix) {
    var cache =
        new RedisCache(vertx, Redis.createClient(vertx, url), prefix, Duration.ofMinutes(1));
    await().atMost(Duration.ofMinutes(1)).until(() -> cache.waitingFor().isEmpty());
    return cache;
  }
}
