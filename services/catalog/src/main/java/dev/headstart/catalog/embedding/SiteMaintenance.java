package dev.headstart.catalog.embedding;

import dev.headstart.catalog.failure.CatalogException;
import dev.headstart.catalog.log.CatalogLog;
import dev.headstart.catalog.log.WriteSession;
import dev.headstart.catalog.writing.EncodedProduct;
import dev.headstart.catalog.writing.SiteWriter;
import dev.headstart.catalog.writing.Sweeper;
import dev.headstart.catalog.writing.WritePlan;
import dev.headstart.catalog.writing.Writers;
import dev.headstart.engine.ProductStore;
import dev.headstart.engine.StoredProduct;
import dev.headstart.model.product.Product;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.model.stored.Part;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Gatherers;
import org.jboss.logging.Logger;

/** Background work on sites: sweeping spare keys, and embedding again after a change of model. */
public final class SiteMaintenance implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(SiteMaintenance.class);
  private static final Duration RETRY = Duration.ofSeconds(10);
  private static final Duration RETRY_FOR_ROOM = Duration.ofMinutes(1);
  private static final int BATCH = 256;

  private enum Kind {
    SWEEP,
    EMBED
  }

  private record Chore(String site, Kind kind) {}

  private final CatalogLog catalogLog;
  private final Writers writers;
  private final ProductEmbedder embedder;
  private final Set<Chore> queued = ConcurrentHashMap.newKeySet();
  private final ScheduledThreadPoolExecutor threads =
      new ScheduledThreadPoolExecutor(
          2, Thread.ofPlatform().daemon().name("maintenance-", 1).factory());

  public SiteMaintenance(CatalogLog catalogLog, Writers writers, ProductEmbedder embedder) {
    this.catalogLog = catalogLog;
    this.writers = writers;
    this.embedder = embedder;
    threads.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
  }

  /** Removes the site's keys that no longer count, soon. */
  public void sweep(String site) {
    queue(new Chore(site, Kind.SWEEP), Duration.ZERO);
  }

  /** Embeds the site's products whose vectors are missing or of another model or text, soon. */
  public void embed(String site) {
    queue(new Chore(site, Kind.EMBED), Duration.ZERO);
  }

  private void queue(Chore chore, Duration delay) {
    try {
      if (queued.add(chore)) {
        var _ = threads.schedule(() -> run(chore), delay.toMillis(), TimeUnit.MILLISECONDS);
      }
    } catch (RejectedExecutionException stopping) {
      LOG.debugf("Left %s for the next start", chore);
    }
  }

  private void run(Chore chore) {
    queued.remove(chore);
    try {
      WriteSession session = catalogLog.session();
      SiteWriter writer = writers.of(chore.site());
      switch (chore.kind()) {
        case SWEEP -> Sweeper.sweep(writer, session);
        case EMBED -> embedAll(writer, session);
      }
    } catch (CatalogException refused) {
      if (refused.kind() == CatalogException.Kind.UNAVAILABLE) {
        queue(chore, RETRY);
      } else if (refused.kind() == CatalogException.Kind.NO_ROOM) {
        queue(chore, RETRY_FOR_ROOM);
      } else {
        // The site was deleted.
        LOG.debugf("Dropped %s: %s", chore, refused.getMessage());
      }
    } catch (RuntimeException e) {
      LOG.logf(
          threads.isShutdown() ? Logger.Level.DEBUG : Logger.Level.ERROR,
          e,
          "Could not do %s",
          chore);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void embedAll(SiteWriter writer, WriteSession session) throws InterruptedException {
    // Listed in a step, so that no write planned under the earlier model is still on its way.
    List<String> ids = writer.step(session, draft -> draft.before().ids());
    for (List<String> batch : ids.stream().gather(Gatherers.windowFixed(BATCH)).toList()) {
      CompletableFuture<Map<String, Part.Vectors>> embedding;
      try (ProductStore catalogue = writer.catalogue()) {
        SiteSettings settings = writer.site().stored().site().settings();
        List<Product> products =
            batch.stream()
                .flatMap(id -> catalogue.stored(id).stream())
                .filter(stored -> !embedder.fits(settings, stored.product(), stored.vectors()))
                .map(StoredProduct::product)
                .toList();
        embedding = embedder.embedChanged(settings, catalogue, products);
      }
      Map<String, Part.Vectors> made = embedding.join();
      if (!made.isEmpty()) {
        writer.step(
            session,
            draft -> {
              made.forEach(
                  (id, vectors) -> draft.get(id).ifPresent(live -> store(draft, live, vectors)));
              return made;
            });
      }
    }
  }

  private void store(WritePlan draft, EncodedProduct live, Part.Vectors made) {
    Product product = live.product();
    if (embedder.fits(draft.settings(), product, made)) {
      draft.put(
          EncodedProduct.of(
              product, embedder.vectors(draft.settings(), product, made, live.vectors())));
    }
  }

  @Override
  public void close() {
    threads.shutdown();
  }
}
