package dev.headstart.engine.facet;

import dev.headstart.engine.rows.Cell;
import dev.headstart.model.product.Value;
import dev.headstart.model.search.Facet;
import dev.headstart.model.search.FacetRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts one facet. A product counts once for a value, however many of its variants have it. */
final class Counter {
  private static final Comparator<Tally> MOST_FIRST =
      Comparator.<Tally>comparingInt(tally -> -tally.products)
          .thenComparing(tally -> tally.cell.text());

  /** Of the values that count as one, every replica shows the first in this order. */
  private static final Comparator<Cell> SHOWN_FIRST =
      Comparator.comparing(Cell::text)
          .thenComparing(cell -> !cell.isObject())
          .thenComparing(cell -> cell.isObject() ? cell.value().toJson().toString() : "");

  private final FacetRequest request;
  private final int selection;
  private final boolean countsValues;
  private final List<Tally> tallies = new ArrayList<>();
  private final Map<String, Tally> byText = new HashMap<>();
  private final double[] edges;
  private final Count[] buckets;
  private final Count present = new Count();
  private @Nullable Tally[] byOrdinal = new Tally[0];
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  private static class Count {
    int products;
    private int lastProduct = -1;

    final void add(int product) {
      if (product != lastProduct) {
        lastProduct = product;
        products++;
      }
    }
  }

  private static final class Tally extends Count {
    Cell cell;

    Tally(Cell cell) {
      this.cell = cell;
    }

    @SuppressWarnings("ReferenceEquality")
    void offer(Cell other) {
      if (other != cell && SHOWN_FIRST.compare(other, cell) < 0) {
        cell = other;
      }
    }
  }

  Counter(FacetRequest request, int selection) {
    this.request = request;
    this.selection = selection;
    countsValues = request.limit() > 0 || !request.keep().isEmpty();
    edges = request.edges().stream().mapToDouble(Double::doubleValue).toArray();
    buckets = new Count[edges.length == 0 ? 0 : edges.length + 1];
    Arrays.setAll(buckets, _ -> new Count());
  }

  /** The selection that this facet leaves out. */
  int selection() {
    return selection;
  }

  boolean countsValues() {
    return countsValues;
  }

  /** Products are numbered by the caller, and come one after another. */
  void add(int product, Cell cell) {
    if (countsValues) {
      tally(cell).add(product);
    }
    add(product, cell.magnitude());
  }

  /** Counts a product that has the field, for bounds and buckets alone. */
  void add(int product, double magnitude) {
    present.add(product);
    Count bucket = place(magnitude);
    if (bucket != null) {
      bucket.add(product);
    }
  }

  /** Counts so many products that have only this value, and are counted in no other call. */
  void addOthers(int products, Cell cell) {
    if (countsValues) {
      tally(cell).products += products;
    }
    present.products += products;
    Count bucket = place(cell.magnitude());
    if (bucket != null) {
      bucket.products += products;
    }
  }

  /** {@code products} is how many were in the facet's scope. */
  Facet result(int products) {
    tallies.sort(MOST_FIRST);
    var unseen = new LinkedHashMap<String, String>();
    request.keep().forEach(kept -> unseen.putIfAbsent(key(kept), kept));
    var values = new ArrayList<Facet.Count>();
    for (int rank = 0;
        rank < tallies.size() && (rank < request.limit() || !unseen.isEmpty());
        rank++) {
      Cell cell = tallies.get(rank).cell;
      if (unseen.remove(key(cell.text())) != null || rank < request.limit()) {
        values.add(new Facet.Count(cell.text(), cell.value(), tallies.get(rank).products));
      }
    }
    unseen.values().stream()
        .sorted()
        .forEach(kept -> values.add(new Facet.Count(kept, new Value.Text(kept), 0)));
    List<Facet.Bucket> counted =
        IntStream.range(0, buckets.length)
            .mapToObj(
                i ->
                    new Facet.Bucket(
                        i == 0 ? Double.NEGATIVE_INFINITY : edges[i - 1],
                        i == edges.length ? Double.POSITIVE_INFINITY : edges[i],
                        buckets[i].products))
            .toList();
    return new Facet(
        request.field(),
        values,
        tallies.size(),
        products - present.products,
        min <= max ? new Facet.Bounds(min, max) : null,
        counted);
  }

  /** Takes a number into the bounds, and finds its bucket if there are any. */
  private @Nullable Count place(double magnitude) {
    if (Double.isNaN(magnitude)) {
      return null;
    }
    min = Math.min(min, magnitude);
    max = Math.max(max, magnitude);
    int bucket = 0;
    while (bucket < edges.length && magnitude >= edges[bucket]) {
      bucket++;
    }
    return edges.length == 0 ? null : buckets[bucket];
  }

  private String key(String text) {
    return request.ignoreCase() ? Cell.fold(text) : text;
  }

  private Tally tally(Cell cell) {
    int ordinal = cell.ordinal();
    if (ordinal == Cell.NO_ORDINAL) {
      return tallyByText(cell);
    }
    if (ordinal >= byOrdinal.length) {
      byOrdinal = Arrays.copyOf(byOrdinal, Math.max(2 * ordinal, 16));
    }
    Tally tally = byOrdinal[ordinal];
    if (tally == null) {
      tally = request.ignoreCase() ? tallyByText(cell) : start(cell);
      byOrdinal[ordinal] = tally;
    } else if (cell.isObject()) {
      tally.offer(cell);
    }
    return tally;
  }

  private Tally tallyByText(Cell cell) {
    Tally tally = byText.computeIfAbsent(key(cell.text()), _ -> start(cell));
    tally.offer(cell);
    return tally;
  }

  private Tally start(Cell cell) {
    var tally = new Tally(cell);
    tallies.add(tally);
    return tally;
  }
}
