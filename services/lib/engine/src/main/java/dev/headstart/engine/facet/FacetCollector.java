package dev.headstart.engine.facet;

import dev.headstart.engine.Budget;
import dev.headstart.engine.filter.Column;
import dev.headstart.engine.filter.Columns;
import dev.headstart.engine.filter.FilterEvaluator;
import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.rows.MatchSet;
import dev.headstart.engine.rows.Row;
import dev.headstart.engine.rows.SlotTable;
import dev.headstart.model.filter.Field;
import dev.headstart.model.search.Facet;
import dev.headstart.model.search.FacetRequest;
import dev.headstart.model.search.SearchRequest;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.ArrayUtil;
import org.jspecify.annotations.Nullable;

/**
 * Counts all of a request's facets. A product whose variants all pass is counted from {@link
 * FacetTable}s where the facets have them, and anything else from its row.
 */
public final class FacetCollector {
  /** With more facets, one walk of a row is quicker than a look into the table of each. */
  private static final int MOST_TABLED = 32;

  private final Corpus corpus;
  private final Budget budget;
  private final FilterEvaluator evaluator;
  private final List<Counter> counters = new ArrayList<>();
  private final List<Tabled> tabled = new ArrayList<>();
  private final RowCounter all;
  private final RowCounter untabled;
  private final int[] productsWithout;
  private int[] wholeSlots = new int[0];
  private int whole;

  private record Tabled(SlotTable<? extends FacetTable> kind, Counter counter) {}

  public FacetCollector(
      Corpus corpus, SearchRequest request, Columns columns, FilterEvaluator evaluator) {
    this.corpus = corpus;
    this.evaluator = evaluator;
    budget = columns.budget();
    all = new RowCounter(evaluator);
    untabled = new RowCounter(evaluator);
    productsWithout = new int[evaluator.selections() + 1];
    for (FacetRequest facet : request.facets()) {
      var counter =
          new Counter(
              facet,
              facet.multiSelect()
                  ? evaluator.selectionOf(facet.field())
                  : FilterEvaluator.NO_SELECTION,
              columns.schema(),
              budget);
      counters.add(counter);
      Column column = columns.ofShort(facet.field(), "facets");
      all.register(column, counter);
      SlotTable<? extends FacetTable> kind = tableOf(request, facet, column, counter);
      if (kind != null && request.facets().size() <= MOST_TABLED && corpus.hasRoomFor(kind)) {
        tabled.add(new Tabled(kind, counter));
      } else {
        untabled.register(column, counter);
      }
    }
  }

  /** Whether {@link #addAll} will not do. */
  public boolean needsRows() {
    return !untabled.isEmpty();
  }

  /** Counts rows whose variants all pass, in place of any {@link #add}. */
  public void addAll(MatchSet matches) {
    wholeSlots = matches.slots();
    whole = matches.size();
  }

  /** Counts the row that the evaluator has just evaluated. */
  public void add(Row row) {
    if (counters.isEmpty()) {
      return;
    }
    if (evaluator.allPass()) {
      wholeSlots = ArrayUtil.grow(wholeSlots, whole + 1);
      wholeSlots[whole++] = row.slot();
      untabled.add(row);
      return;
    }
    for (int selection = FilterEvaluator.NO_SELECTION;
        selection < evaluator.selections();
        selection++) {
      productsWithout[selection + 1] += evaluator.anyPassesWithout(selection) ? 1 : 0;
    }
    all.add(row);
  }

  /** Call it once, after the last row. */
  public List<Facet> results() {
    for (Tabled each : whole == 0 ? List.<Tabled>of() : tabled) {
      budget.check();
      corpus.table(each.kind()).count(wholeSlots, whole, each.counter());
    }
    var facets = new ArrayList<Facet>(counters.size());
    for (Counter counter : counters) {
      budget.check();
      facets.add(counter.result(whole + productsWithout[counter.selection() + 1]));
    }
    return facets;
  }

  private static @Nullable SlotTable<? extends FacetTable> tableOf(
      SearchRequest request, FacetRequest facet, Column column, Counter counter) {
    if (column instanceof Column.Stored stored) {
      return new CellTable.Kind(stored.field());
    }
    return facet.field() == Field.Core.PRICE
            && !counter.countsValues()
            && request.viewpoint().priceList() == null
        ? new PriceTable.Kind()
        : null;
  }
}
