package dev.headstart.preparation.photos;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.site.Site;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.model.stored.Embedding;
import dev.headstart.platform.SearchId;
import dev.headstart.platform.http.Refusal;
import dev.headstart.platform.limits.FairPool;
import dev.headstart.platform.limits.FairQueue;
import dev.headstart.preparation.photos.PhotoStore.Embedded;
import dev.headstart.preparation.photos.PhotoStore.Waiting;
import dev.headstart.query.embed.Models;
import dev.headstart.query.embed.QueryVector;
import dev.headstart.query.pictures.PictureDecoder;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * How a photo gets its vector. Whoever embeds it embeds the same thumbnail, so a search gives the
 * same answer however far a worker got. The model has threads of its own, on half the processors,
 * so no text query waits for a photo. No method blocks.
 */
@Singleton
public final class PhotoPreparation {
  private static final int QUEUE = 64;
  private static final Duration QUEUE_WAIT = Duration.ofSeconds(20);
  private static final int MOST_REMEMBERED = 10_000;

  /** Waiting for a process that has begun on a photo is quicker than beginning again. */
  private static final Duration LOOK_AGAIN = Duration.ofMillis(25);

  private static final int MOST_LOOKS = 80;

  /** {@code ahead} if a worker or an earlier call did the work. */
  public record Found(Embedding vector, boolean ahead) {}

  private final BiFunction<SiteSettings, BufferedImage, Optional<Embedding>> model;
  private final PhotoStore store;
  private final FairPool pool;
  private final Counter embedded;

  /** What this process has found or is finding, which also serves while Redis is away. */
  private final Cache<PhotoKey, CompletableFuture<Embedding>> known =
      Caffeine.newBuilder()
          .maximumSize(MOST_REMEMBERED)
          .expireAfterWrite(PhotoStore.LIFETIME)
          .build();

  @Inject
  PhotoPreparation(Models models, PhotoStore store, MeterRegistry registry) {
    this(
        (settings, photo) -> models.embedPicture(settings, photo).map(QueryVector::embedding),
        store,
        registry);
  }

  PhotoPreparation(
      BiFunction<SiteSettings, BufferedImage, Optional<Embedding>> model,
      PhotoStore store,
      MeterRegistry registry) {
    this.model = model;
    this.store = store;
    int threads = Math.ceilDiv(Runtime.getRuntime().availableProcessors(), 2);
    pool =
        new FairPool(
            "photo", threads, threads, QUEUE, FairQueue.Order.NEWEST_FIRST, QUEUE_WAIT, _ -> {});
    embedded =
        Counter.builder("headstart.photos.embedded")
            .description("Shoppers' photos embedded")
            .register(registry);
  }

  /**
   * Keeps an upload, and tells whether it waits for a worker. One that cannot wait in Redis is
   * embedded now.
   */
  public Uni<Boolean> upload(Site site, SearchId id, byte[] thumbnail) {
    UUID uuid = id.ulid().toUuid();
    return store
        .offer(key(site, uuid), thumbnail)
        .call(
            waits ->
                waits
                    ? Uni.createFrom().voidItem()
                    : ofSent(site, uuid, () -> Uni.createFrom().item(thumbnail)));
  }

  /**
   * The vector of an upload, for a worker and for a search alike. Fails as invalid input if there
   * is no such upload.
   */
  public Uni<Found> ofUpload(Site site, UUID id) {
    PhotoKey key = key(site, id);
    return once(
        key,
        () ->
            store
                .get(key)
                .chain(
                    kept ->
                        switch (kept.orElseThrow(PhotoPreparation::unknown)) {
                          case Embedded(var vector) -> ready(vector);
                          case Waiting(var thumbnail) -> finish(site, key, thumbnail);
                        }));
  }

  /**
   * The vector of a photo that came with its call.
   *
   * @param id made from its file, so that the next page finds the same vector
   */
  public Uni<Found> ofSent(Site site, UUID id, Supplier<Uni<byte[]>> thumbnail) {
    PhotoKey key = key(site, id);
    return once(
        key,
        () ->
            store
                .vector(key)
                .chain(
                    vector ->
                        readyOr(
                            vector,
                            () -> thumbnail.get().chain(small -> embed(site, key, small, 0)))));
  }

  /** Calls for one photo share one attempt. One that fails is forgotten. */
  private Uni<Found> once(PhotoKey key, Supplier<Uni<Found>> find) {
    return Uni.createFrom()
        .deferred(
            () -> {
              var attempt = new CompletableFuture<Embedding>();
              CompletableFuture<Embedding> earlier = known.asMap().putIfAbsent(key, attempt);
              if (earlier != null) {
                return Uni.createFrom().completionStage(earlier).chain(PhotoPreparation::ready);
              }
              return Uni.createFrom()
                  .deferred(find::get)
                  .invoke(found -> attempt.complete(found.vector()))
                  .onFailure()
                  .invoke(
                      failure -> {
                        known.invalidate(key);
                        attempt.completeExceptionally(failure);
                      });
            });
  }

  /** Embeds an upload, unless another process has begun on it and ends soon. */
  private Uni<Found> finish(Site site, PhotoKey key, byte[] thumbnail) {
    return store
        .claim(key)
        .chain(
            mine ->
                mine
                    ? embed(site, key, thumbnail, thumbnail.length)
                    : await(key, MOST_LOOKS)
                        .chain(other -> readyOr(other, () -> embed(site, key, thumbnail, 0))));
  }

  private Uni<Optional<Embedding>> await(PhotoKey key, int looks) {
    return store
        .vector(key)
        .chain(
            vector ->
                vector.isPresent() || looks == 1
                    ? Uni.createFrom().item(vector)
                    : Uni.createFrom()
                        .voidItem()
                        .onItem()
                        .delayIt()
                        .by(LOOK_AGAIN)
                        .chain(() -> await(key, looks - 1)));
  }

  private Uni<Found> embed(Site site, PhotoKey key, byte[] thumbnail, int freed) {
    return pool.submit(
        site.id(),
        _ -> {
          Embedding vector =
              model
                  .apply(site.settings(), PictureDecoder.decode(thumbnail))
                  .orElseThrow(PhotoPreparation::noModel);
          embedded.increment();
          store.keep(key, vector, freed);
          return new Found(vector, false);
        });
  }

  private static PhotoKey key(Site site, UUID id) {
    return new PhotoKey(site.id(), String.valueOf(site.settings().imageModel()), id);
  }

  private static Uni<Found> readyOr(Optional<Embedding> vector, Supplier<Uni<Found>> otherwise) {
    return vector.map(PhotoPreparation::ready).orElseGet(otherwise);
  }

  private static Uni<Found> ready(Embedding vector) {
    return Uni.createFrom().item(new Found(vector, true));
  }

  private static InvalidInputException unknown() {
    return new InvalidInputException(
        "image_id", "is unknown or has expired; upload the photo again");
  }

  private static Refusal noModel() {
    return Refusal.unavailable("The site's image model does not work on this server.");
  }

  @PreDestroy
  void close() {
    pool.close();
  }
}
