package dev.headstart.engine.rows;

import org.jspecify.annotations.Nullable;

/**
 * A kind of table that holds a little of every row in arrays by slot. A search reads an array many
 * times faster than the rows, which lie all over the heap. Equal kinds name one table.
 */
public interface SlotTable<T> {
  Class<T> type();

  /**
   * The table of {@code corpus}. It must not hold on to the corpus, change {@code before}, or
   * depend on the settings.
   *
   * @param before the table of an earlier snapshot, with no more slots than this one
   * @param changed the slots that differ from that snapshot's; without one, all of them
   */
  T update(@Nullable T before, Corpus corpus, int[] changed);

  /** Whether a change of price or stock changes it. */
  default boolean readsOffers() {
    return false;
  }
}
