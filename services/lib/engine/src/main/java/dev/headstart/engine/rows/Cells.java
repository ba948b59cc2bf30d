package dev.headstart.engine.rows;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The values of a product or variant, by ascending field number, and within a field as written. */
public final class Cells {
  static final Cells EMPTY = new Cells(new int[0], new Cell[0]);

  private final int[] fields;
  private final Cell[] cells;

  Cells(int[] fields, Cell[] cells) {
    this.fields = fields;
    this.cells = cells;
  }

  public int size() {
    return fields.length;
  }

  public int field(int index) {
    return fields[index];
  }

  public Cell cell(int index) {
    return cells[index];
  }

  public void forEach(int field, Consumer<Cell> action) {
    find(
        field,
        cell -> {
          action.accept(cell);
          return false;
        });
  }

  /** Brings the arrays into the processor's cache. The number means nothing. */
  int fetch() {
    return fields.length == 0
        ? 0
        : fields[fields.length - 1] + fields[fields.length / 2] + cells.length;
  }

  /** The first of the field's values that passes {@code test}. */
  public @Nullable Cell find(int field, Predicate<Cell> test) {
    int index = Arrays.binarySearch(fields, field);
    if (index < 0) {
      return null;
    }
    while (index > 0 && fields[index - 1] == field) {
      index--;
    }
    for (; index < fields.length && fields[index] == field; index++) {
      if (test.test(cells[index])) {
        return cells[index];
      }
    }
    return null;
  }
}
