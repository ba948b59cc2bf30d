package dev.headstart.engine.filter;

import dev.headstart.engine.rows.Cell;
import dev.headstart.engine.rows.Row;
import dev.headstart.model.product.Value;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads one field of rows, as one request sees it. */
public sealed interface Column {
  /** Whether variants of one product can differ in it. */
  boolean perVariant();

  /** The first of the variant's values, its own or inherited, that passes {@code test}. */
  @Nullable Cell find(Row row, int variant, Predicate<Cell> test);

  default @Nullable Cell first(Row row, int variant) {
    return find(row, variant, _ -> true);
  }

  /** The magnitude of the first value, or NaN. */
  default double number(Row row, int variant) {
    Cell cell = first(row, variant);
    return cell == null ? Double.NaN : cell.magnitude();
  }

  /** A field that rows hold cells of. */
  record Stored(int field, boolean perVariant) implements Column {
    @Override
    public @Nullable Cell find(Row row, int variant, Predicate<Cell> test) {
      Cell own = perVariant ? row.cells(variant).find(field, test) : null;
      return own != null ? own : row.cells().find(field, test);
    }
  }

  /** One number, worked out for the request. */
  record Numeric(NumberSource source, boolean perVariant) implements Column {
    /** Gives NaN for a missing number. */
    public interface NumberSource {
      double number(Row row, int variant);
    }

    @Override
    public double number(Row row, int variant) {
      return source.number(row, variant);
    }

    @Override
    public @Nullable Cell find(Row row, int variant, Predicate<Cell> test) {
      double number = number(row, variant);
      return Double.isNaN(number)
          ? null
          : ifPasses(new Cell(new Value.Decimal(number), Cell.NO_ORDINAL), test);
    }
  }

  /** Any other values, worked out for the request. */
  record Computed(CellSource source, boolean perVariant) implements Column {
    /** As {@link Column#find}. */
    public interface CellSource {
      @Nullable Cell find(Row row, int variant, Predicate<Cell> test);
    }

    @Override
    public @Nullable Cell find(Row row, int variant, Predicate<Cell> test) {
      return source.find(row, variant, test);
    }
  }

  static @Nullable Cell ifPasses(Cell cell, Predicate<Cell> test) {
    return test.test(cell) ? cell : null;
  }
}
