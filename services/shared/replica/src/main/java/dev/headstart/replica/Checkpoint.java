package dev.headstart.replica;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/**
 * How far an index has read, kept in its Lucene commit.
 *
 * @param origin as in {@link LogState}
 * @param offset the next to read in the site's partition
 * @param asOf a time at which nothing from {@code offset} on had been written, or at which the read
 *     from the start began
 */
record Checkpoint(String origin, long offset, Instant asOf) {
  private static final String FORMAT = "1";

  /** Empty if the data is absent or in another format. */
  static Optional<Checkpoint> of(Map<String, String> data) {
    String origin = data.get("replica.origin");
    String offset = data.get("replica.offset");
    String asOf = data.get("replica.as_of");
    return !FORMAT.equals(data.get("replica.format"))
            || origin == null
            || offset == null
            || asOf == null
        ? Optional.empty()
        : Optional.of(new Checkpoint(origin, Long.parseLong(offset), Instant.parse(asOf)));
  }

  Map<String, String> data() {
    return Map.of(
        "replica.format",
        FORMAT,
        "replica.origin",
        origin,
        "replica.offset",
        Long.toString(offset),
        "replica.as_of",
        asOf.toString());
  }

  /** Why reading on from here would give a wrong catalogue; empty if it is safe. */
  Optional<RebuildCause> obstacle(LogState log, int partition) {
    if (!origin.equals(log.origin()) || offset > log.end(partition).readable()) {
      return Optional.of(RebuildCause.FOREIGN);
    }
    return log.mayHaveDroppedTombstonesSince(asOf)
        ? Optional.of(RebuildCause.STALE)
        : Optional.empty();
  }
}
