package dev.headstart.engine.facet;

import dev.headstart.engine.filter.Column;
import dev.headstart.engine.filter.Columns;
import dev.headstart.engine.filter.Sieve;
import dev.headstart.engine.rows.Cells;
import dev.headstart.engine.rows.Row;
import dev.headstart.model.search.Facet;
import dev.headstart.model.search.FacetRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.ArrayUtil;

/**
 * Counts all of a request's facets in one pass. It walks each row's own cells, so a thousand facets
 * cost little more than three.
 */
public final class FacetCollector {
  private static final Counter[] NONE = {};

  private final Sieve sieve;
  private final List<Counter> counters = new ArrayList<>();
  private final List<Computed> computed = new ArrayList<>();
  private final int[] productsWithout;
  private Counter[][] byField = {};
  private boolean readsVariants;
  private int product;

  private record Computed(Column column, Counter counter) {}

  public FacetCollector(List<FacetRequest> requests, Columns columns, Sieve sieve) {
    this.sieve = sieve;
    productsWithout = new int[sieve.selections() + 1];
    for (FacetRequest request : requests) {
      var counter =
          new Counter(
              request,
              request.multiSelect() ? sieve.selectionOf(request.field()) : Sieve.NO_SELECTION);
      counters.add(counter);
      Column column = columns.ofShort(request.field(), "facets");
      if (column instanceof Column.Stored(var field, var perVariant)) {
        register(field, counter);
        readsVariants |= perVariant;
      } else {
        computed.add(new Computed(column, counter));
      }
    }
  }

  /** Counts the row that the sieve has just sifted. */
  public void add(Row row) {
    if (counters.isEmpty()) {
      return;
    }
    product++;
    for (int selection = Sieve.NO_SELECTION; selection < sieve.selections(); selection++) {
      productsWithout[selection + 1] += sieve.anyPassesWithout(selection) ? 1 : 0;
    }
    addCells(row.cells(), -1);
    for (int variant = 0; readsVariants && variant < row.variants(); variant++) {
      addCells(row.cells(variant), variant);
    }
    for (int i = 0; i < computed.size(); i++) {
      addComputed(row, computed.get(i).column(), computed.get(i).counter());
    }
  }

  public List<Facet> results() {
    return counters.stream()
        .map(counter -> counter.result(productsWithout[counter.selection() + 1]))
        .toList();
  }

  private void register(int field, Counter counter) {
    if (field >= byField.length) {
      int known = byField.length;
      byField = Arrays.copyOf(byField, ArrayUtil.oversize(field + 1, Integer.BYTES));
      Arrays.fill(byField, known, byField.length, NONE);
    }
    byField[field] = Arrays.copyOf(byField[field], byField[field].length + 1);
    byField[field][byField[field].length - 1] = counter;
  }

  /** A {@code variant} of -1 stands for the cells that all variants share. */
  private void addCells(Cells cells, int variant) {
    for (int i = 0; i < cells.size() && cells.field(i) < byField.length; i++) {
      for (Counter counter : byField[cells.field(i)]) {
        if (variant < 0
            ? sieve.anyPassesWithout(counter.selection())
            : sieve.passesWithout(counter.selection(), variant)) {
          counter.add(product, cells.cell(i));
        }
      }
    }
  }

  private void addComputed(Row row, Column column, Counter counter) {
    for (int variant = 0; variant < row.variants(); variant++) {
      if (!sieve.passesWithout(counter.selection(), variant)) {
        continue;
      }
      if (column instanceof Column.Numeric numeric && !counter.countsValues()) {
        double number = numeric.number(row, variant);
        if (!Double.isNaN(number)) {
          counter.add(product, number);
        }
      } else {
        column.find(
            row,
            variant,
            cell -> {
              counter.add(product, cell);
              return false;
            });
      }
      if (!column.perVariant()) {
        return;
      }
    }
  }
}
