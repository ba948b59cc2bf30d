package dev.headstart.preparation.photos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.headstart.embedded.EmbeddedRedis;
import dev.headstart.embedded.Loopback;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.site.Site;
import dev.headstart.model.site.SiteSettingsBuilder;
import dev.headstart.model.stored.Embedding;
import dev.headstart.platform.SearchId;
import dev.headstart.platform.redis.RedisCache;
import dev.headstart.platform.redis.RedisUnavailableException;
import dev.headstart.platform.redis.TestRedis;
import dev.headstart.preparation.photos.PhotoPreparation.Found;
import dev.headstart.query.pictures.Thumbnails;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several processes, each an object here, share a real Redis. The model is made up. */
class PhotoPreparationTest {
  private static final Duration LIMIT = Duration.ofMinutes(1);
  private static final Site SITE = site("shop", "image");
  private static final byte[] PHOTO =
      Thumbnails.of(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB));
  private static final Embedding VECTOR = new Embedding(new byte[] {1, 2});

  private static Vertx vertx;
  private static EmbeddedRedis redis;

  private final String prefix = UUID.randomUUID() + ".";
  private final SearchId id = SearchId.mintAsUuid();
  private final UUID uuid = id.ulid().toUuid();
  private final AtomicInteger embedded = new AtomicInteger();
  private final List<Runnable> closings = new ArrayList<>();
  private CompletableFuture<Void> modelMayEnd = CompletableFuture.completedFuture(null);

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    vertx = Vertx.vertx();
    redis = EmbeddedRedis.start(folder);
  }

  @AfterEach
  void close() {
    closings.forEach(Runnable::run);
  }

  @AfterAll
  static void stop() {
    vertx.close();
    redis.close();
  }

  private static Site site(String name, String model) {
    return new Site(
        name, 1, SiteSettingsBuilder.builder().imageModel(model).build(), "token", null);
  }

  private PhotoPreparation process(String url) {
    RedisCache cache = TestRedis.cache(vertx, url, prefix);
    var process =
        new PhotoPreparation(
            (_, _) -> {
              embedded.incrementAndGet();
              modelMayEnd.join();
              return Optional.of(VECTOR);
            },
            new PhotoStore(cache),
            new SimpleMeterRegistry());
    closings.addAll(List.of(process::close, cache::close));
    return process;
  }

  private static <T> T wait(Uni<T> result) {
    return result.await().atMost(LIMIT);
  }

  @Test
  void anUploadIsEmbeddedByWhoeverAsksFirstAndByNobodyElse() {
    PhotoPreparation first = process(redis.url());
    assertThat(wait(first.upload(SITE, id, PHOTO))).isTrue();
    assertThat(embedded).hasValue(0);

    assertThat(wait(first.ofUpload(SITE, uuid))).isEqualTo(new Found(VECTOR, false));
    assertThat(wait(first.ofUpload(SITE, uuid))).isEqualTo(new Found(VECTOR, true));
    assertThat(wait(process(redis.url()).ofUpload(SITE, uuid))).isEqualTo(new Found(VECTOR, true));
    assertThat(embedded).hasValue(1);
  }

  @Test
  void aSearchDoesTheWorkOfAWorkerThatHangs() {
    PhotoPreparation worker = process(redis.url());
    modelMayEnd = new CompletableFuture<>();
    wait(worker.upload(SITE, id, PHOTO));
    var _ = worker.ofUpload(SITE, uuid).subscribeAsCompletionStage();
    await().atMost(LIMIT).until(() -> embedded.get() == 1);

    CompletableFuture<Found> search =
        process(redis.url()).ofUpload(SITE, uuid).subscribeAsCompletionStage();
    await().atMost(LIMIT).until(() -> embedded.get() == 2);
    modelMayEnd.complete(null);

    assertThat(search).succeedsWithin(LIMIT).isEqualTo(new Found(VECTOR, false));
  }

  @Test
  void uploadsPastTheAllowanceAreEmbeddedAtOnceUntilOthersHaveBeen() {
    PhotoPreparation photos = process(redis.url());
    byte[] large = Arrays.copyOf(PHOTO, (int) PhotoStore.WAITING_BYTES / 2 + 1);
    // Later ids are made from the first, so that all are of one hour.
    var second = new SearchId(id.ulid().increment());
    assertThat(wait(photos.upload(SITE, id, large))).isTrue();

    assertThat(wait(photos.upload(SITE, second, large))).isFalse();
    assertThat(embedded).hasValue(1);

    wait(photos.ofUpload(SITE, uuid));
    await()
        .atMost(LIMIT)
        .until(() -> wait(photos.upload(SITE, new SearchId(second.ulid().increment()), large)));
    assertThat(wait(process(redis.url()).ofUpload(SITE, second.ulid().toUuid())).vector())
        .isEqualTo(VECTOR);
  }

  @Test
  void anotherSiteOrModelDoesNotKnowTheUpload() {
    PhotoPreparation photos = process(redis.url());
    wait(photos.upload(SITE, id, PHOTO));

    for (Site other : List.of(site("other", "image"), site("shop", "other"))) {
      assertThatThrownBy(() -> wait(photos.ofUpload(other, uuid)))
          .isInstanceOf(InvalidInputException.class);
    }
  }

  @Test
  void withoutRedisAProcessServesThePhotosThatItWasSent() {
    PhotoPreparation photos = process("redis://" + Loopback.HOST + ":" + Loopback.freePort());
    UUID inline = UUID.randomUUID();

    assertThatThrownBy(() -> wait(photos.ofUpload(SITE, uuid)))
        .isInstanceOf(RedisUnavailableException.class);
    assertThat(wait(photos.upload(SITE, id, PHOTO))).isFalse();
    assertThat(wait(photos.ofUpload(SITE, uuid)).vector()).isEqualTo(VECTOR);
    for (int page = 0; page < 2; page++) {
      assertThat(wait(photos.ofSent(SITE, inline, () -> Uni.createFrom().item(PHOTO))).vector())
          .isEqualTo(VECTOR);
    }
    assertThat(embedded).hasValue(2);
  }
}
