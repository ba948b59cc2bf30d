package dev.headstart.catalog.imports;

import com.github.f4b6a3.ulid.UlidCreator;
import dev.headstart.catalog.failure.CatalogException;
import dev.headstart.catalog.imports.ImportReport.Status;
import dev.headstart.catalog.pictures.PictureReport;
import dev.headstart.feeds.api.FeedReader;
import dev.headstart.model.product.Product;
import dev.headstart.replica.log.SiteHome;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The state of one import. Its own thread advances it, and any may read or stop it. */
final class ImportJob {
  private static final int MOST_REJECTIONS = 1000;

  /** Reading is quick beside embedding and writing. */
  private static final double READING_SHARE = 0.1;

  /** What writing a batch did, in products. */
  record Tally(int embedded, int published, int unchanged, int removed) {
    static final Tally NONE = new Tally(0, 0, 0, 0);

    Tally plus(Tally more) {
      return new Tally(
          embedded + more.embedded,
          published + more.published,
          unchanged + more.unchanged,
          removed + more.removed);
    }
  }

  private final String id = UlidCreator.getMonotonicUlid().toString();
  private final Instant startedAt = Instant.now();
  private final SiteHome home;
  private final ImportOptions options;
  private final List<ImportReport.Rejection> rejected = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final CompletableFuture<Optional<CatalogException.Kind>> ended =
      new CompletableFuture<>();

  private volatile boolean stopped;
  private Status status = Status.QUEUED;
  private double progress;
  private @Nullable Instant finishedAt;
  private @Nullable String error;
  private @Nullable String format;
  private @Nullable String encoding;
  private int accepted;
  private int hidden;
  private int rejectedCount;
  private Tally tally = Tally.NONE;
  private @Nullable PictureReport pictures;
  private volatile CompletableFuture<Void> picturesNoted = CompletableFuture.completedFuture(null);

  ImportJob(SiteHome home, ImportOptions options) {
    this.home = home;
    this.options = options;
  }

  String id() {
    return id;
  }

  String site() {
    return home.site();
  }

  SiteHome home() {
    return home;
  }

  ImportOptions options() {
    return options;
  }

  /** Completes when the import ends: with why it failed, or empty if it succeeded. */
  CompletableFuture<Optional<CatalogException.Kind>> ended() {
    return ended;
  }

  /** As {@link #ended}, but only once the report that {@link #await} was given has come too. */
  CompletableFuture<Optional<CatalogException.Kind>> settled() {
    return ended.thenCompose(failure -> picturesNoted.handle((_, _) -> failure));
  }

  void await(CompletableFuture<Optional<PictureReport>> report) {
    picturesNoted = report.thenAccept(found -> found.ifPresent(this::note));
  }

  private synchronized void note(PictureReport report) {
    pictures = report;
    if (report.failed() > 0) {
      warn("Pictures that could not be fetched or read: " + report.failed() + ".");
    }
    if (report.waiting() > 0) {
      warn("Pictures that are still to be embedded: " + report.waiting() + ".");
    }
  }

  void stop() {
    stopped = true;
  }

  void checkNotStopped() {
    if (stopped) {
      throw CatalogException.conflict("The import was stopped.");
    }
  }

  synchronized void reading(FeedReader reader, long fileBytes) {
    status = Status.READING;
    format = reader.format();
    encoding = reader.encoding();
    progress = READING_SHARE * Math.min(1, reader.bytesRead() / (double) Math.max(1, fileBytes));
  }

  synchronized void accept(Product product) {
    accepted++;
    hidden += product.hidden() ? 1 : 0;
  }

  synchronized void reject(long line, String reason, @Nullable String productId) {
    if (rejectedCount++ < MOST_REJECTIONS) {
      rejected.add(new ImportReport.Rejection(line, reason, productId));
    }
  }

  synchronized void warn(String warning) {
    warnings.add(warning);
  }

  synchronized void wrote(Tally more) {
    status = Status.WRITING;
    tally = tally.plus(more);
    progress =
        READING_SHARE
            + (1 - READING_SHARE)
                * Math.min(
                    0.99, (tally.published() + tally.unchanged()) / (double) Math.max(1, accepted));
  }

  void succeed() {
    synchronized (this) {
      status = Status.DONE;
      progress = 1;
      finishedAt = Instant.now();
    }
    ended.complete(Optional.empty());
  }

  void fail(CatalogException.Kind why, @Nullable String message) {
    synchronized (this) {
      status = Status.FAILED;
      error = message;
      finishedAt = Instant.now();
      if (options.replaces()) {
        tally = new Tally(tally.embedded(), 0, 0, 0);
      }
      accepted = tally.published() + tally.unchanged();
      hidden = 0;
    }
    ended.complete(Optional.of(why));
  }

  synchronized ImportReport report() {
    return new ImportReport(
        id,
        site(),
        options.mode(),
        options.dryRun(),
        status,
        error,
        Math.round(progress * 1000) / 1000.0,
        startedAt,
        finishedAt,
        format,
        encoding,
        accepted,
        hidden,
        tally.embedded(),
        tally.published(),
        tally.unchanged(),
        tally.removed(),
        rejectedCount,
        rejected.stream().sorted(Comparator.comparingLong(ImportReport.Rejection::line)).toList(),
        List.copyOf(warnings),
        pictures);
  }
}
