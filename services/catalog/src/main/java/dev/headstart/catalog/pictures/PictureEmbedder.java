package dev.headstart.catalog.pictures;

import dev.headstart.catalog.embedding.BackgroundThreads;
import dev.headstart.catalog.fetch.FetchException;
import dev.headstart.catalog.fetch.Fetcher;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.model.stored.PictureVector;
import dev.headstart.platform.observe.Causes;
import dev.headstart.query.embed.Models;
import dev.headstart.query.pictures.PictureDecoder;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;

/** Turns URLs into vectors, with places and threads that all sites take turns at. */
public final class PictureEmbedder implements AutoCloseable {
  private static final Fetcher.Bounds BOUNDS =
      new Fetcher.Bounds(PictureDecoder.MAX_BYTES, Duration.ofSeconds(20));

  /** As many as a browser asks of one server at once. */
  private static final int PLACES_OF_A_SITE = 6;

  /** A picture holds a place from its request until it is embedded, which bounds their memory. */
  private static final int PLACES = 16;

  /** What came of one URL. */
  sealed interface Attempt {
    record Embedded(PictureVector picture) implements Attempt {}

    record Failed(String url, String reason) implements Attempt {}
  }

  private final Fetcher fetcher;
  private final Models models;
  private final Counter embedded;
  private final Counter failed;
  private final Semaphore places = new Semaphore(PLACES, true);
  private final ExecutorService threads;
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();

  public PictureEmbedder(Fetcher fetcher, Models models, int threadCount, MeterRegistry registry) {
    this.fetcher = fetcher;
    this.models = models;
    embedded = registry.counter("headstart.pictures", "outcome", "embedded");
    failed = registry.counter("headstart.pictures", "outcome", "failed");
    threads =
        Executors.newFixedThreadPool(
            Math.min(threadCount, PLACES), new BackgroundThreads("picture-"));
  }

  /** The id of the site's image model; empty if it has none that can be used. */
  Optional<String> model(SiteSettings settings) {
    return models.imageModelId(settings);
  }

  /** Tries each of one site's URLs. Once this is closed, it gives what it has at once. */
  List<Attempt> embed(SiteSettings settings, Collection<String> urls) {
    var own = new Semaphore(PLACES_OF_A_SITE, true);
    List<CompletableFuture<Optional<Attempt>>> attempts =
        urls.stream()
            .map(
                url ->
                    CompletableFuture.supplyAsync(
                        () -> inTurn(own, settings, url), Thread::startVirtualThread))
            .toList();
    var all = CompletableFuture.allOf(attempts.toArray(CompletableFuture<?>[]::new));
    var _ = CompletableFuture.anyOf(all, closed).join();
    return attempts.stream().flatMap(attempt -> attempt.getNow(Optional.empty()).stream()).toList();
  }

  private Optional<Attempt> inTurn(Semaphore own, SiteSettings settings, String url) {
    own.acquireUninterruptibly();
    places.acquireUninterruptibly();
    try {
      if (closed.isDone()) {
        return Optional.empty();
      }
      Attempt attempt = attempt(settings, url);
      (attempt instanceof Attempt.Embedded ? embedded : failed).increment();
      return Optional.of(attempt);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    } finally {
      places.release();
      own.release();
    }
  }

  private Attempt attempt(SiteSettings settings, String url) throws InterruptedException {
    try {
      byte[] file = fetcher.fetch(url, BOUNDS);
      return CompletableFuture.supplyAsync(() -> embed(settings, url, file), threads).join();
    } catch (FetchException e) {
      return new Attempt.Failed(url, String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      // One picture must not hold up the rest, whatever it does to a decoder or the client.
      return new Attempt.Failed(url, "It could not be read (" + Causes.describe(e) + ").");
    }
  }

  private Attempt embed(SiteSettings settings, String url, byte[] file) {
    try {
      return models
          .embedPicture(settings, PictureDecoder.decode(file))
          .<Attempt>map(
              made -> new Attempt.Embedded(new PictureVector(made.model(), url, made.embedding())))
          .orElseGet(() -> new Attempt.Failed(url, "The image model failed. The log says why."));
    } catch (InvalidInputException e) {
      return new Attempt.Failed(url, "It " + e.reason() + ".");
    }
  }

  @Override
  public void close() {
    closed.complete(true);
    threads.shutdown();
  }
}
