package dev.headstart.platform.room;

/**
 * What room is wanted for. They give way in this order, so a feed that is too large leaves room for
 * other sites' products, and the catalog service refuses a write before a replica would.
 */
public enum Need {
  /** More products from a large feed. */
  LARGE_IMPORT(0.60, 4),
  /** Any other write that makes a catalogue larger. */
  GROWTH(0.65, 2),
  /** Writing at all, or following what was written. */
  UPKEEP(0.70, 1);

  /**
   * The share of the heap that may be live. The caches of results and the searches get the rest.
   */
  final double heapShare;

  /** How many of the disk's margins must be free. */
  final int diskMargins;

  Need(double heapShare, int diskMargins) {
    this.heapShare = heapShare;
    this.diskMargins = diskMargins;
  }
}
