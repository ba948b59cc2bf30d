package dev.headstart.catalog.imports;

import static java.util.Objects.requireNonNull;

import dev.headstart.catalog.failure.CatalogException;
import dev.headstart.catalog.writing.EncodedProduct;
import dev.headstart.feeds.Feeds;
import dev.headstart.feeds.api.FeedEntry;
import dev.headstart.feeds.api.FeedReader;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.Json;
import dev.headstart.model.site.SiteSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * What a feed holds beside the products in its spool.
 *
 * @param settings those of an exported site
 * @param rejectedIds the products that rejected rows name
 * @param namelessLine the first rejected row that names no product
 */
record FeedContents(
    Optional<SiteSettings> settings, Set<String> rejectedIds, Optional<Long> namelessLine) {
  /**
   * Reads the whole file into {@code spool}.
   *
   * @throws FeedException if it is broken, cut off or too large
   */
  static FeedContents read(Path file, Spool spool, ImportJob job, int maxRecordBytes)
      throws IOException {
    SiteSettings settings = null;
    var rejectedIds = new HashSet<String>();
    Long namelessLine = null;
    long size = Files.size(file);
    try (FeedReader reader = Feeds.open(file, job.options().feed())) {
      job.reading(reader, size);
      for (FeedEntry entry = reader.next(); entry != null; entry = reader.next()) {
        job.checkNotStopped();
        job.reading(reader, size);
        switch (storable(entry, maxRecordBytes)) {
          case FeedEntry.Accepted accepted -> {
            spool.add(accepted.product());
            job.accept(accepted.product());
          }
          case FeedEntry.Rejected rejected -> {
            job.reject(rejected.line(), rejected.reason(), rejected.productId());
            if (rejected.productId() != null) {
              rejectedIds.add(rejected.productId());
            } else if (namelessLine == null) {
              namelessLine = rejected.line();
            }
          }
          case FeedEntry.Settings exported ->
              settings = Json.parse(exported.settings(), SiteSettings.class);
        }
      }
      reader.warnings().forEach(job::warn);
    }
    return new FeedContents(
        Optional.ofNullable(settings), rejectedIds, Optional.ofNullable(namelessLine));
  }

  private static FeedEntry storable(FeedEntry entry, int maxRecordBytes) {
    if (entry instanceof FeedEntry.Accepted accepted) {
      try {
        EncodedProduct.of(accepted.product(), null).checkFits(maxRecordBytes, Optional.empty());
      } catch (InvalidInputException | CatalogException e) {
        return new FeedEntry.Rejected(
            accepted.line(), requireNonNull(e.getMessage()), accepted.product().id());
      }
    }
    return entry;
  }

  boolean anyRejected() {
    return !rejectedIds.isEmpty() || namelessLine.isPresent();
  }
}
