package dev.headstart.search.govuk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.headstart.model.filter.Filter;
import dev.headstart.model.product.Value;
import dev.headstart.model.search.Facet;
import dev.headstart.model.search.Facet.Count;
import dev.headstart.model.search.FacetRequest;
import dev.headstart.model.search.SearchRequest;
import dev.headstart.model.search.SearchRequestBuilder;
import dev.headstart.model.search.SearchResult;
import dev.headstart.model.search.Subject;
import dev.headstart.model.site.FieldType;
import dev.headstart.search.SearchSession;
import dev.headstart.search.dialect.LazyList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Turns the engine's counts into GOV.UK's facets: ordered, cut to size, and with their examples.
 */
record FacetWriter(Question question, SearchSession session, DocumentWriter documents) {
  ObjectNode write(FacetSpec spec, Facet facet) {
    Comparator<Count> order = order(spec.order());
    List<Count> counts = withStoredObjects(spec, facet.values());
    Set<Count> shown =
        new LinkedHashSet<>(
            counts.stream()
                .filter(count -> count.count() > 0)
                .sorted(order)
                .limit(spec.size())
                .toList());
    counts.stream().filter(Count::kept).forEach(shown::add);

    return JsonNodeFactory.instance
        .objectNode()
        .putPOJO(
            "options",
            new LazyList<>(shown.stream().sorted(order).toList(), count -> option(spec, count)))
        .put("documents_with_no_value", facet.missing())
        .put("total_options", facet.distinct())
        .put("missing_options", Math.max(facet.distinct() - spec.size(), 0))
        .put("scope", spec.scope());
  }

  /**
   * A selected object that no result has is known only by its slug, until it is looked up on the
   * whole site.
   */
  private List<Count> withStoredObjects(FacetSpec spec, List<Count> counts) {
    List<String> unseen =
        counts.stream().filter(count -> count.count() == 0).map(Count::text).toList();
    if (unseen.isEmpty() || spec.info().type() != FieldType.OBJECT) {
      return counts;
    }
    var lookUp = new FacetRequest(spec.info().field(), 0, false, unseen, List.of());
    Map<String, Value> stored =
        session
            .search(
                SearchRequestBuilder.builder()
                    .scope(SearchRequest.Scope.ALL)
                    .facets(List.of(lookUp))
                    .build())
            .facets()
            .getFirst()
            .values()
            .stream()
            .collect(Collectors.toMap(Count::text, Count::value));
    return counts.stream()
        .map(
            count ->
                new Count(
                    count.text(),
                    stored.getOrDefault(count.text(), count.value()),
                    count.count(),
                    count.kept()))
        .toList();
  }

  private ObjectNode option(FacetSpec spec, Count count) {
    return JsonNodeFactory.instance
        .objectNode()
        .<ObjectNode>set("value", value(spec, count))
        .put("documents", count.count());
  }

  private JsonNode value(FacetSpec spec, Count count) {
    if (!question.aggregates()
        && spec.examples() == 0
        && spec.info().type() != FieldType.OBJECT
        && !(count.value() instanceof Value.Struct)) {
      return JsonNodeFactory.instance.textNode(count.text());
    }
    ObjectNode value =
        count.value().toJson() instanceof ObjectNode object
            ? object
            : JsonNodeFactory.instance.objectNode().put("slug", count.text());
    if (spec.examples() > 0) {
      SearchResult examples =
          session.budget().briefly(() -> session.search(examples(spec, count.text())));
      value
          .putObject("example_info")
          .put("total", examples.total())
          .putPOJO(
              "examples",
              new LazyList<>(examples.hits(), hit -> documents.only(hit, spec.exampleFields())));
    }
    return value;
  }

  private SearchRequest examples(FacetSpec spec, String value) {
    return SearchRequestBuilder.builder()
        .subject(spec.globalExamples() ? Subject.EVERYTHING : question.subject())
        .scope(SearchRequest.Scope.ALL)
        .selections(spec.globalExamples() ? List.of() : question.filters().selections())
        .filter(Filter.is(spec.info().field(), value))
        .sort(List.of(Question.BY_POPULARITY))
        .limit(Math.min(spec.examples(), Question.MAX_COUNT))
        .build();
  }

  private static Comparator<Count> order(List<String> keys) {
    return Stream.concat(keys.stream(), Stream.of("slug"))
        .map(key -> key.startsWith("-") ? ascending(key.substring(1)).reversed() : ascending(key))
        .reduce(Comparator::thenComparing)
        .orElseThrow();
  }

  private static Comparator<Count> ascending(String key) {
    return switch (key) {
      case "filtered" -> Comparator.comparing(count -> !count.kept());
      case "count" -> Comparator.comparingInt(Count::count);
      case "value", "value.title" ->
          Comparator.comparing(count -> part(count, "title").toLowerCase(Locale.ROOT));
      case "value.link" -> Comparator.comparing(count -> part(count, "link"));
      default -> Comparator.comparing(Count::text);
    };
  }

  /** A part of an object; a string stands for all of its parts. */
  private static String part(Count count, String name) {
    Value part = count.value() instanceof Value.Struct(var parts) ? parts.get(name) : null;
    return part == null ? count.text() : part.text();
  }
}
