package dev.headstart.worker.prepare;

import dev.headstart.model.InvalidInputException;
import dev.headstart.model.site.Site;
import dev.headstart.platform.SearchId;
import dev.headstart.platform.http.Refusal;
import dev.headstart.platform.jobs.PrepareJob;
import dev.headstart.platform.jobs.PrepareJob.Task;
import dev.headstart.platform.limits.FairPool;
import dev.headstart.platform.limits.FairQueue;
import dev.headstart.platform.observe.ThrottledLog;
import dev.headstart.platform.observe.Trace;
import dev.headstart.platform.observe.Tracing;
import dev.headstart.platform.redis.RedisUnavailableException;
import dev.headstart.preparation.PreparationResult;
import dev.headstart.preparation.PreparedQueryCache;
import dev.headstart.preparation.QueryPreparation;
import dev.headstart.preparation.photos.PhotoPreparation;
import dev.headstart.query.QuerySource;
import dev.headstart.replica.QueryReplica;
import dev.headstart.worker.prepare.JobMetrics.Outcome;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Takes a job to Redis. Only preparing itself holds a thread, so no job waits on another's waiting.
 */
@Singleton
final class JobRunner {
  private static final Logger LOG = Logger.getLogger(JobRunner.class);
  private static final int MAX_WAITING_FOR_SITE = 2048;
  private static final Duration DRAINING = Duration.ofSeconds(2);

  private final QueryReplica replica;
  private final QueryPreparation preparing;
  private final PhotoPreparation photos;
  private final PreparedQueryCache store;
  private final Tracing tracing;
  private final JobMetrics metrics;
  private final Duration maxAge;
  private final FairPool pool;
  private final int maxUnderWay;
  private final Semaphore underWay;
  private final Semaphore waitingForSite = new Semaphore(MAX_WAITING_FOR_SITE);
  private final ThrottledLog warnings = new ThrottledLog(LOG);

  JobRunner(
      QueryReplica replica,
      QueryPreparation preparing,
      PhotoPreparation photos,
      PreparedQueryCache store,
      Tracing tracing,
      JobMetrics metrics,
      WorkerSettings settings) {
    this.replica = replica;
    this.preparing = preparing;
    this.photos = photos;
    this.store = store;
    this.tracing = tracing;
    this.metrics = metrics;
    this.maxAge = settings.maxJobAge();
    int threads = settings.threads().orElse(Runtime.getRuntime().availableProcessors());
    this.pool =
        new FairPool(
            "prepare",
            threads,
            threads,
            settings.queue(),
            FairQueue.Order.NEWEST_FIRST,
            maxAge,
            _ -> {});
    // Well above the pool's queue, so that it is the pool that sheds, which it does fairly.
    this.maxUnderWay = settings.queue() + 4 * MAX_WAITING_FOR_SITE;
    this.underWay = new Semaphore(maxUnderWay);
  }

  /** Returns at once. */
  void start(PrepareJob job, @Nullable String traceparent) {
    metrics.received(job.id());
    Trace trace = tracing.work(job.id(), job.site(), traceparent);
    if (isStale(job)) {
      end(job, trace, Outcome.STALE);
    } else if (!underWay.tryAcquire()) {
      end(job, trace, Outcome.OVERLOADED);
    } else {
      Uni.createFrom()
          .deferred(() -> run(job))
          .onFailure()
          .recoverWithItem(this::outcomeOf)
          .subscribe()
          .with(
              outcome -> {
                underWay.release();
                end(job, trace, outcome);
              });
    }
  }

  private Uni<Outcome> run(PrepareJob job) {
    Optional<Site> site = currentSite(job);
    if (site.isPresent()) {
      return prepare(job, site.get());
    }
    if (!waitingForSite.tryAcquire()) {
      return Uni.createFrom().item(Outcome.UNKNOWN_SITE);
    }
    return awaitSite(job, 2)
        .eventually(() -> waitingForSite.release())
        .flatMap(
            found ->
                found.isPresent()
                    ? prepare(job, found.get())
                    : Uni.createFrom().item(Outcome.UNKNOWN_SITE));
  }

  /**
   * The prepare service can hear of a new site or new settings a moment before this replica does.
   */
  private Uni<Optional<Site>> awaitSite(PrepareJob job, long pauseMillis) {
    return Uni.createFrom()
        .voidItem()
        .onItem()
        .delayIt()
        .by(Duration.ofMillis(pauseMillis))
        .flatMap(
            _ -> {
              Optional<Site> site = currentSite(job);
              return site.isPresent() || isStale(job)
                  ? Uni.createFrom().item(site)
                  : awaitSite(job, Math.min(pauseMillis * 3 / 2, 500));
            });
  }

  private Optional<Site> currentSite(PrepareJob job) {
    return replica
        .querySource(job.site())
        .map(QuerySource::site)
        .filter(site -> site.revision() >= job.revision());
  }

  private Uni<Outcome> prepare(PrepareJob job, Site site) {
    if (job.task() == Task.PHOTO) {
      return photos.ofUpload(site, job.id().ulid().toUuid()).replaceWith(Outcome.PREPARED);
    }
    return preparing
        .expansion(
            site,
            job.query(),
            job.asTyped(),
            reading ->
                pool.submit(job.site(), _ -> replica.querySource(job.site()).flatMap(reading)))
        .flatMap(
            answer ->
                pool.submit(
                    job.site(),
                    _ ->
                        replica
                            .querySource(job.site())
                            .map(
                                source ->
                                    encode(
                                        job,
                                        source,
                                        preparing.prepare(
                                            source, job.query(), job.asTyped(), answer)))))
        .flatMap(
            prepared ->
                prepared.isPresent()
                    ? store.put(job.id(), prepared.get()).replaceWith(Outcome.PREPARED)
                    : Uni.createFrom().item(Outcome.UNKNOWN_SITE));
  }

  private byte[] encode(PrepareJob job, QuerySource source, PreparationResult prepared) {
    return (job.task() == Task.VISUAL_QUERY ? preparing.withVisual(prepared, source) : prepared)
        .encode();
  }

  /** An id from far in the future would otherwise never grow old. */
  private boolean isStale(PrepareJob job) {
    Duration age = job.id().age();
    return age.compareTo(maxAge) > 0 || age.negated().compareTo(SearchId.LIFETIME) > 0;
  }

  private Outcome outcomeOf(Throwable failure) {
    return switch (failure) {
      case Refusal _ -> Outcome.OVERLOADED;
      case RedisUnavailableException _ -> Outcome.REDIS_UNAVAILABLE;
      case InvalidInputException _ -> Outcome.MALFORMED;
      default -> {
        warnings.warn("A query could not be prepared", failure);
        yield Outcome.FAILED;
      }
    };
  }

  private void end(PrepareJob job, Trace trace, Outcome outcome) {
    metrics.ended(job.id(), outcome);
    trace.outcome(outcome);
    trace.close();
  }

  /** Gives the jobs under way a moment to reach Redis. */
  void drain() throws InterruptedException {
    if (underWay.tryAcquire(maxUnderWay, DRAINING.toMillis(), TimeUnit.MILLISECONDS)) {
      underWay.release(maxUnderWay);
    }
  }

  @PreDestroy
  void close() {
    pool.close();
  }
}
