package dev.headstart.catalog.imports;

import dev.headstart.catalog.embedding.ProductEmbedder;
import dev.headstart.catalog.imports.ImportJob.Tally;
import dev.headstart.catalog.log.WriteSession;
import dev.headstart.catalog.writing.ConcurrentWrites;
import dev.headstart.catalog.writing.EncodedProduct;
import dev.headstart.catalog.writing.SiteWriter;
import dev.headstart.catalog.writing.Sweeper;
import dev.headstart.catalog.writing.WritePlan;
import dev.headstart.engine.ProductStore;
import dev.headstart.model.product.Product;
import dev.headstart.model.stored.Part;
import dev.headstart.platform.room.Need;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Gatherers;
import org.jspecify.annotations.Nullable;

/**
 * Writes the products of one spooled file. Each batch waits until the replica has applied it, so an
 * import never builds a backlog in front of other writes.
 */
final class ImportWriter {
  private static final int BATCH = 500;

  /** How often to catch up with other writes before doing the rest in the commit's transaction. */
  private static final int CATCH_UP_ROUNDS = 5;

  /** A batch from the file, and the vectors that are being made for it. */
  private record Batch(
      List<Product> products, CompletableFuture<Map<String, Part.Vectors>> vectors) {}

  private final ImportJob job;
  private final Spool spool;
  private final SiteWriter writer;
  private final ConcurrentWrites concurrentWrites;
  private final WriteSession session;
  private final ProductEmbedder embedder;
  private boolean anyStaged;

  ImportWriter(ImportRun run, Spool spool, WriteSession session, ProductEmbedder embedder) {
    this.job = run.job();
    this.writer = run.writer();
    this.concurrentWrites = run.concurrentWrites();
    this.spool = spool;
    this.session = session;
    this.embedder = embedder;
  }

  void upsert() throws InterruptedException {
    writeFile();
  }

  /**
   * Stages what differs from the live catalogue under the next generation, then commits that.
   *
   * @param rejected the products that rejected rows name
   */
  void replace(List<String> dropped, Set<String> rejected) throws InterruptedException {
    // What a failed import left under the same generation would be committed with this one.
    Sweeper.sweep(writer, session);
    writer.setStaging(true);
    try {
      writeFile();
      for (List<String> ids : batches(dropped)) {
        job.wrote(
            new Tally(
                0,
                0,
                0,
                step(
                    draft ->
                        (int)
                            ids.stream()
                                .filter(id -> write(draft, id, Optional.empty(), null))
                                .count())));
      }
      Set<String> removing = Set.copyOf(dropped);
      for (int round = 0; round < CATCH_UP_ROUNDS; round++) {
        for (List<String> ids : batches(step(_ -> concurrentWrites.unresolved()))) {
          step(draft -> restage(draft, ids, removing));
        }
      }
      step(
          draft -> {
            restage(draft, concurrentWrites.unresolved(), removing);
            draft.noteReplaced(
                rejected.stream().filter(id -> !spool.has(id)).collect(Collectors.toSet()),
                concurrentWrites);
            if (anyStaged) {
              draft.commitGeneration();
            }
            return anyStaged;
          });
    } finally {
      writer.setStaging(false);
    }
  }

  private void writeFile() throws InterruptedException {
    job.wrote(Tally.NONE);
    Batch previous = null;
    for (List<String> ids : spool.batches()) {
      // One batch ahead, so that the cores embed while Kafka and the index take the last.
      Batch next = startEmbedding(ids);
      if (previous != null) {
        write(previous);
      }
      previous = next;
    }
    if (previous != null) {
      write(previous);
    }
  }

  private Batch startEmbedding(List<String> ids) throws InterruptedException {
    List<Product> products = ids.stream().flatMap(id -> spool.product(id).stream()).toList();
    try (ProductStore catalogue = writer.catalogue()) {
      return new Batch(
          products,
          embedder.embedChanged(
              writer.site().stored().site().settings(),
              catalogue,
              products.stream()
                  .filter(product -> !concurrentWrites.overrule(product.id()))
                  .toList()));
    }
  }

  private void write(Batch batch) throws InterruptedException {
    Map<String, Part.Vectors> made = batch.vectors().join();
    if (job.options().replaces()) {
      made.forEach(spool::keep);
    }
    int published =
        step(
            draft ->
                (int)
                    batch.products().stream()
                        .filter(
                            product ->
                                write(
                                    draft,
                                    product.id(),
                                    Optional.of(product),
                                    made.get(product.id())))
                        .count());
    job.wrote(new Tally(made.size(), published, batch.products().size() - published, 0));
  }

  /** Stages again the products that others wrote to after they were staged. */
  private List<String> restage(WritePlan draft, List<String> ids, Set<String> removing) {
    for (String id : ids) {
      boolean concerned = spool.has(id) || removing.contains(id);
      write(
          draft,
          id,
          concerned ? spool.product(id) : draft.get(id).map(EncodedProduct::product),
          spool.vectors(id).orElse(null));
    }
    return ids;
  }

  /**
   * Writes or stages one product, with the writes accepted meanwhile. True if it differs from the
   * live one.
   */
  private boolean write(
      WritePlan draft, String id, Optional<Product> fromFile, Part.@Nullable Vectors made) {
    Optional<EncodedProduct> live = draft.get(id);
    Part.Vectors stored = live.map(EncodedProduct::vectors).orElse(null);
    Optional<EncodedProduct> wanted =
        concurrentWrites
            .resolve(id, fromFile, live.map(EncodedProduct::product))
            .map(
                product ->
                    EncodedProduct.of(
                        product, embedder.vectors(draft.settings(), product, made, stored)));
    boolean differs = wanted.map(parts -> !parts.sameAs(live)).orElse(live.isPresent());
    if (job.options().replaces()) {
      draft.stage(id, wanted);
      anyStaged |= differs;
    } else {
      wanted.ifPresent(draft::put);
      draft.noteImported(id, concurrentWrites);
    }
    return differs;
  }

  private <T> T step(Function<WritePlan, T> work) throws InterruptedException {
    job.checkNotStopped();
    return writer.step(
        session,
        draft -> {
          T result = work.apply(draft);
          if (spool.isLarge()) {
            draft.checkRoom(writer.room(), Need.LARGE_IMPORT);
          }
          return result;
        });
  }

  private static List<List<String>> batches(List<String> ids) {
    return ids.stream().gather(Gatherers.windowFixed(BATCH)).toList();
  }
}
