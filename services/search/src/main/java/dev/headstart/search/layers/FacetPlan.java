package dev.headstart.search.layers;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.headstart.model.Frozen;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.filter.Field;
import dev.headstart.model.filter.Field.Core;
import dev.headstart.model.filter.FieldNames;
import dev.headstart.model.filter.Filter;
import dev.headstart.model.search.Facet;
import dev.headstart.model.search.FacetRequest;
import dev.headstart.model.search.Schema;
import dev.headstart.model.site.FacetSetting;
import dev.headstart.model.site.FieldType;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.search.layers.render.Results;
import dev.headstart.storefront.body.ListingBody;
import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The facets that one request asks for: what to ask the engine, and how to write its answer. */
final class FacetPlan {
  /** The most facets in a request, after wildcards are expanded. */
  private static final int MAX_EXPANDED = 20_000;

  private static final int MAX_EDGES = 100;
  private static final int MAX_SEARCH_LENGTH = 100;
  private static final Set<String> NO_VALUE = Set.of("", "null");
  private static final Set<Field> PRICES =
      Set.of(Core.PRICE, Core.COMPARE_AT_PRICE, Core.LIST_PRICE, Core.MIN_PRICE, Core.MAX_PRICE);
  private static final List<Core> FOUND_BY_WILDCARD =
      List.of(
          Core.BRAND,
          Core.PRODUCT_TYPE,
          Core.TAG,
          Core.CATEGORY_ID,
          Core.CATEGORY_NAME,
          Core.CATEGORY_PATH,
          Core.PRICE,
          Core.COMPARE_AT_PRICE,
          Core.MIN_PRICE,
          Core.MAX_PRICE,
          Core.IN_STOCK);
  private static final List<String> USUAL_CODES =
      List.of("vendor", "product_type", "options.*", "variants.price");

  private final ListingBody body;
  private final SiteSettings settings;
  private final Schema schema;
  private final Map<String, Entry> byCode = new LinkedHashMap<>();
  private final Map<Field, String> searches = new HashMap<>();

  private record Entry(FacetRequest request, boolean counted, boolean ranged) {}

  /**
   * Resolves the body's codes, or without any the site's.
   *
   * @throws InvalidInputException for a wildcard that matches nothing, bad bucket edges, or a
   *     search of a facet that has no values
   */
  FacetPlan(ListingBody body, SiteSettings settings, Schema schema) {
    this.body = body;
    this.settings = settings;
    this.schema = schema;
    body.facetSearch().forEach(this::readSearch);
    for (String code : codes()) {
      if (code.endsWith("*")) {
        List<Field> found = expand(code.substring(0, code.length() - 1));
        InvalidInputException.check(
            !found.isEmpty() || usesSiteFacets(), "facets", code + " matches no property");
        found.forEach(field -> add(FieldNames.of(field), field, true));
      } else {
        add(code, FieldNames.parse(code), true);
      }
    }
    for (String code : body.facetSearch().keySet()) {
      Field field = FieldNames.parse(code);
      if (byCode.values().stream().noneMatch(entry -> entry.request().field().equals(field))) {
        add(code, field, true);
      }
    }
    body.facetBuckets()
        .forEach(
            (code, edges) -> {
              InvalidInputException.check(
                  ascending(edges),
                  "facetBuckets." + code,
                  "use 1 to " + MAX_EDGES + " ascending numbers");
              add(code, FieldNames.parse(code), false);
            });
    InvalidInputException.check(
        byCode.size() <= MAX_EXPANDED,
        "facets",
        "the wildcards match more than " + MAX_EXPANDED + " properties");
  }

  List<FacetRequest> requests() {
    return byCode.values().stream().map(Entry::request).toList();
  }

  /**
   * Writes {@code facets}, {@code facetOrder}, {@code facetRanges} and {@code facetBuckets}, as far
   * as asked for. Without {@code facets} they are empty.
   */
  void write(JsonGenerator json, List<Facet> facets) throws IOException {
    if (body.retrieveFacetCount()) {
      writeSection(json, "facets", facets, FacetPlan::writeCounts);
    }
    if (facets.stream().anyMatch(Facet::bySize)) {
      writeSection(json, "facetOrder", facets, FacetPlan::writeOrder);
    }
    if (body.includeFacetRanges()) {
      writeSection(json, "facetRanges", facets, FacetPlan::writeRange);
    }
    if (byCode.values().stream().anyMatch(entry -> !entry.request().edges().isEmpty())) {
      writeSection(json, "facetBuckets", facets, FacetPlan::writeBuckets);
    }
  }

  /** Headings by code, for facets that the site chose; empty when the request named its own. */
  Map<String, String> labels() {
    if (!usesSiteFacets()) {
      return Map.of();
    }
    var labels = new LinkedHashMap<String, String>();
    byCode.forEach(
        (code, entry) -> {
          Field field = entry.request().field();
          labels.put(
              code, setting(field).map(FacetSetting::label).orElseGet(() -> usualLabel(field)));
        });
    return labels;
  }

  private void readSearch(String code, String text) {
    String name = "facetSearch." + code;
    Field field = FieldNames.parse(code);
    InvalidInputException.check(body.retrieveFacetCount(), name, "needs retrieveFacetCount");
    InvalidInputException.check(
        !code.endsWith("*") && field != Core.DESCRIPTION && !PRICES.contains(field),
        name,
        "name one property whose values are counted");
    InvalidInputException.check(
        text.codePointCount(0, text.length()) <= MAX_SEARCH_LENGTH,
        name,
        "use at most " + MAX_SEARCH_LENGTH + " characters");
    InvalidInputException.check(searches.put(field, text) == null, name, "is searched twice");
  }

  private String usualLabel(Field field) {
    return switch (field) {
      case Field.Attribute(var name) -> name;
      case Field.Option(var name) ->
          schema.describe(field).map(Schema.FieldInfo::label).orElse(name);
      case Core core ->
          core.name().charAt(0)
              + core.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    };
  }

  private boolean usesSiteFacets() {
    return body.facets().isEmpty() && (body.retrieveFacetCount() || body.includeFacetRanges());
  }

  private List<String> codes() {
    if (!usesSiteFacets()) {
      return body.facets();
    }
    return settings.facets().isEmpty()
        ? USUAL_CODES
        : settings.facets().stream().map(FacetSetting::field).toList();
  }

  private List<Field> expand(String prefix) {
    return Stream.concat(
            FOUND_BY_WILDCARD.stream().filter(schema::inUse),
            schema.customFields().stream().map(Schema.FieldInfo::field))
        .filter(field -> FieldNames.of(field).startsWith(prefix))
        .toList();
  }

  private void add(String code, Field field, boolean listed) {
    if (field == Core.DESCRIPTION || byCode.containsKey(code) || !schema.inUse(field)) {
      return;
    }
    FieldType type = schema.describe(field).map(Schema.FieldInfo::type).orElse(FieldType.TEXT);
    boolean counted = listed && body.retrieveFacetCount() && !PRICES.contains(field);
    boolean ranged =
        listed && body.includeFacetRanges() && (type == FieldType.NUMBER || type == FieldType.DATE);
    List<Double> edges =
        body.facetBuckets()
            .getOrDefault(
                code,
                ranged ? setting(field).map(FacetSetting::edges).orElse(List.of()) : List.of());
    if (counted || ranged || !edges.isEmpty()) {
      int limit = counted ? settings.maxFacetValues() : 0;
      List<String> selected =
          counted ? selected(body.filter(), field).distinct().toList() : List.of();
      byCode.put(
          code,
          new Entry(
              new FacetRequest(
                  field,
                  limit,
                  body.multiSelect(),
                  selected,
                  edges,
                  false,
                  searches.getOrDefault(field, "")),
              counted,
              ranged));
    }
  }

  private Optional<FacetSetting> setting(Field field) {
    return settings.facets().stream().filter(facet -> facet.resolved().equals(field)).findFirst();
  }

  private static Stream<String> selected(Filter filter, Field field) {
    return switch (filter) {
      case Filter.All(var parts) -> parts.stream().flatMap(part -> selected(part, field));
      case Filter.Any(var parts) -> parts.stream().flatMap(part -> selected(part, field));
      case Filter.Equals equals ->
          equals.field().equals(field) ? equals.values().stream() : Stream.empty();
      case Filter.Not _, Filter.Exists _, Filter.Range _, Filter.Text _ -> Stream.empty();
    };
  }

  private static boolean ascending(List<Double> edges) {
    return !edges.isEmpty()
        && edges.size() <= MAX_EDGES
        && edges.equals(
            Frozen.list(edges).stream().filter(Double::isFinite).sorted().distinct().toList());
  }

  private interface Section {
    void write(JsonGenerator json, String code, Entry entry, Facet facet) throws IOException;
  }

  private void writeSection(JsonGenerator json, String name, List<Facet> facets, Section section)
      throws IOException {
    json.writeObjectFieldStart(name);
    Iterator<Facet> answers = facets.iterator();
    for (var asked : byCode.entrySet()) {
      if (answers.hasNext()) {
        section.write(json, asked.getKey(), asked.getValue(), answers.next());
      }
    }
    json.writeEndObject();
  }

  private static void writeCounts(JsonGenerator json, String code, Entry entry, Facet facet)
      throws IOException {
    List<Facet.Count> counts = entry.counted() ? shown(facet) : List.of();
    if (!counts.isEmpty()) {
      json.writeObjectFieldStart(code);
      for (Facet.Count count : counts) {
        json.writeNumberField(count.text(), count.count());
      }
      json.writeEndObject();
    }
  }

  /** JavaScript moves keys that are whole numbers to the front, and so loses the counts' order. */
  private static void writeOrder(JsonGenerator json, String code, Entry entry, Facet facet)
      throws IOException {
    if (entry.counted() && facet.bySize()) {
      json.writeArrayFieldStart(code);
      for (Facet.Count count : shown(facet)) {
        json.writeString(count.text());
      }
      json.writeEndArray();
    }
  }

  /** No product has an empty value, but a filter can select one. */
  private static List<Facet.Count> shown(Facet facet) {
    return facet.values().stream().filter(count -> !NO_VALUE.contains(count.text())).toList();
  }

  private static void writeRange(JsonGenerator json, String code, Entry entry, Facet facet)
      throws IOException {
    Facet.Bounds bounds = facet.bounds();
    if (entry.ranged() && bounds != null) {
      json.writeObjectFieldStart(code);
      Results.writeNumber(json, "min", bounds.min());
      Results.writeNumber(json, "max", bounds.max());
      json.writeEndObject();
    }
  }

  private static void writeBuckets(JsonGenerator json, String code, Entry entry, Facet facet)
      throws IOException {
    if (entry.request().edges().isEmpty()) {
      return;
    }
    json.writeArrayFieldStart(code);
    for (Facet.Bucket bucket : facet.buckets()) {
      json.writeStartObject();
      if (Double.isFinite(bucket.from())) {
        Results.writeNumber(json, "from", bucket.from());
      }
      if (Double.isFinite(bucket.to())) {
        Results.writeNumber(json, "to", bucket.to());
      }
      json.writeNumberField("count", bucket.count());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
