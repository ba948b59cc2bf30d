package dev.headstart.replica;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.headstart.engine.ProductStore;
import dev.headstart.engine.Searchable;
import dev.headstart.engine.snapshot.SiteIndex;
import dev.headstart.model.stored.RecordKey;
import dev.headstart.platform.room.Need;
import dev.headstart.platform.room.Room;
import dev.headstart.query.embed.Models;
import dev.headstart.replica.log.Change;
import dev.headstart.replica.log.StoredSite;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.apache.lucene.store.AlreadyClosedException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Applies one site's changes to its index, in order, on a thread that exists while there is work.
 * So a site that re-indexes or takes an import holds up no other.
 */
final class SiteLane implements ReplicaSite {
  private static final Logger LOG = Logger.getLogger(SiteLane.class);

  /** One step on the lane's thread. */
  private interface Step {
    void run() throws IOException;
  }

  private final SiteIndex index;
  private final Models models;
  private final Room room;
  private final Progress progress;
  private final ReplicaMetrics metrics;
  private final ScheduledThreadPoolExecutor thread;
  private final int failedBuilds;
  private final Pacing pacing = new Pacing();

  private volatile StoredSite stored;
  private volatile Checkpoint applied;
  private volatile long visibleOffset;
  private volatile long queuedUpTo;
  private volatile long visibleRevision;

  private volatile boolean caughtUp;
  private volatile boolean behind;
  private volatile @Nullable Halt halt;
  private volatile boolean closed;
  private final AtomicLong awaitedOffset = new AtomicLong();

  /** The last {@link #awaitedOffset} that the follower has answered. Only its thread uses this. */
  private long answered;

  private long appliedRevision;
  private boolean publishScheduled;
  private long heapOwed;

  /** {@code failedBuilds} counts the lanes in a row before this one that never caught up. */
  SiteLane(
      StoredSite stored,
      IndexFolders.Opened opened,
      int failedBuilds,
      Models models,
      Room room,
      Progress progress,
      ReplicaMetrics metrics) {
    this.stored = stored;
    this.index = opened.index();
    this.applied = opened.checkpoint();
    this.appliedRevision = stored.site().revision();
    this.models = models;
    this.room = room;
    this.failedBuilds = failedBuilds;
    this.progress = progress;
    this.metrics = metrics;
    // Not virtual: indexing would keep a carrier thread, and Lucene does not survive interrupts.
    thread =
        new ScheduledThreadPoolExecutor(
            1, Thread.ofPlatform().daemon().name("index-" + stored.site().id()).factory());
    thread.setKeepAliveTime(3, TimeUnit.SECONDS);
    thread.allowCoreThreadTimeOut(true);
    thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    opened.failure().ifPresent(this::fail);
  }

  void configure(StoredSite changed) {
    stored = changed;
    submit(
        () -> {
          index.configure(changed.site());
          appliedRevision = changed.site().revision();
          publish();
        });
  }

  /**
   * Queues changes that end between two products' writes.
   *
   * @param next the offset after them
   * @param done runs when they are no longer queued
   */
  void apply(List<Change> changes, long next, Runnable done) {
    submit(
        () -> {
          if (halt != null || haltsForRoom(changes)) {
            return;
          }
          for (Change change : changes) {
            apply(change);
          }
          applied = new Checkpoint(applied.origin(), next, applied.asOf());
          owe(index.heapOwed());
          pacing.changed();
          publishSoon();
          if (pacing.checkpointDue()) {
            checkpoint();
          }
        });
    thread.execute(done);
  }

  /**
   * Says that everything in the log at the time of {@code log} has been queued, up to {@code next}.
   */
  void confirm(LogState log, long next) {
    submit(
        () -> {
          if (halt != null) {
            return;
          }
          applied = new Checkpoint(applied.origin(), Math.max(next, applied.offset()), log.at());
          publish();
          if (!caughtUp) {
            warmUp();
          }
          caughtUp = true;
          behind = false;

          progress.announce();
          if (pacing.checkpointDue()) {
            checkpoint();
          }
        });
  }

  /**
   * Says that the site's records before {@code next} have all been queued. That is news only to a
   * writer that waits for an offset at which the site has no record.
   */
  void queuedUpTo(long next) {
    long awaited = awaitedOffset.get();
    queuedUpTo = next;
    if (answered < awaited && awaited <= next && visibleOffset < awaited) {
      answered = awaited;
      submit(
          () -> {
            if (halt == null && visibleOffset < awaited) {
              applied =
                  new Checkpoint(
                      applied.origin(), Math.max(next, applied.offset()), applied.asOf());
              publish();
            }
          });
    }
  }

  /** Whether an open transaction keeps the site's newest records from it. */
  boolean heldBack(LogState log) {
    return log.end(stored.home().partition()).holdsBack(queuedUpTo);
  }

  /** Waits until what is queued has run. */
  void settle() {
    CompletableFuture.runAsync(() -> {}, thread).join();
  }

  private boolean haltsForRoom(List<Change> changes) {
    // An index that has not caught up has no searches to lose to a full disk.
    Optional<String> shortage = caughtUp ? room.diskShortage(Need.UPKEEP) : Optional.empty();
    if (shortage.isEmpty() && changes.stream().anyMatch(change -> change.mayGrow(index))) {
      shortage = room.heapShortage(Need.UPKEEP);
    }
    if (shortage.isPresent()) {
      LOG.errorf(
          "The index of site %s takes no changes for now. %s", stored.site().id(), shortage.get());
      halt(Halt.forRoom(shortage.get()));
    }
    return shortage.isPresent();
  }

  private void fail(Throwable cause) {
    LOG.errorf(cause, "The index of site %s has failed", stored.site().id());
    halt(Halt.forFailure(cause, failedBuilds));
  }

  private void halt(Halt why) {
    behind = true;
    halt = why;
    progress.announce();
  }

  /** Ends a halt for room. What follows must be queued from {@link #applied} on. */
  void readOn() {
    submit(() -> halt = null);
  }

  private void warmUp() {
    try (Searchable catalogue = index.acquireSearchable()) {
      if (WarmUp.isWorthIt(catalogue)) {
        WarmUp.run(catalogue, models);
      }
    } catch (RuntimeException e) {
      LOG.warnf(e, "A trial search of site %s failed", stored.site().id());
    }
  }

  private void apply(Change change) {
    try {
      change.applyTo(index);
    } catch (AlreadyClosedException e) {
      throw e;
    } catch (IllegalArgumentException | IllegalStateException | UncheckedIOException e) {
      if (e instanceof UncheckedIOException && !(e.getCause() instanceof JsonProcessingException)) {
        throw e;
      }
      // Every replica would meet this record again on a rebuild, so it must not stop the site.
      metrics.skippedRecord();
      LOG.errorf(e, "Skipped an unusable record of site %s", stored.site().id());
    }
  }

  private void publishSoon() throws IOException {
    long wait =
        awaitedOffset.get() > visibleOffset && awaitedOffset.get() <= applied.offset()
            ? 0
            : pacing.nanosUntilPublish(caughtUp);
    if (wait <= 0) {
      publish();
    } else if (!publishScheduled && !closed) {
      publishScheduled = true;
      var _ =
          thread.schedule(
              guarded(
                  () -> {
                    publishScheduled = false;
                    publish();
                  }),
              wait,
              TimeUnit.NANOSECONDS);
    }
  }

  private void publish() throws IOException {
    long start = System.nanoTime();
    index.publish();
    owe(index.heapOwed());
    pacing.published(start);
    visibleOffset = applied.offset();
    visibleRevision = appliedRevision;
    progress.announce();
  }

  private void owe(long bytes) {
    room.owe(bytes - heapOwed);
    heapOwed = bytes;
  }

  private void checkpoint() throws IOException {
    if (room.diskShortage(Need.UPKEEP).isPresent()) {
      return;
    }
    publish();
    index.checkpoint(applied.data());
    pacing.checkpointed();
  }

  private void submit(Step step) {
    try {
      thread.execute(guarded(step));
    } catch (RejectedExecutionException e) {
      LOG.debugf("The index of site %s is closed", stored.site().id());
    }
  }

  private Runnable guarded(Step step) {
    return () -> {
      if (failed() || closed) {
        return;
      }
      try {
        step.run();
      } catch (IOException | RuntimeException | Error e) {
        if (!closed) {
          fail(e);
        }
      }
    };
  }

  /**
   * Drops what is queued and closes the index, after the step that is running.
   *
   * @param keep whether to save a checkpoint first
   */
  CompletableFuture<Void> close(boolean keep) {
    closed = true;
    progress.announce();
    return CompletableFuture.runAsync(
        () -> {
          thread.shutdown();
          try (SiteIndex _ = index) {
            if (keep && !failed()) {
              checkpoint();
            }
          } catch (IOException | RuntimeException e) {
            LOG.warnf("Could not close the index of site %s cleanly: %s", stored.site().id(), e);
          }
          owe(0);
        },
        thread);
  }

  /** How far the index has read, whether saved or not. */
  Checkpoint applied() {
    return applied;
  }

  boolean failed() {
    Halt why = halt;
    return why != null && why.damaged();
  }

  boolean mayTryAgain() {
    Halt why = halt;
    return why != null && why.isOver(room);
  }

  /** The count for a lane that takes this one's place. */
  int failedBuilds() {
    return caughtUp || !failed() ? 0 : failedBuilds + 1;
  }

  /** Whether it has halted or keeps failing, so that no other site should wait for it. */
  boolean inTrouble() {
    return behind || (failedBuilds > 0 && !caughtUp);
  }

  /** Whether it shows a whole catalogue, which after a halt is an older one. */
  boolean searchable() {
    return caughtUp && !closed;
  }

  boolean usable() {
    return searchable() && !behind;
  }

  @Override
  public Optional<String> fault() {
    return Optional.ofNullable(halt).map(Halt::reason);
  }

  @Override
  public StoredSite stored() {
    return stored;
  }

  @Override
  public Optional<ProductStore> acquire() {
    return usable() ? read(SiteIndex::acquire) : Optional.empty();
  }

  /** The index in one of its roles; empty while it is not searchable. */
  <T> Optional<T> read(Function<SiteIndex, T> role) {
    try {
      return searchable() ? Optional.of(role.apply(index)) : Optional.empty();
    } catch (IllegalStateException closedMeanwhile) {
      return Optional.empty();
    }
  }

  @Override
  public List<RecordKey> keys(String productId) {
    return index.keys(productId);
  }

  @Override
  public List<RecordKey> obsoleteKeys() {
    return index.obsoleteKeys();
  }

  @Override
  public List<RecordKey> uncommittedKeys() {
    return index.uncommittedKeys();
  }

  @Override
  public boolean awaitOffset(long offset, Duration most) throws InterruptedException {
    if (visibleOffset <= offset) {
      awaitedOffset.accumulateAndGet(offset + 1, Math::max);
      submit(
          () -> {
            if (visibleOffset <= offset && applied.offset() > offset) {
              publish();
            }
          });
    }
    return await(() -> visibleOffset > offset, most);
  }

  @Override
  public void awaitUsable(Duration most) throws InterruptedException {
    await(() -> true, most);
  }

  @Override
  public boolean awaitRevision(long revision, Duration most) throws InterruptedException {
    return await(() -> visibleRevision >= revision, most);
  }

  private boolean await(BooleanSupplier reached, Duration most) throws InterruptedException {
    return progress.await(
            () -> (usable() && reached.getAsBoolean()) || halt != null || closed, most)
        && usable();
  }
}
