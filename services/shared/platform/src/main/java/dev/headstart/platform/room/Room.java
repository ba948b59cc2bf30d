package dev.headstart.platform.room;

import dev.headstart.platform.observe.ThrottledLog;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jboss.logging.Logger;

/**
 * The heap and disk of one process. Whoever is told of a shortage must do without, so each is
 * counted and logged as a refusal. Safe on any thread but an event loop.
 */
public final class Room {
  private static final Logger LOG = Logger.getLogger(Room.class);

  private final Watched heap;
  private final Watched disk;
  private final AtomicLong heapOwed = new AtomicLong();

  private record Watched(Supply supply, Counter refusals, ThrottledLog log) {
    Optional<String> shortage(Need need, long bytes) {
      return supply.holds(need, bytes) ? Optional.empty() : Optional.of(refuse());
    }

    String refuse() {
      String why = supply.shortage();
      refusals.increment();
      log.warn(why);
      return why;
    }
  }

  public Room(Supply heap, Supply disk, MeterRegistry registry) {
    this.heap = watch("heap", heap, registry);
    this.disk = watch("disk", disk, registry);
  }

  private static Watched watch(String name, Supply supply, MeterRegistry registry) {
    Gauge.builder("headstart.room.spare.bytes", () -> supply.spare(Need.LARGE_IMPORT))
        .tag("resource", name)
        .register(registry);
    return new Watched(
        supply,
        registry.counter("headstart.room.refusals", "resource", name),
        new ThrottledLog(LOG));
  }

  /** Why the disk or the heap cannot give a need so many more bytes, with what to do. */
  public Optional<String> shortage(Need need, long bytes) {
    return disk.shortage(need, bytes).or(() -> heap.shortage(need, heapOwed.get() + bytes));
  }

  public Optional<String> diskShortage(Need need) {
    return disk.shortage(need, 0);
  }

  public Optional<String> heapShortage(Need need) {
    return heap.shortage(need, heapOwed.get());
  }

  /** The size of the largest file that may be saved now. */
  public long largestFile() {
    return Math.max(0, disk.supply().spare(Need.GROWTH));
  }

  /** Refuses a file that was over {@link #largestFile}, and says why. */
  public String refuseFile() {
    return "The file does not fit. " + disk.refuse();
  }

  /** Counts heap as taken that accepted work is yet to take, or with a negative size frees it. */
  public void owe(long bytes) {
    heapOwed.addAndGet(bytes);
  }
}
