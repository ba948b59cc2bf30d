package dev.headstart.preparation.photos;

import com.github.f4b6a3.ulid.Ulid;
import dev.headstart.model.Json;
import dev.headstart.model.stored.Embedding;
import dev.headstart.platform.redis.RedisCache;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;

/**
 * Photos in Redis. An upload waits as a thumbnail, which its vector then replaces. The thumbnails
 * of each hour share an allowance, so that they cannot push the prepared queries out.
 */
@Singleton
final class PhotoStore {
  static final Duration LIFETIME = Duration.ofHours(1);
  static final long WAITING_BYTES = 16 << 20;

  /** What is kept under a photo's key. */
  sealed interface Kept {}

  record Waiting(byte[] thumbnail) implements Kept {}

  record Embedded(Embedding vector) implements Kept {}

  private final RedisCache redis;

  PhotoStore(RedisCache redis) {
    this.redis = redis;
  }

  /** False if the allowance is spent or Redis is away. The id must be a ULID's. Never fails. */
  Uni<Boolean> offer(PhotoKey key, byte[] thumbnail) {
    return count(key, thumbnail.length)
        .chain(
            waiting ->
                waiting <= WAITING_BYTES
                    ? redis.put(key.inRedis(), thumbnail, LIFETIME).replaceWith(true)
                    : count(key, -thumbnail.length).replaceWith(false))
        .onFailure()
        .recoverWithItem(false);
  }

  /** Fails if Redis is away. */
  Uni<Optional<Kept>> get(PhotoKey key) {
    return redis.getPatiently(key.inRedis()).map(value -> value.map(PhotoStore::decode));
  }

  /** The vector, if Redis has it and says so at once. Never fails. */
  Uni<Optional<Embedding>> vector(PhotoKey key) {
    return redis
        .get(key.inRedis())
        .map(
            value ->
                value.map(PhotoStore::decode).orElse(null) instanceof Embedded(var vector)
                    ? Optional.of(vector)
                    : Optional.<Embedding>empty())
        .onFailure()
        .recoverWithItem(Optional.empty());
  }

  /** True for one caller only, who is then to embed the upload. Never fails. */
  Uni<Boolean> claim(PhotoKey key) {
    return redis
        .putIfAbsent(key.inRedis() + ":claim", new byte[1], LIFETIME)
        .onFailure()
        .recoverWithItem(false);
  }

  /**
   * Keeps a vector, without waiting for Redis.
   *
   * @param freed the bytes of the thumbnail that it replaces, from the holder of the claim; else 0
   */
  void keep(PhotoKey key, Embedding vector, int freed) {
    redis
        .put(key.inRedis(), Json.write(vector), LIFETIME)
        .call(() -> freed == 0 ? Uni.createFrom().voidItem() : count(key, -freed))
        .subscribe()
        .with(_ -> {}, _ -> {});
  }

  private Uni<Long> count(PhotoKey key, int bytes) {
    long hour = Ulid.from(key.id()).getTime() / LIFETIME.toMillis();
    return redis.add("photo-bytes:" + hour, bytes, LIFETIME.multipliedBy(2));
  }

  /** A vector is a JSON string, and no JPEG begins as one does. */
  private static Kept decode(byte[] value) {
    return value[0] == '"' ? new Embedded(Json.read(value, Embedding.class)) : new Waiting(value);
  }
}
