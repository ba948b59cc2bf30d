package dev.headstart.engine.facet;

import dev.headstart.engine.rows.Cell;
import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.rows.Row;
import dev.headstart.engine.rows.SlotTable;
import java.util.Arrays;
import java.util.LinkedHashSet;
import org.jspecify.annotations.Nullable;

/** The cells that each row has in one stored field, in itself or in any variant. */
final class CellTable implements FacetTable {
  /** The cell of a row that has one. */
  private final @Nullable Cell[] only;

  /** The cells of a row that has more. */
  private final Cell[] @Nullable [] several;

  /** The table of the field with this number. */
  record Kind(int field) implements SlotTable<CellTable> {
    @Override
    public Class<CellTable> type() {
      return CellTable.class;
    }

    @Override
    public CellTable update(@Nullable CellTable before, Corpus corpus, int[] changed) {
      var table = new CellTable(before, corpus.slots());
      var cells = new LinkedHashSet<Cell>();
      for (int slot : changed) {
        cells.clear();
        Row row = corpus.row(slot);
        if (row != null) {
          row.cells().forEach(field, cells::add);
          for (int variant = 0; variant < row.variants(); variant++) {
            row.cells(variant).forEach(field, cells::add);
          }
        }
        table.only[slot] = cells.size() == 1 ? cells.getFirst() : null;
        table.several[slot] = cells.size() > 1 ? cells.toArray(Cell[]::new) : null;
      }
      return table;
    }
  }

  private CellTable(@Nullable CellTable before, int slots) {
    only = before == null ? new Cell[slots] : Arrays.copyOf(before.only, slots);
    several = before == null ? new Cell[slots][] : Arrays.copyOf(before.several, slots);
  }

  @Override
  public void count(int[] slots, int size, Counter counter) {
    // Fetched first and counted after, so that the waits for memory overlap.
    @Nullable Cell[] fetched = new Cell[size];
    for (int i = 0; i < size; i++) {
      fetched[i] = only[slots[i]];
    }
    for (int i = 0; i < size; i++) {
      Cell cell = fetched[i];
      if (cell != null) {
        counter.add(slots[i], cell);
      } else if (several[slots[i]] instanceof Cell[] cells) {
        for (Cell each : cells) {
          counter.add(slots[i], each);
        }
      }
    }
  }
}
