package dev.headstart.engine.facet;

import dev.headstart.engine.Budget;
import dev.headstart.engine.rows.Cell;
import dev.headstart.engine.rows.SiteSchema;
import dev.headstart.model.search.Facet;
import dev.headstart.model.search.FacetRequest;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts one facet. A product counts once for a value, however many of its variants have it. */
final class Counter {
  private final FacetRequest request;
  private final int selection;
  private final boolean countsValues;
  private final SiteSchema schema;
  private final ValueCounter values;
  private final double[] edges;
  private final ProductCount[] buckets;
  private final ProductCount present = new ProductCount();
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  Counter(FacetRequest request, int selection, SiteSchema schema, Budget budget) {
    this.request = request;
    this.selection = selection;
    this.schema = schema;
    values = new ValueCounter(request, schema.groups(request.field()), budget);
    countsValues = request.limit() > 0 || !request.keep().isEmpty();
    edges = request.edges().stream().mapToDouble(Double::doubleValue).toArray();
    buckets = new ProductCount[edges.length == 0 ? 0 : edges.length + 1];
    Arrays.setAll(buckets, _ -> new ProductCount());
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
      values.add(product, cell);
    }
    add(product, cell.magnitude());
  }

  /** Counts a product that has the field, for bounds and buckets alone. */
  void add(int product, double magnitude) {
    present.add(product);
    ProductCount bucket = place(magnitude);
    if (bucket != null) {
      bucket.add(product);
    }
  }

  /** Counts so many products that have only this value, and are counted in no other call. */
  void addOthers(int products, Cell cell) {
    if (countsValues) {
      values.addOthers(products, cell);
    }
    present.products += products;
    ProductCount bucket = place(cell.magnitude());
    if (bucket != null) {
      bucket.products += products;
    }
  }

  /** {@code products} is how many were in the facet's scope. */
  Facet result(int products) {
    List<Facet.Count> byCount = values.values();
    Optional<List<Facet.Count>> bySize = SizeOrder.apply(schema, request.field(), byCount);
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
        bySize.orElse(byCount),
        bySize.isPresent(),
        values.distinct(),
        products - present.products,
        min <= max ? new Facet.Bounds(min, max) : null,
        counted);
  }

  /** Takes a number into the bounds, and finds its bucket if there are any. */
  private @Nullable ProductCount place(double magnitude) {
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
}
