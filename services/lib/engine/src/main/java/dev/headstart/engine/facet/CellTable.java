package dev.headstart.engine.facet;

import static java.util.Objects.requireNonNull;

import dev.headstart.engine.rows.Cell;
import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.rows.Row;
import dev.headstart.engine.rows.SlotTable;
import java.util.Arrays;
import java.util.LinkedHashSet;
import org.jspecify.annotations.Nullable;

/** The cells that each row has in one stored field, in itself or in any variant. */
final class CellTable implements FacetTable {
  private static final int NONE = 0;
  private static final int LISTED = 1;
  private static final int FIRST_ORDINAL = 2;

  /**
   * {@link #NONE}, {@link #LISTED}, or the row's one ordinal counted from {@link #FIRST_ORDINAL}.
   */
  private final int[] codes;

  private final @Nullable Cell[] only;
  private final Cell[] @Nullable [] listed;
  private int mostCodes;

  /** The table of the field with this number. */
  record Kind(int field) implements SlotTable<CellTable> {
    @Override
    public Class<CellTable> type() {
      return CellTable.class;
    }

    @Override
    public CellTable update(@Nullable CellTable before, Corpus corpus, int[] changed) {
      var table = new CellTable(before, corpus.slots());
      for (int slot : changed) {
        var cells = new LinkedHashSet<Cell>();
        Row row = corpus.row(slot);
        if (row != null) {
          row.cells().forEach(field, cells::add);
          for (int variant = 0; variant < row.variants(); variant++) {
            row.cells(variant).forEach(field, cells::add);
          }
        }
        table.put(slot, cells.toArray(Cell[]::new));
      }
      return table;
    }
  }

  private CellTable(@Nullable CellTable before, int slots) {
    codes = before == null ? new int[slots] : Arrays.copyOf(before.codes, slots);
    only = before == null ? new Cell[slots] : Arrays.copyOf(before.only, slots);
    listed = before == null ? new Cell[slots][] : Arrays.copyOf(before.listed, slots);
    mostCodes = before == null ? FIRST_ORDINAL : before.mostCodes;
  }

  @Override
  public void count(int[] slots, int size, Counter counter) {
    // Fetched first and counted after, so that the waits for memory overlap.
    int[] found = new int[size];
    for (int i = 0; i < size; i++) {
      found[i] = codes[slots[i]];
    }
    int[] counts = new int[mostCodes];
    for (int code : found) {
      counts[code]++;
    }
    counts[NONE] = 0;
    for (int i = 0; i < size; i++) {
      int code = found[i];
      if (code == LISTED) {
        for (Cell cell : requireNonNull(listed[slots[i]])) {
          counter.add(slots[i], cell);
        }
      } else if (counts[code] > 0) {
        counter.addOthers(counts[code], requireNonNull(only[slots[i]]));
        counts[code] = 0;
      }
    }
  }

  private void put(int slot, Cell[] cells) {
    boolean byCode = cells.length == 1 && !cells[0].isObject();
    only[slot] = byCode ? cells[0] : null;
    listed[slot] = byCode || cells.length == 0 ? null : cells;
    codes[slot] = byCode ? FIRST_ORDINAL + cells[0].ordinal() : cells.length == 0 ? NONE : LISTED;
    mostCodes = Math.max(mostCodes, codes[slot] + 1);
  }
}
