package dev.headstart.search.bloomreach;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.headstart.model.product.Category;
import dev.headstart.model.product.Value;
import dev.headstart.model.search.Facet;
import dev.headstart.model.search.Schema;
import dev.headstart.search.bloomreach.FacetPlan.Entry;
import dev.headstart.search.bloomreach.FacetPlan.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The engine's counts in the forms of both facet versions. */
final class FacetReply {
  private final FacetPlan plan;
  private final Schema schema;
  private final Map<String, List<? extends Item>> fields = new LinkedHashMap<>();
  private final Map<String, List<Bucket>> ranges = new LinkedHashMap<>();
  private final List<Unified> unified = new ArrayList<>();
  private final Map<String, String> categoryNames = new LinkedHashMap<>();
  private final Map<String, Facet.Bounds> stats = new LinkedHashMap<>();

  /** The value of {@code facet_counts}. */
  sealed interface Counts {}

  private record LegacyCounts(
      @JsonProperty("facet_fields") Map<String, List<? extends Item>> fields,
      @JsonProperty("facet_ranges") Map<String, List<Bucket>> ranges,
      @JsonProperty("facet_queries") Map<String, Integer> queries)
      implements Counts {}

  private record UnifiedCounts(List<Unified> facets) implements Counts {}

  private record Unified(String name, String type, Object value) {}

  private sealed interface Item {}

  private record Named(String name, int count) implements Item {}

  private record CategoryItem(
      @JsonProperty("cat_id") String id,
      @JsonProperty("cat_name") String name,
      String parent,
      String crumb,
      @JsonProperty("tree_path") String treePath,
      int count)
      implements Item {}

  private record Bucket(Value start, Value end, int count) {}

  private record Slider(double start, double end) {}

  /** {@code facets} answer the requests of {@code plan}. */
  FacetReply(FacetPlan plan, List<Facet> facets, Schema schema) {
    this.plan = plan;
    this.schema = schema;
    for (int i = 0; i < facets.size(); i++) {
      add(plan.entries().get(i), facets.get(i));
    }
  }

  Counts counts() {
    if (plan.unified()) {
      return new UnifiedCounts(unified);
    }
    var queries = new LinkedHashMap<String, Integer>();
    ranges.forEach(
        (name, buckets) ->
            buckets.forEach(
                bucket ->
                    queries.put(
                        name + ":[" + bucket.start().text() + " TO " + bucket.end().text() + "]",
                        bucket.count())));
    return new LegacyCounts(fields, ranges, queries);
  }

  /** Names by id, of the categories in the facet. */
  Map<String, String> categoryNames() {
    return categoryNames;
  }

  /** Bounds by field name; empty when the request asked for none. */
  Optional<Map<String, Facet.Bounds>> stats() {
    return plan.entries().stream().anyMatch(entry -> entry.kind() == Kind.STATS)
        ? Optional.of(stats)
        : Optional.empty();
  }

  private void add(Entry entry, Facet facet) {
    String name = entry.name();
    Optional<Facet.Bounds> bounds = Optional.ofNullable(facet.bounds());
    switch (entry.kind()) {
      case TEXT ->
          addValues(
              name,
              "text",
              facet.values().stream()
                  .map(value -> new Named(value.text(), value.count()))
                  .toList());
      case NUMBER ->
          addValues(
              name,
              "number",
              facet.values().stream()
                  .map(value -> new Named(withDecimal(value.text()), value.count()))
                  .toList());
      case CATEGORY -> addValues(name, "text", categories(facet));
      case BUCKETS -> addBuckets(name, facet.buckets());
      case ROUND_BUCKETS -> addBuckets(name, withoutEmptyEnds(facet.buckets()));
      case SLIDER ->
          bounds.ifPresent(
              range ->
                  unified.add(
                      new Unified(name, "number_stats", new Slider(range.min(), range.max()))));
      case STATS -> bounds.ifPresent(range -> stats.put(name, range));
    }
  }

  private void addValues(String name, String type, List<? extends Item> items) {
    fields.put(name, items);
    unified.add(new Unified(name, type, items));
  }

  /** The outer ends are open, which changes no count: any bucket beyond them is empty. */
  private void addBuckets(String name, List<Facet.Bucket> counted) {
    var open = new Value.Text("*");
    var buckets = new ArrayList<Bucket>();
    for (int i = 0; i < counted.size(); i++) {
      Facet.Bucket bucket = counted.get(i);
      buckets.add(
          new Bucket(
              i == 0 ? open : new Value.Decimal(bucket.from()),
              i == counted.size() - 1 ? open : new Value.Decimal(bucket.to()),
              bucket.count()));
    }
    ranges.put(name, buckets);
    unified.add(new Unified(name, "number_range", buckets));
  }

  private static List<Facet.Bucket> withoutEmptyEnds(List<Facet.Bucket> buckets) {
    Predicate<Facet.Bucket> empty = bucket -> bucket.count() == 0;
    return buckets.stream().dropWhile(empty).toList().reversed().stream()
        .dropWhile(empty)
        .toList()
        .reversed();
  }

  private List<CategoryItem> categories(Facet facet) {
    List<CategoryItem> items =
        facet.values().stream()
            .flatMap(
                value ->
                    schema
                        .category(value.text())
                        .map(category -> item(category, value.count()))
                        .stream())
            .sorted(
                Comparator.comparingInt(CategoryItem::count)
                    .reversed()
                    .thenComparing(CategoryItem::name))
            .toList();
    items.forEach(item -> categoryNames.put(item.id(), item.name()));
    return items;
  }

  private CategoryItem item(Category category, int count) {
    // An ancestor may have an id of the merchant's, which only the schema knows.
    List<Category> lineage =
        category.lineage().stream()
            .map(level -> schema.category(level.id()).orElse(level))
            .toList();
    return new CategoryItem(
        category.id(),
        category.name(),
        lineage.size() == 1 ? "" : lineage.get(lineage.size() - 2).id(),
        lineage.stream().map(level -> "/" + level.id()).collect(Collectors.joining()),
        lineage.stream()
            .map(level -> "/" + level.id() + "," + level.name())
            .collect(Collectors.joining()),
        count);
  }

  private static String withDecimal(String number) {
    return number.contains(".") ? number : number + ".0";
  }
}
