package dev.headstart.replica.log;

import dev.headstart.engine.snapshot.SiteIndex;
import dev.headstart.model.stored.RecordKey;

/** What one record of the products topic says about its site. */
public sealed interface Change {
  /** Stores a part, given in the form of {@link PartCodec}. */
  @SuppressWarnings("ArrayRecordComponent") // The bytes pass from Kafka to the index uncopied.
  record Put(RecordKey key, byte[] part) implements Change {}

  /** Removes a part. */
  record Tombstone(RecordKey key) implements Change {}

  /** Makes the parts of {@code generation} and all earlier ones count. */
  record Commit(long generation) implements Change {}

  /** Removes the commit record of a site that is being deleted. */
  record CommitTombstone() implements Change {}

  default void applyTo(SiteIndex index) {
    switch (this) {
      case Put put -> index.put(put.key(), put.part());
      case Tombstone(var key) -> index.delete(key);
      case Commit(var generation) -> index.commitGeneration(generation);
      case CommitTombstone _ -> {}
    }
  }

  /** Whether the index may need more heap after it. New prices and stock need none. */
  default boolean mayGrow(SiteIndex index) {
    return switch (this) {
      case Put(var key, _) ->
          key.kind() == RecordKey.Kind.CONTENT || !index.keys(key.productId()).contains(key);
      case Commit _ -> true;
      case Tombstone _, CommitTombstone _ -> false;
    };
  }

  /** The product that it is about; empty text for the commit record. */
  default String productId() {
    return switch (this) {
      case Put put -> put.key().productId();
      case Tombstone(var key) -> key.productId();
      case Commit _, CommitTombstone _ -> "";
    };
  }
}
