package dev.headstart.catalog.embedding;

import dev.headstart.engine.ProductStore;
import dev.headstart.engine.StoredProduct;
import dev.headstart.model.product.Product;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.model.stored.Part;
import dev.headstart.query.embed.Models;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Gives products their vectors, and embeds only text that has none from the site's model. */
public final class ProductEmbedder implements AutoCloseable {
  private final Models models;
  private final Counter embedded;

  /** Its queue holds at most two batches of each import or re-embedding under way. */
  private final ExecutorService threads;

  public ProductEmbedder(Models models, int threadCount, MeterRegistry registry) {
    this.models = models;
    embedded = registry.counter("headstart.products.embedded");
    threads = Executors.newFixedThreadPool(threadCount, new BackgroundThreads("embed-"));
  }

  /** Whether the product needs no embedding, given the vectors that it has. */
  public boolean fits(SiteSettings settings, Product product, Part.@Nullable Vectors vectors) {
    return models
        .modelId(settings)
        .map(
            model ->
                vectors != null
                    && vectors.model().equals(model)
                    && vectors.textHash().equals(Models.textHash(product)))
        .orElse(true);
  }

  /**
   * The vectors to store with a product. Its text's are {@code made} or {@code stored} if they fit,
   * and else are made on the caller's thread. A site without a working model keeps what it has, for
   * when the model is switched on again. The pictures that the product still has keep theirs.
   */
  public Part.@Nullable Vectors vectors(
      SiteSettings settings,
      Product product,
      Part.@Nullable Vectors made,
      Part.@Nullable Vectors stored) {
    Part.Vectors known = made != null && fits(settings, product, made) ? made : stored;
    Part.Vectors text =
        fits(settings, product, known) ? known : embed(settings, product).orElse(known);
    if (text == null || stored == null || stored.pictures().isEmpty()) {
      return text;
    }
    List<String> urls = product.pictureUrls().toList();
    return text.withPictures(
        stored.pictures().stream().filter(picture -> urls.contains(picture.url())).toList());
  }

  /** Why the site's products get no vectors although it has a model. */
  public Optional<String> fault(SiteSettings settings) {
    return models.fault(settings);
  }

  /** Starts embedding those of {@code products} whose vectors in {@code catalogue} do not fit. */
  public CompletableFuture<Map<String, Part.Vectors>> embedChanged(
      SiteSettings settings, ProductStore catalogue, List<Product> products) {
    var made = new ConcurrentHashMap<String, Part.Vectors>();
    if (models.modelId(settings).isEmpty()) {
      return CompletableFuture.completedFuture(made);
    }
    CompletableFuture<?>[] tasks =
        products.stream()
            .filter(
                product ->
                    !fits(
                        settings,
                        product,
                        catalogue.stored(product.id()).map(StoredProduct::vectors).orElse(null)))
            .map(
                product ->
                    CompletableFuture.runAsync(
                        () ->
                            embedAndGiveWay(settings, product)
                                .ifPresent(vectors -> made.put(product.id(), vectors)),
                        threads))
            .toArray(CompletableFuture<?>[]::new);
    return CompletableFuture.allOf(tasks).thenApply(_ -> made);
  }

  // A low priority alone lets the thread finish its time slice while a search waits.
  @SuppressWarnings("ThreadPriorityCheck")
  private Optional<Part.Vectors> embedAndGiveWay(SiteSettings settings, Product product) {
    Optional<Part.Vectors> vectors = embed(settings, product);
    Thread.yield();
    return vectors;
  }

  private Optional<Part.Vectors> embed(SiteSettings settings, Product product) {
    Optional<Part.Vectors> vectors = models.tryEmbed(settings, product);
    vectors.ifPresent(_ -> embedded.increment());
    return vectors;
  }

  /** Takes no more work; what is queued still runs, so that nobody waits for ever. */
  @Override
  public void close() {
    threads.shutdown();
  }
}
