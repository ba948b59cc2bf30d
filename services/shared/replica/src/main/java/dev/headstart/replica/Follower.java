package dev.headstart.replica;

import static java.util.Objects.requireNonNull;

import dev.headstart.replica.log.Change;
import dev.headstart.replica.log.ProductRecords;
import dev.headstart.replica.log.SiteHome;
import dev.headstart.replica.log.SiteRecords;
import dev.headstart.replica.log.StoredSite;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Reads the log into the lanes for as long as it stays the same log. A new follower checks every
 * lane against the log and reads on from where each has got to.
 */
final class Follower {
  private static final Logger LOG = Logger.getLogger(Follower.class);

  /** A partition rests while its lanes have this much queued. */
  private static final long MOST_QUEUED_BYTES = 16 << 20;

  /** One followed partition of the products topic. */
  private static final class Partition {
    final WholeWrites writes = new WholeWrites();
    final AtomicLong queuedBytes = new AtomicLong();
    final AtomicLong queuedRecords = new AtomicLong();
  }

  private final LogReader reader;
  private final Lanes lanes;
  private final Predicate<String> serves;
  private final ReplicaMetrics metrics;
  private final Map<Integer, Partition> partitions = new HashMap<>();

  /** By site: records before this offset are in its index already. */
  private final Map<SiteHome, Long> starts = new HashMap<>();

  private final Set<SiteHome> deleted = new HashSet<>();

  /** Every site made before this look is known. */
  private LogState known;

  private @Nullable LogState target;

  Follower(
      LogReader reader, LogState log, Lanes lanes, Predicate<String> serves, ReplicaMetrics metrics)
      throws IOException {
    this.reader = reader;
    this.lanes = lanes;
    this.serves = serves;
    this.metrics = metrics;
    this.known = log;
    this.target = log;
    var sites = new TreeMap<String, StoredSite>();
    reader.readSitesToEnd(
        record -> readSite(record, site -> sites.put(site.site().id(), site), sites::remove));
    lanes.reconcile(sites, log);
    var earliest = new HashMap<Integer, Long>();
    for (SiteLane lane : lanes.all()) {
      long start = lane.applied().offset();
      starts.put(lane.stored().home(), start);
      earliest.merge(lane.stored().home().partition(), start, Math::min);
    }
    earliest.forEach(this::follow);
  }

  private void follow(int partition, long offset) {
    reader.follow(partition, offset);
    partitions.put(partition, new Partition());
  }

  /**
   * Polls once and passes on what came.
   *
   * @param latest the newest look at the same log
   * @return the look that the lanes have now been given everything of, if they just reached one
   */
  Optional<LogState> step(LogState latest) {
    var resting = new ArrayList<Integer>();
    partitions.forEach(
        (number, partition) -> {
          if (partition.queuedBytes.get() > MOST_QUEUED_BYTES) {
            resting.add(number);
          }
        });
    LogReader.Batch batch = reader.poll(resting);
    batch.sites().forEach(this::onSite);
    Map.copyOf(partitions)
        .forEach(
            (number, partition) -> {
              batch.products(number).forEach(record -> onProduct(record, partition));
              handOver(partition, reader.lag(number).orElse(1) <= 0);
            });
    lanes.all().forEach(lane -> lane.queuedUpTo(handedUpTo(lane.stored().home().partition())));
    if (target == null && latest.number() > known.number()) {
      target = latest;
    }
    LogState reached = target;
    if (reached == null || !hasRead(reached)) {
      return Optional.empty();
    }
    lanes
        .all()
        .forEach(lane -> lane.confirm(reached, handedUpTo(lane.stored().home().partition())));
    known = reached;
    target = null;
    return Optional.of(reached);
  }

  /** The records in Kafka or queued here that no index has applied. */
  long lag(LogState latest) {
    return partitions.entrySet().stream()
        .mapToLong(entry -> unread(entry.getKey(), latest) + entry.getValue().queuedRecords.get())
        .sum();
  }

  /** The reader's own figure is newer, but leaves out what lies behind an open transaction. */
  private long unread(int partition, LogState latest) {
    return Math.max(
        0,
        Math.max(
            reader.lag(partition).orElse(0),
            latest.end(partition).written() - reader.position(partition)));
  }

  private boolean hasRead(LogState log) {
    return reader.sitesPosition() >= log.sites().readable()
        && partitions.keySet().stream()
            .allMatch(number -> handedUpTo(number) >= log.end(number).readable());
  }

  private long handedUpTo(int partition) {
    return requireNonNull(partitions.get(partition)).writes.takenUpTo(reader.position(partition));
  }

  private void onSite(ConsumerRecord<String, byte[]> record) {
    readSite(record, this::onSite, this::onSiteDeleted);
  }

  private void readSite(
      ConsumerRecord<String, byte[]> record, Consumer<StoredSite> put, Consumer<String> delete) {
    String id = SiteRecords.siteId(record);
    if (!serves.test(id)) {
      return;
    }
    Optional<StoredSite> site;
    try {
      site = SiteRecords.read(record);
    } catch (IllegalArgumentException | IllegalStateException | UncheckedIOException e) {
      skip(record, e);
      return;
    }
    site.ifPresentOrElse(put, () -> delete.accept(id));
  }

  private void onSite(StoredSite site) {
    SiteLane lane = lanes.get(site.site().id());
    if (lane != null && lane.stored().home().equals(site.home())) {
      lanes.configure(lane, site);
      return;
    }
    onSiteDeleted(site.site().id());
    int partition = site.home().partition();
    try {
      lanes.addNew(site, known);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    starts.put(site.home(), known.end(partition).readable());
    if (!partitions.containsKey(partition)) {
      follow(partition, known.end(partition).readable());
    }
  }

  private void onSiteDeleted(String id) {
    starts.keySet().removeIf(home -> home.site().equals(id));
    lanes.remove(id);
  }

  private void onProduct(ConsumerRecord<String, byte[]> record, Partition partition) {
    SiteHome home;
    try {
      home = ProductRecords.home(record.key(), record.partition());
    } catch (IllegalArgumentException e) {
      skip(record, e);
      return;
    }
    if (!starts.containsKey(home)
        && serves.test(home.site())
        && record.offset() >= known.end(home.partition()).readable()
        && !deleted.contains(home)) {
      // The two topics are not read in step, so the site's own record may still be on its way.
      reader.readSitesToEnd(this::onSite);
      if (!starts.containsKey(home)) {
        deleted.add(home);
      }
    }
    if (record.offset() < starts.getOrDefault(home, Long.MAX_VALUE)) {
      return;
    }
    try {
      Change change = ProductRecords.read(record.key(), record.value());
      partition.writes.add(
          new WholeWrites.Entry(
              home,
              change,
              record.offset(),
              record.serializedKeySize() + Math.max(0, record.serializedValueSize())));
    } catch (IllegalArgumentException | UncheckedIOException e) {
      skip(record, e);
    }
  }

  private void handOver(Partition partition, boolean atEnd) {
    partition.writes.take(atEnd).stream()
        .collect(Collectors.groupingBy(WholeWrites.Entry::home))
        .forEach(
            (home, entries) -> {
              SiteLane lane = lanes.get(home.site());
              if (lane == null || !lane.stored().home().equals(home)) {
                return;
              }
              int records = entries.size();
              long bytes = entries.stream().mapToLong(WholeWrites.Entry::bytes).sum();
              partition.queuedBytes.addAndGet(bytes);
              partition.queuedRecords.addAndGet(records);
              lane.apply(
                  entries.stream().map(WholeWrites.Entry::change).toList(),
                  entries.getLast().offset() + 1,
                  () -> {
                    partition.queuedBytes.addAndGet(-bytes);
                    partition.queuedRecords.addAndGet(-records);
                  });
            });
  }

  private void skip(ConsumerRecord<String, byte[]> record, RuntimeException cause) {
    metrics.skippedRecord();
    LOG.errorf(
        "Skipped the record at offset %d of %s-%d, which Headstart cannot read (%s)",
        record.offset(), record.topic(), record.partition(), cause.getClass().getSimpleName());
  }
}
