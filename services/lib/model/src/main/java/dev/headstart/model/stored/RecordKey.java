package dev.headstart.model.stored;

/**
 * Names one stored part of one product of a site.
 *
 * <p>A site's catalogue is a pure function of its live keys and its committed generation: for each
 * product and kind, the record of the highest generation that is committed counts. Records of a
 * later generation wait unseen, so an import appears at once when its generation is committed, in
 * whatever order compaction leaves the records.
 */
public record RecordKey(Kind kind, String productId, long generation) {
  /** The parts that a product is stored in. */
  public enum Kind {
    CONTENT,
    OFFERS,
    VECTORS
  }
}
