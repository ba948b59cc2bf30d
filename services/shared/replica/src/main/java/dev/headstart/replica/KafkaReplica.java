package dev.headstart.replica;

import dev.headstart.engine.ProductStore;
import dev.headstart.engine.Searchable;
import dev.headstart.engine.snapshot.SiteIndex;
import dev.headstart.platform.Readiness;
import dev.headstart.platform.kafka.Kafka;
import dev.headstart.platform.kafka.Topic;
import dev.headstart.platform.observe.Causes;
import dev.headstart.platform.observe.ThrottledLog;
import dev.headstart.platform.room.Room;
import dev.headstart.query.QuerySource;
import dev.headstart.query.embed.Models;
import dev.headstart.replica.log.LaterFormatException;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.kafka.common.KafkaException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The replica that follows Kafka into one index for each site, on threads of its own. */
public final class KafkaReplica implements SearchReplica, QueryReplica, Readiness, AutoCloseable {
  private static final Logger LOG = Logger.getLogger(KafkaReplica.class);
  private static final Duration LOOK_EVERY = Duration.ofSeconds(10);
  private static final Duration FIRST_RETRY = Duration.ofMillis(100);
  private static final Duration LAST_RETRY = Duration.ofSeconds(3);

  /** Failures in a row that pass without a warning. */
  private static final int QUIET_FAILURES = 5;

  private final Kafka kafka;
  private final Predicate<String> serves;
  private final Room room;
  private final Progress progress = new Progress();
  private final LogProbe probe;
  private final ReplicaMetrics metrics;
  private final Lanes lanes;
  private final Thread following =
      Thread.ofPlatform().daemon().name("replica").unstarted(this::followUntilClosed);
  private final Thread looking =
      Thread.ofPlatform().daemon().name("replica-probe").unstarted(this::lookUntilClosed);

  private final ThrottledLog warnings = new ThrottledLog(LOG);

  /** By site, the offset of a record in the sites topic that was written but is not read yet. */
  private final Map<String, Long> expected = new ConcurrentHashMap<>();

  private volatile boolean closed;
  private volatile boolean outdated;
  private volatile long confirmedLook;
  private volatile long lag;
  private volatile long sitesRead;
  private volatile @Nullable LogState followed;
  private volatile @Nullable LogReader reader;
  private int failures;

  /**
   * Prepares a replica; {@link #start} begins following.
   *
   * @param folder holds the indexes, and may be deleted between runs
   * @param serves which site ids to follow
   */
  public KafkaReplica(
      Kafka kafka,
      Path folder,
      Predicate<String> serves,
      Models models,
      Room room,
      Clock clock,
      MeterRegistry registry) {
    this.kafka = kafka;
    this.serves = serves;
    this.room = room;
    probe = new LogProbe(kafka, clock);
    metrics = new ReplicaMetrics(registry);
    lanes = new Lanes(new IndexFolders(folder, metrics), models, room, progress, metrics);
    Gauge.builder("headstart.replica.lag.records", () -> lag).register(registry);
    Gauge.builder(
            "headstart.replica.halted.sites",
            () -> lanes.all().stream().filter(SiteLane::inTrouble).count())
        .register(registry);
    Gauge.builder("headstart.replica.ready", () -> ready() ? 1 : 0).register(registry);
  }

  public void start() {
    following.start();
    looking.start();
  }

  /** The heap and disk that hold the indexes. */
  public Room room() {
    return room;
  }

  /** As {@link #acquireSearchable}, with hidden products and private fields. */
  public Optional<ProductStore> acquire(String siteId) {
    return read(siteId, SiteIndex::acquire);
  }

  @Override
  public Optional<Searchable> acquireSearchable(String siteId) {
    return read(siteId, SiteIndex::acquireSearchable);
  }

  @Override
  public Optional<QuerySource> querySource(String siteId) {
    return read(siteId, SiteIndex::querySource);
  }

  private <T> Optional<T> read(String siteId, Function<SiteIndex, T> role) {
    SiteLane lane = lanes.get(siteId);
    return lane == null ? Optional.empty() : lane.read(role);
  }

  @Override
  public boolean ready() {
    return confirmedLook > 0 && !outdated && lanes.ready();
  }

  @Override
  public Optional<String> waitingFor() {
    return ready() ? Optional.empty() : Optional.of(obstacle());
  }

  public Optional<ReplicaSite> site(String siteId) {
    return Optional.ofNullable(lanes.get(siteId));
  }

  public List<ReplicaSite> sites() {
    return List.copyOf(lanes.all());
  }

  /** How many partitions the products topic had at the last look; 0 before the first. */
  public int partitions() {
    return probe.latest().map(log -> log.products().size()).orElse(0);
  }

  /** The largest record that the products topic took at the last look. */
  public int maxRecordBytes() {
    return probe.latest().map(LogState::maxRecordBytes).orElse(Kafka.MAX_RECORD_BYTES);
  }

  /**
   * Asks Kafka how the topics are now.
   *
   * @throws KafkaException if it does not say
   */
  public LogState look() throws InterruptedException {
    return probe.look();
  }

  /** Whether the topics are still those of {@code log}, and have not been made again. */
  public boolean isStill(LogState log) {
    return probe.latest().filter(log::sameTopics).isPresent();
  }

  /**
   * Whether it has read all that had been written to the sites topic at the time of {@code log}.
   */
  public boolean knowsSitesAsOf(LogState log) {
    LogState first = followed;
    return first != null && first.sameTopics(log) && sitesRead >= log.sites().written();
  }

  /** Tells of a record that was just written to the sites topic. */
  public void expect(String siteId, long offset) {
    expected.put(siteId, offset);
  }

  /** Whether {@link #site} gives the site as last written, and nothing only if there is none. */
  public boolean knows(String siteId) {
    LogState first = followed;
    return first != null
        && lanes.complete()
        && !outdated
        && sitesRead > expected.getOrDefault(siteId, -1L)
        && (lanes.get(siteId) != null || knowsSitesAsOf(first));
  }

  /** As {@link #knows}, of every site. */
  public boolean knowsAll() {
    return lanes.complete() && !outdated && expected.keySet().stream().allMatch(this::knows);
  }

  /** Whether it has stopped for good, at a record of a later version. */
  public boolean outdated() {
    return outdated;
  }

  /** What keeps the newest sites, or the newest products of {@code siteId}, from showing. */
  public String obstacle(String siteId) {
    SiteLane lane = lanes.get(siteId);
    return lane != null && probe.latest().filter(lane::heldBack).isPresent()
        ? openTransaction(Topic.PRODUCTS)
        : obstacle();
  }

  /** What keeps the newest sites from showing. */
  public String obstacle() {
    if (outdated) {
      return "an upgrade: Kafka holds records of a later version";
    }
    if (lanes.loadingModels()) {
      return "the sites' models to load";
    }
    return probe.latest().filter(log -> log.sites().holdsBack(sitesRead)).isPresent()
        ? openTransaction(Topic.SITES)
        : "the indexes to catch up with Kafka";
  }

  private String openTransaction(Topic topic) {
    return "the end of a transaction that a producer has left open in the topic "
        + kafka.name(topic);
  }

  /** Waits for a condition on this replica's sites or readiness; false if the time ran out. */
  public boolean await(BooleanSupplier condition, Duration most) throws InterruptedException {
    return progress.await(() -> closed || condition.getAsBoolean(), most) && !closed;
  }

  private void followUntilClosed() {
    try {
      while (!closed) {
        try {
          if (!kafka.awaitTopics(FIRST_RETRY)) {
            continue;
          }
          follow(probe.look());
        } catch (LaterFormatException e) {
          // Skipping the record would serve a wrong catalogue without anyone knowing.
          LOG.errorf("This replica has stopped following Kafka: %s", e.getMessage());
          outdated = true;
          return;
        } catch (IOException | RuntimeException e) {
          if (!closed && failures >= QUIET_FAILURES) {
            warnings.warn(
                "Cannot follow the catalogue, and will keep trying: " + Causes.describe(e));
          }
          LOG.debug("Cannot follow the catalogue", e);
        }
        Duration pause = FIRST_RETRY.multipliedBy(1L << Math.min(failures++, QUIET_FAILURES));
        await(() -> false, pause.compareTo(LAST_RETRY) < 0 ? pause : LAST_RETRY);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns when the lanes must be checked against the log again. */
  private void follow(LogState first) throws IOException {
    try (var opened = new LogReader(kafka)) {
      reader = opened;
      var follower = new Follower(opened, first, lanes, serves, metrics);
      LogState previous = followed;
      if (previous != null && !previous.sameTopics(first)) {
        expected.clear();
      }
      sitesRead = opened.sitesPosition();
      followed = first;
      previous = first;
      while (!closed && !lanes.anyMayTryAgain()) {
        LogState latest = probe.latest().orElse(first);
        if (!latest.sameTopics(first) || wasAwayTooLong(previous, latest)) {
          return;
        }
        previous = latest;
        Optional<LogState> reached = follower.step(latest);
        if (reached.isPresent()) {
          confirmedLook = reached.get().number();
          failures = confirmedLook > first.number() ? 0 : failures;
        }
        lag = follower.lag(latest);
        sitesRead = opened.sitesPosition();
        expected.values().removeIf(offset -> offset < sitesRead);
        progress.announce();
      }
    } finally {
      reader = null;
    }
  }

  private static boolean wasAwayTooLong(LogState previous, LogState latest) {
    // The first test keeps a very short retention from causing one rebuild after another.
    return latest.at().isAfter(previous.at().plus(LOOK_EVERY.multipliedBy(3)))
        && latest.mayHaveDroppedTombstonesSince(previous.at());
  }

  private void lookUntilClosed() {
    try {
      Optional<LogState> before = Optional.empty();
      while (!closed) {
        Thread.sleep(LOOK_EVERY);
        try {
          LogState now = probe.look();
          before.ifPresent(earlier -> warnOfOpenTransactions(earlier, now));
          before = Optional.of(now);
        } catch (KafkaException e) {
          if (!closed && followed != null) {
            warnings.warn("The indexes may be falling behind: " + Causes.describe(e));
          }
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void warnOfOpenTransactions(LogState before, LogState now) {
    if (before.sites().holdsBack(now.sites().readable())) {
      warnings.warn("Changes of sites wait for " + openTransaction(Topic.SITES));
    }
    now.products()
        .forEach(
            (partition, end) -> {
              if (before.end(partition).holdsBack(end.readable())) {
                warnings.warn(
                    "Changes in partition "
                        + partition
                        + " wait for "
                        + openTransaction(Topic.PRODUCTS));
              }
            });
  }

  /** Stops following and saves a checkpoint of every index. */
  @Override
  public void close() {
    closed = true;
    progress.announce();
    looking.interrupt();
    LogReader current = reader;
    if (current != null) {
      current.wakeUp();
    }
    probe.close();
    try {
      if (following.isAlive() && !following.join(Duration.ofSeconds(15))) {
        LOG.warn("The replica did not stop in time");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    lanes.close();
  }
}
