package dev.headstart.catalog.pictures;

import dev.headstart.catalog.failure.CatalogException;
import dev.headstart.catalog.log.CatalogLog;
import dev.headstart.catalog.pictures.PictureBacklog.Stage;
import dev.headstart.catalog.pictures.PictureEmbedder.Attempt;
import dev.headstart.catalog.writing.SiteWriter;
import dev.headstart.catalog.writing.WritePlan;
import dev.headstart.engine.ProductStore;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.model.stored.PictureVector;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import org.jboss.logging.Logger;

/** Works through one site's backlog, a batch at a time, on one thread that ends when it is done. */
final class SitePictures {
  private static final Logger LOG = Logger.getLogger(SitePictures.class);

  private final SiteWriter writer;
  private final CatalogLog catalogLog;
  private final PictureEmbedder embedder;
  private final ExecutorService threads;
  private final PictureBacklog backlog = new PictureBacklog();

  /** By URL, vectors that an import may have dropped, or that could not be written yet. */
  private final Map<String, PictureVector> spare = new ConcurrentHashMap<>();

  private CompletableFuture<Void> work = CompletableFuture.completedFuture(null);
  private boolean running;
  private volatile boolean allWanted;

  SitePictures(
      SiteWriter writer, CatalogLog catalogLog, PictureEmbedder embedder, ExecutorService threads) {
    this.writer = writer;
    this.catalogLog = catalogLog;
    this.embedder = embedder;
    this.threads = threads;
  }

  PictureBacklog backlog() {
    return backlog;
  }

  synchronized void add(Collection<String> ids, Collection<PictureVector> former) {
    former.forEach(picture -> spare.put(picture.url(), picture));
    backlog.add(Stage.REUSE, ids);
    start();
  }

  synchronized void addAll() {
    allWanted = true;
    start();
  }

  /** Tries the URLs whose rest is over by {@code time}, and goes on with work that broke off. */
  synchronized void retryDue(Instant time) {
    backlog.retryDue(time);
    start();
  }

  /** Completes when nothing is left to do, or the work breaks off. */
  synchronized CompletableFuture<Void> stopped() {
    return work;
  }

  private void start() {
    if (!running) {
      try {
        work = CompletableFuture.runAsync(this::run, threads);
        running = true;
      } catch (RejectedExecutionException stopping) {
        LOG.debugf("Left the pictures of %s for the next start", writer.home().site());
      }
    }
  }

  private void run() {
    try {
      while (goesOn()) {
        if (allWanted) {
          addEveryProduct();
        }
        Optional<PictureBacklog.Batch> batch = backlog.take();
        if (batch.isPresent()) {
          processOrPutBack(batch.get());
        }
      }
    } catch (InterruptedException | RuntimeException | Error e) {
      // Kafka, room or the model is lacking, or the site is being deleted. The next retry goes on.
      boolean expected = e instanceof CatalogException || threads.isShutdown();
      LOG.logf(
          expected ? Logger.Level.DEBUG : Logger.Level.ERROR,
          e,
          "The work on the pictures of %s broke off",
          writer.home().site());
      synchronized (this) {
        running = false;
      }
    }
  }

  private synchronized boolean goesOn() {
    running = (allWanted || backlog.size() > 0) && !threads.isShutdown();
    if (!running) {
      spare.clear();
      backlog.forgetRetried();
    }
    return running;
  }

  private void addEveryProduct() throws InterruptedException {
    // In a step, so that every write that came before the settings is listed.
    writer.step(
        catalogLog.session(),
        draft -> {
          allWanted = false;
          backlog.add(Stage.REUSE, draft.before().ids());
          return true;
        });
  }

  private void processOrPutBack(PictureBacklog.Batch batch) throws InterruptedException {
    try {
      process(batch.stage(), batch.ids());
    } catch (InterruptedException | RuntimeException | Error e) {
      backlog.add(batch.stage(), batch.ids());
      throw e;
    }
  }

  private void process(Stage stage, List<String> ids) throws InterruptedException {
    // A step begins once the index shows every write, those that queued the products included.
    SiteSettings settings = writer.step(catalogLog.session(), WritePlan::settings);
    if (!settings.hasImageModel()) {
      return;
    }
    String model =
        embedder
            .model(settings)
            .orElseThrow(() -> CatalogException.unavailable("The image model is missing."));
    PictureBatch batch;
    try (ProductStore catalogue = writer.catalogue()) {
      batch = new PictureBatch(model, ids, catalogue, spare);
    }
    List<String> urls =
        ids.stream().flatMap(id -> due(batch, id, stage.pictures).stream()).distinct().toList();
    for (Attempt attempt : embedder.embed(settings, urls)) {
      switch (attempt) {
        case Attempt.Embedded(var picture) -> {
          batch.add(picture);
          spare.put(picture.url(), picture);
        }
        case Attempt.Failed(var url, var reason) -> backlog.failed(url, reason, Instant.now());
      }
    }
    writer.step(
        catalogLog.session(),
        draft -> {
          if (Objects.equals(draft.settings().imageModel(), settings.imageModel())) {
            batch.writeTo(draft);
          }
          return batch;
        });
    urls.forEach(spare::remove);
    backlog.add(
        stage.next(),
        ids.stream().filter(id -> !due(batch, id, Integer.MAX_VALUE).isEmpty()).toList());
  }

  /** Those of a product's {@code leading} pictures that it lacks, and that may be tried now. */
  private List<String> due(PictureBatch batch, String id, int leading) {
    return batch.lacking(id, leading).filter(url -> !backlog.postpones(url, id)).toList();
  }
}
