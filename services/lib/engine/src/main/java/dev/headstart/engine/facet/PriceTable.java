package dev.headstart.engine.facet;

import static java.util.Objects.requireNonNullElse;

import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.rows.Row;
import dev.headstart.engine.rows.SlotTable;
import dev.headstart.model.search.Viewpoint;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The prices of each row's variants, outside any price list. */
final class PriceTable implements FacetTable {
  /** Stands in {@link #only} for a row without a price, or with several. No price is negative. */
  private static final double NOT_ONE = -1;

  private static final double[] NONE = {};

  private final double[] only;
  private final double[] @Nullable [] several;

  /** A site has one such table. */
  record Kind() implements SlotTable<PriceTable> {
    @Override
    public Class<PriceTable> type() {
      return PriceTable.class;
    }

    @Override
    public boolean readsOffers() {
      return true;
    }

    @Override
    public PriceTable update(@Nullable PriceTable before, Corpus corpus, int[] changed) {
      var table = new PriceTable(before, corpus.slots());
      for (int slot : changed) {
        Row row = corpus.row(slot);
        double[] prices = row == null ? NONE : prices(row);
        table.only[slot] = prices.length == 1 ? prices[0] : NOT_ONE;
        table.several[slot] = prices.length > 1 ? prices : null;
      }
      return table;
    }
  }

  private PriceTable(@Nullable PriceTable before, int slots) {
    only = before == null ? new double[slots] : Arrays.copyOf(before.only, slots);
    several = before == null ? new double[slots][] : Arrays.copyOf(before.several, slots);
  }

  @Override
  public void count(int[] slots, int size, Counter counter) {
    for (int i = 0; i < size; i++) {
      double price = only[slots[i]];
      if (price != NOT_ONE) {
        counter.add(slots[i], price);
      } else {
        for (double each : requireNonNullElse(several[slots[i]], NONE)) {
          counter.add(slots[i], each);
        }
      }
    }
  }

  private static double[] prices(Row row) {
    return IntStream.range(0, row.variants())
        .mapToDouble(variant -> row.price(variant, Viewpoint.DEFAULT))
        .filter(price -> !Double.isNaN(price))
        .distinct()
        .toArray();
  }
}
