package dev.headstart.catalog.writing;

import static java.util.Objects.requireNonNull;

import dev.headstart.catalog.failure.CatalogException;
import dev.headstart.catalog.log.CatalogLog;
import dev.headstart.catalog.log.SiteFinder;
import dev.headstart.catalog.log.WriteSession;
import dev.headstart.engine.ProductStore;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.platform.kafka.Topic;
import dev.headstart.platform.room.Need;
import dev.headstart.platform.room.Room;
import dev.headstart.replica.KafkaReplica;
import dev.headstart.replica.ReplicaSite;
import dev.headstart.replica.log.Change;
import dev.headstart.replica.log.ProductRecords;
import dev.headstart.replica.log.SiteHome;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes one site's products. Each transaction is planned on a snapshot that shows the one before,
 * and edits that arrive meanwhile share the next.
 */
public final class SiteWriter {
  /** How long a write that Kafka has waits to become searchable. */
  private static final Duration VISIBLE_WAIT = Duration.ofSeconds(10);

  /** How long background work waits for an index that is busy, as when it re-indexes. */
  private static final Duration PATIENT_WAIT = Duration.ofMinutes(15);

  private static final int MOST_EDITS = 256;

  /** Changes the site's settings, and gives what they have become. */
  public interface SettingsStore {
    SiteSettings change(UnaryOperator<SiteSettings> change) throws InterruptedException;
  }

  /** An edit and, once its transaction is over, what came of it. Guarded by the lock. */
  private static final class Edit<T> {
    final Function<WritePlan, T> work;
    @Nullable T result;
    @Nullable RuntimeException failure;
    boolean done;

    Edit(Function<WritePlan, T> work) {
      this.work = work;
    }

    void plan(WritePlan draft, Room room) {
      try {
        result =
            draft.attempt(
                _ -> {
                  T planned = work.apply(draft);
                  draft.checkRoom(room, Need.GROWTH);
                  return planned;
                });
      } catch (RuntimeException e) {
        failure = e;
      }
    }

    T outcome() {
      if (failure != null) {
        throw failure;
      }
      return requireNonNull(result);
    }
  }

  private final SiteHome home;
  private final CatalogLog catalogLog;
  private final KafkaReplica replica;
  private final ReentrantLock lock = new ReentrantLock(true);

  /** Bounded by the number of threads, since each waits for its edit. */
  private final BlockingQueue<Edit<?>> waiting = new LinkedBlockingQueue<>();

  private final List<ConcurrentWrites> tracking = new CopyOnWriteArrayList<>();
  private final AtomicLong arrivals = new AtomicLong();
  private volatile boolean staging;
  private volatile @Nullable Thread eraser;
  private @Nullable WriteSession lastSession;
  private long lastOffset;

  SiteWriter(SiteHome home, CatalogLog catalogLog, KafkaReplica replica) {
    this.home = home;
    this.catalogLog = catalogLog;
    this.replica = replica;
  }

  /**
   * Does a caller's edit, and returns once Kafka has it and, but for a busy index, it is
   * searchable.
   *
   * @param work may run on another thread; if it throws, it has changed nothing
   */
  public <T> T edit(Function<WritePlan, T> work) throws InterruptedException {
    var edit = new Edit<>(work);
    WriteSession session = catalogLog.session();
    waiting.add(edit);
    if (!lock.tryLock(VISIBLE_WAIT.toSeconds(), TimeUnit.SECONDS)) {
      if (waiting.remove(edit)) {
        throw SiteFinder.behind(replica, site());
      }
      lock.lockInterruptibly();
    }
    try {
      while (!edit.done) {
        var edits = new ArrayList<Edit<?>>();
        waiting.drainTo(edits, MOST_EDITS);
        transact(session, edits, VISIBLE_WAIT);
      }
      return edit.outcome();
    } finally {
      lock.unlock();
    }
  }

  /**
   * Does one step of longer work in a transaction of its own, and returns once it is searchable.
   *
   * @param session the one that the work began in
   */
  public <T> T step(WriteSession session, Function<WritePlan, T> work) throws InterruptedException {
    var edit = new Edit<>(work);
    lock.lockInterruptibly();
    try {
      transact(session, List.of(edit), PATIENT_WAIT);
      return edit.outcome();
    } finally {
      lock.unlock();
    }
  }

  private void transact(WriteSession session, List<Edit<?>> edits, Duration wait)
      throws InterruptedException {
    RuntimeException failure =
        CatalogException.unavailable(
            "The write was interrupted, so it may or may not be stored. Send it again.");
    try {
      session.checkOpen();
      ReplicaSite site = site();
      if (!site.awaitOffset(lastOffset(session), wait)) {
        throw SiteFinder.behind(replica, site);
      }
      try (ProductStore catalogue = SiteFinder.catalogue(replica, site)) {
        var draft =
            new WritePlan(site::keys, catalogue, site.stored().site().settings(), maxRecordBytes());
        edits.forEach(edit -> edit.plan(draft, replica.room()));
        write(session, draft);
      }
      failure = null;
      site.awaitOffset(lastOffset(session), wait);
    } catch (RuntimeException e) {
      failure = e;
    } finally {
      for (Edit<?> edit : edits) {
        edit.failure = edit.failure != null ? edit.failure : failure;
        edit.done = true;
      }
    }
  }

  /** The site has no record past this offset, whether of this session or an earlier one. */
  private long lastOffset(WriteSession session) {
    return session.equals(lastSession)
        ? lastOffset
        : session.start().end(home.partition()).written() - 1;
  }

  private void write(WriteSession session, WritePlan draft) throws InterruptedException {
    List<Change> changes = draft.changes();
    if (!changes.isEmpty()) {
      String topic = catalogLog.topic(Topic.PRODUCTS);
      try {
        lastOffset =
            session.append(
                changes.stream().map(change -> ProductRecords.write(topic, home, change)).toList());
      } catch (CatalogException e) {
        if (e.kind() == CatalogException.Kind.UNAVAILABLE) {
          draft
              .notes()
              .forEach(
                  note -> arrivedBefore(note.arrival()).forEach(ConcurrentWrites::recordDoubt));
        }
        throw e;
      }
      lastSession = session;
    }
    draft.notes().forEach(note -> arrivedBefore(note.arrival()).forEach(note.record()));
  }

  private Stream<ConcurrentWrites> arrivedBefore(long arrival) {
    return tracking.stream().filter(earlier -> earlier.number() < arrival);
  }

  /**
   * Gives the site an export's settings, but for those that were changed after its import arrived.
   */
  public void importSettings(SiteSettings exported, ConcurrentWrites since, SettingsStore store)
      throws InterruptedException {
    since.checkComplete();
    var before = new AtomicReference<SiteSettings>();
    SiteSettings after =
        store.change(
            live -> {
              before.set(live);
              return since.settings().resolve(exported, live);
            });
    for (ConcurrentWrites other : tracking) {
      if (other.number() < since.number()) {
        other.settings().laterImport();
      } else if (other.number() > since.number()) {
        other.settings().earlierImport(requireNonNull(before.get()), after);
      }
    }
  }

  /** The heap and disk that the site shares with the others. */
  public Room room() {
    return replica.room();
  }

  /** The largest record that the products topic takes. */
  public int maxRecordBytes() {
    return replica.maxRecordBytes();
  }

  public SiteHome home() {
    return home;
  }

  /** The site in the replica, unless it is deleted or being deleted. */
  public ReplicaSite site() throws InterruptedException {
    ReplicaSite site = SiteFinder.site(replica, home.site());
    Thread erasing = eraser;
    if (!site.stored().home().equals(home)
        || (erasing != null && !erasing.equals(Thread.currentThread()))) {
      throw CatalogException.conflict("The site " + home.site() + " was deleted meanwhile.");
    }
    return site;
  }

  /** The site's newest snapshot, which the caller must close. */
  public ProductStore catalogue() throws InterruptedException {
    return SiteFinder.catalogue(replica, site());
  }

  /** Starts noting the writes that win over an import, until {@link #stopTracking}. */
  public ConcurrentWrites trackWrites() {
    SiteSettings settings =
        replica
            .site(home.site())
            .orElseThrow(() -> CatalogException.notFound("site " + home.site()))
            .stored()
            .site()
            .settings();
    var concurrentWrites = new ConcurrentWrites(arrivals.incrementAndGet(), settings);
    tracking.add(concurrentWrites);
    return concurrentWrites;
  }

  public void stopTracking(ConcurrentWrites concurrentWrites) {
    tracking.remove(concurrentWrites);
  }

  /** Whether an import is writing the next generation, whose keys a sweep must then leave. */
  boolean staging() {
    return staging;
  }

  public void setStaging(boolean staging) {
    this.staging = staging;
  }

  /** Refuses every other thread's writes, or with false takes them again. */
  void setErasing(boolean erasing) throws InterruptedException {
    lock.lockInterruptibly();
    try {
      if (erasing) {
        var _ = site();
      }
      eraser = erasing ? Thread.currentThread() : null;
    } finally {
      lock.unlock();
    }
  }
}
