package dev.headstart.catalog.imports;

import dev.headstart.catalog.failure.CatalogException;
import dev.headstart.catalog.failure.CatalogException.Kind;
import dev.headstart.catalog.writing.SiteWriter;
import dev.headstart.feeds.api.FeedException;
import dev.headstart.model.InvalidInputException;
import dev.headstart.platform.room.Disk;
import dev.headstart.replica.log.SiteHome;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.jboss.logging.Logger;

/** Takes uploads, runs each site's imports one after another, and remembers their reports. */
public final class ImportQueue implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(ImportQueue.class);
  private static final int RUNNING = 8;
  private static final int MOST_UNFINISHED = 64;
  private static final int MOST_OF_ONE_SITE = 16;
  private static final int REPORTS_KEPT = 200;

  /** A feed on its way to this process. */
  @FunctionalInterface
  interface Upload {
    /** Gives the size of the file, or fails if the feed is cut off or over {@code maxBytes}. */
    Uni<Long> saveTo(Path file, long maxBytes);
  }

  private final Path folder;
  private final Importer importer;
  private final MeterRegistry registry;
  private final Timer durations;
  private final Semaphore places = new Semaphore(MOST_UNFINISHED);
  private final ExecutorService threads =
      Executors.newFixedThreadPool(
          RUNNING, Thread.ofPlatform().daemon().name("import-", 1).factory());

  /** By site, the end of the last import in its queue. */
  private final Map<String, CompletableFuture<Void>> tails = new HashMap<>();

  /** Oldest first. */
  private final List<ImportJob> jobs = new ArrayList<>();

  /** {@code folder} is for this object's files alone, and is emptied now. */
  public ImportQueue(Path folder, Importer importer, MeterRegistry registry) throws IOException {
    this.folder = folder;
    this.importer = importer;
    this.registry = registry;
    durations = registry.timer("headstart.import.duration");
    Stream.of("done", "failed")
        .forEach(status -> registry.counter("headstart.imports", "status", status));
    try (Stream<Path> left = Files.list(Files.createDirectories(folder))) {
      IOUtils.rm(left.toArray(Path[]::new));
    }
  }

  /** Saves an upload and queues its import. Writes accepted from now on win over it. */
  Uni<ImportJob> receive(Upload upload, ImportOptions options, SiteWriter writer) {
    var job = new ImportJob(writer.home(), options);
    if (unfinished(job.site()) >= MOST_OF_ONE_SITE || !places.tryAcquire()) {
      throw CatalogException.unavailable(
          "Too many imports are waiting. Try again when some have finished.");
    }
    ImportRun run = ImportRun.begin(job, writer, folder);
    return save(upload, run)
        .onFailure()
        .invoke(() -> threads.execute(() -> release(run)))
        .map(
            _ -> {
              queue(job, () -> execute(run));
              return job;
            });
  }

  private static Uni<Long> save(Upload upload, ImportRun run) {
    long allowed = run.job().options().feed().maxBytes();
    long fits = run.writer().room().largestFile();
    return upload
        .saveTo(run.file(), Math.min(allowed, fits))
        .onFailure(
            failure ->
                Disk.ranOut(failure)
                    || (fits < allowed
                        && failure instanceof CatalogException refused
                        && refused.kind() == Kind.TOO_LARGE))
        .transform(_ -> new CatalogException(Kind.NO_ROOM, run.writer().room().refuseFile()));
  }

  private void release(ImportRun run) {
    run.release();
    places.release();
  }

  private synchronized long unfinished(String site) {
    return jobs.stream().filter(job -> job.site().equals(site) && !job.ended().isDone()).count();
  }

  private synchronized void queue(ImportJob job, Runnable work) {
    jobs.add(job);
    if (jobs.size() > REPORTS_KEPT) {
      jobs.stream().filter(old -> old.ended().isDone()).findFirst().ifPresent(jobs::remove);
    }
    tails.values().removeIf(CompletableFuture::isDone);
    tails.put(
        job.site(),
        tails
            .getOrDefault(job.site(), CompletableFuture.completedFuture(null))
            .thenRunAsync(work, threads));
  }

  private void execute(ImportRun run) {
    ImportJob job = run.job();
    long started = System.nanoTime();
    Throwable failure = null;
    try {
      job.checkNotStopped();
      importer.apply(run);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      failure = e;
    } catch (IOException | RuntimeException | Error e) {
      failure = e;
    }
    release(run);
    durations.record(System.nanoTime() - started, TimeUnit.NANOSECONDS);
    registry
        .counter("headstart.imports", "status", failure == null ? "done" : "failed")
        .increment();
    switch (failure) {
      case null -> job.succeed();
      case FeedException broken ->
          job.fail(broken.tooLarge() ? Kind.TOO_LARGE : Kind.INVALID, broken.getMessage());
      case InvalidInputException invalid -> job.fail(Kind.INVALID, invalid.getMessage());
      case CatalogException refused -> job.fail(refused.kind(), refused.getMessage());
      case Throwable full when Disk.ranOut(full) ->
          job.fail(Kind.NO_ROOM, run.writer().room().refuseFile());
      default -> {
        LOG.errorf(failure, "The import %s of site %s failed", job.id(), job.site());
        job.fail(Kind.INTERNAL, CatalogException.SEE_THE_LOG);
      }
    }
  }

  /** The site's imports since this process started, newest first. */
  synchronized List<ImportJob> of(SiteHome home) {
    return jobs.reversed().stream().filter(job -> job.home().equals(home)).toList();
  }

  /** Stops every import after its present batch. */
  @Override
  public synchronized void close() {
    jobs.forEach(ImportJob::stop);
  }
}
