package dev.headstart.replica;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;

/**
 * The two topics at one moment.
 *
 * @param number counts the looks taken by this process
 * @param origin the ids of the cluster and the products topic; offsets mean nothing under another
 * @param retention how long the products topic keeps a tombstone
 * @param maxRecordBytes the largest record that the products topic takes
 * @param products by partition. Taken before {@code sites}, so a site made later than that has no
 *     record before these
 */
public record LogState(
    long number,
    Instant at,
    String origin,
    String sitesTopicId,
    Duration retention,
    int maxRecordBytes,
    Map<Integer, End> products,
    End sites) {
  /**
   * Where a partition ends. The two differ while a transaction is open in it.
   *
   * @param readable the last stable offset, at which readers of committed records must stop
   * @param written the high watermark, which is past every acknowledged write
   */
  public record End(long readable, long written) {
    static final End EMPTY = new End(0, 0);

    /** Whether an open transaction keeps a reader at {@code position} from the rest. */
    boolean holdsBack(long position) {
      return position == readable && readable < written;
    }
  }

  public End end(int partition) {
    return products.getOrDefault(partition, End.EMPTY);
  }

  /**
   * Whether a reader that was up to date at {@code asOf} may have missed a tombstone. A tenth of
   * the retention is kept in hand for clocks that differ and for the time it takes to catch up.
   */
  boolean mayHaveDroppedTombstonesSince(Instant asOf) {
    // Redpanda gives -1 where it keeps them for ever.
    return !retention.isNegative()
        && Duration.between(asOf, at).compareTo(retention.minus(retention.dividedBy(10))) > 0;
  }

  public boolean sameTopics(LogState other) {
    return origin.equals(other.origin) && sitesTopicId.equals(other.sitesTopicId);
  }
}
