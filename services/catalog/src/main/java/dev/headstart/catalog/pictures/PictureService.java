package dev.headstart.catalog.pictures;

import dev.headstart.catalog.log.CatalogLog;
import dev.headstart.catalog.writing.SiteWriter;
import dev.headstart.catalog.writing.Writers;
import dev.headstart.engine.ProductStore;
import dev.headstart.model.stored.PictureVector;
import dev.headstart.replica.KafkaReplica;
import dev.headstart.replica.ReplicaSite;
import dev.headstart.replica.log.SiteHome;
import dev.headstart.replica.log.StoredSite;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Keeps the pictures of every site with an image model embedded. Whoever changes products says so
 * here, which only queues them, and does nothing for a site without such a model.
 */
public final class PictureService implements AutoCloseable {
  private static final Duration RETRY_CHECK = Duration.ofSeconds(15);
  private static final Duration LONGEST_WAIT = Duration.ofHours(1);
  private static final int MOST_WAITING = 64;
  private static final Duration CLOSE_WAIT = Duration.ofSeconds(5);

  private final CatalogLog catalogLog;
  private final KafkaReplica replica;
  private final Writers writers;
  private final PictureEmbedder embedder;
  private final Map<SiteHome, SitePictures> sites = new ConcurrentHashMap<>();
  private final Semaphore waitingPlaces = new Semaphore(MOST_WAITING);

  /** At most one for each site, and one for each report that is awaited. */
  private final ExecutorService threads =
      Executors.newCachedThreadPool(Thread.ofPlatform().daemon().name("pictures-", 1).factory());

  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(
          Thread.ofPlatform().daemon().name("pictures-retry").factory());

  public PictureService(
      CatalogLog catalogLog,
      KafkaReplica replica,
      Writers writers,
      PictureEmbedder embedder,
      MeterRegistry registry) {
    this.catalogLog = catalogLog;
    this.replica = replica;
    this.writers = writers;
    this.embedder = embedder;
    Gauge.builder(
            "headstart.pictures.backlog",
            () -> sites.values().stream().mapToInt(site -> site.backlog().size()).sum())
        .register(registry);
    long seconds = RETRY_CHECK.toSeconds();
    var _ = timer.scheduleWithFixedDelay(this::retryDue, seconds, seconds, TimeUnit.SECONDS);
  }

  /** Looks at every product of a site, as after a start or a change of model. */
  public void changedAll(String site) {
    replica
        .site(site)
        .flatMap(found -> active(found.stored().home()))
        .ifPresent(SitePictures::addAll);
  }

  /**
   * Looks at products that have been written.
   *
   * @param former what {@link #held} gave before the write, for pictures that changed hands
   */
  public void changed(SiteHome home, List<String> ids, List<PictureVector> former) {
    active(home).ifPresent(site -> site.add(ids, former));
  }

  /** The vectors that the site has now. */
  public List<PictureVector> held(SiteWriter writer) throws InterruptedException {
    if (active(writer.home()).isEmpty()) {
      return List.of();
    }
    try (ProductStore catalogue = writer.catalogue()) {
      return catalogue.pictures().toList();
    }
  }

  /**
   * Reports on some products once the site's work has stopped, or the wait has been too long. The
   * report is empty if the site has no image model, or is not served.
   */
  public CompletableFuture<Optional<PictureReport>> reportWhenDone(
      SiteHome home, List<String> ids) {
    Optional<SitePictures> site = active(home);
    if (site.isEmpty()) {
      return CompletableFuture.completedFuture(Optional.empty());
    }
    var turn = new CompletableFuture<Boolean>();
    if (waitingPlaces.tryAcquire()) {
      var _ = turn.thenRun(waitingPlaces::release);
      var _ = site.get().stopped().thenRun(() -> turn.complete(true));
    } else {
      turn.complete(false);
    }
    return turn.completeOnTimeout(false, LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS)
        .thenApplyAsync(
            _ ->
                replica
                    .acquire(home.site())
                    .map(
                        catalogue -> {
                          try (catalogue) {
                            return report(site.get(), ids, catalogue);
                          }
                        }),
            threads);
  }

  /** Reads every product of the site. */
  PictureReport report(SiteWriter writer) throws InterruptedException {
    try (ProductStore catalogue = writer.catalogue()) {
      return active(writer.home())
          .map(site -> report(site, catalogue.ids(), catalogue))
          .orElse(PictureReport.NONE);
    }
  }

  private PictureReport report(SitePictures site, List<String> ids, ProductStore catalogue) {
    // While the model is missing here, every picture waits for it.
    String model = embedder.model(catalogue.site().settings()).orElse("");
    return PictureReport.of(model, ids, catalogue, site.backlog());
  }

  /** Ends the rest of every URL that has failed. */
  void retryAll(SiteHome home) {
    active(home).ifPresent(site -> site.retryDue(Instant.MAX));
  }

  private void retryDue() {
    if (replica.knowsAll()) {
      sites.keySet().removeIf(home -> stored(home).isEmpty());
    }
    sites.values().forEach(site -> site.retryDue(Instant.now()));
  }

  private Optional<SitePictures> active(SiteHome home) {
    return stored(home)
        .filter(stored -> stored.site().settings().hasImageModel())
        .map(
            _ ->
                sites.computeIfAbsent(
                    home, _ -> new SitePictures(writers.of(home), catalogLog, embedder, threads)));
  }

  private Optional<StoredSite> stored(SiteHome home) {
    return replica
        .site(home.site())
        .map(ReplicaSite::stored)
        .filter(stored -> stored.home().equals(home));
  }

  /** Waits briefly, so that the pictures that have been embedded are written. */
  @Override
  public void close() {
    timer.shutdown();
    threads.shutdown();
    embedder.close();
    try {
      var _ = threads.awaitTermination(CLOSE_WAIT.toSeconds(), TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
