package dev.headstart.replica;

import dev.headstart.engine.ProductStore;
import dev.headstart.model.stored.RecordKey;
import dev.headstart.replica.log.StoredSite;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** One site of a replica, as the writer of the catalogue needs to see it. Safe on any thread. */
public interface ReplicaSite {
  /** The newest record of the site, which its snapshots show a moment later. */
  StoredSite stored();

  /** The newest snapshot, which the caller must close; empty while the index is not usable. */
  Optional<ProductStore> acquire();

  /** Why the index has stopped following Kafka, if it has. */
  Optional<String> fault();

  /** The live keys of one product, lowest generation first. */
  List<RecordKey> keys(String productId);

  /** Keys that a later generation has superseded, and removal markers. */
  List<RecordKey> obsoleteKeys();

  /** Keys of generations that are not committed. */
  List<RecordKey> uncommittedKeys();

  /**
   * Waits until snapshots show the site's records up to and at {@code offset} of its partition.
   *
   * @return false if the time ran out or the index was given up
   */
  boolean awaitOffset(long offset, Duration most) throws InterruptedException;

  /** Waits until the index has caught up after a start or a rebuild, or until the time is up. */
  void awaitUsable(Duration most) throws InterruptedException;

  /** As {@link #awaitOffset}, for a revision of the site's settings. */
  boolean awaitRevision(long revision, Duration most) throws InterruptedException;
}
