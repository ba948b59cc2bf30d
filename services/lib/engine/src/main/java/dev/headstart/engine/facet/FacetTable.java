package dev.headstart.engine.facet;

/** One field's values by slot, for counting the products whose variants all pass. */
sealed interface FacetTable permits CellTable, PriceTable {
  /** Counts the products in the first {@code size} slots. */
  void count(int[] slots, int size, Counter counter);
}
