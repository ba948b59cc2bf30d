package dev.headstart.search.govuk;

import dev.headstart.model.InvalidInputException;
import dev.headstart.model.filter.Field.Core;
import dev.headstart.model.search.SearchRequest;
import dev.headstart.model.search.SearchRequestBuilder;
import dev.headstart.model.search.Subject;
import dev.headstart.model.sort.Sort;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A request that has been read whole and found valid.
 *
 * @param aggregates whether it spells its facets {@code aggregate_}
 * @param suggest the kinds of suggestion that it asks for
 */
record Question(
    Subject subject,
    int start,
    int count,
    Sort order,
    List<String> returned,
    Filters filters,
    List<FacetSpec> facets,
    boolean aggregates,
    List<String> suggest) {
  static final Sort BY_POPULARITY = new Sort.ByField(Core.POPULARITY, true);

  private static final int DEFAULT_COUNT = 10;
  static final int MAX_COUNT = 1500;
  private static final int MAX_START = 900_000;
  private static final Pattern FACET = Pattern.compile("(facet|aggregate)_(.*)", Pattern.DOTALL);

  /** These switch on experiments and diagnostics of GOV.UK's own, or defeat its cache. */
  private static final List<String> WITHOUT_EFFECT =
      List.of("c", "debug", "ab_tests", "boost_fields");

  /** The text query of a request that has not been checked yet, if it has a usable one. */
  static Optional<Subject.Query> query(Parameters parameters) {
    return Optional.of(text(parameters.all("q").stream().findFirst()))
        .filter(text -> !text.isEmpty())
        .map(text -> new Subject.Query(text, false));
  }

  /** Throws an {@link InvalidInputException} that lists every fault. */
  static Question read(String rawQuery, Fields fields) {
    var faults = new ArrayList<String>();
    Parameters parameters = Parameters.ofQuery(rawQuery, faults);
    String text = text(parameters.once("q"));
    if (!parameters.isUnicode("q")) {
      faults.add("Invalid unicode in query");
    }
    int start = parameters.count("start", 0);
    if (start > MAX_START) {
      faults.add("Maximum result set start point (as specified in 'start') is " + MAX_START);
    }
    int count = parameters.count("count", DEFAULT_COUNT);
    if (count > MAX_COUNT) {
      faults.add("Maximum result set size (as specified in 'count') is " + MAX_COUNT);
    }
    Sort order =
        parameters
            .once("order")
            .map(given -> order(given, parameters, fields))
            .orElse(text.isEmpty() ? BY_POPULARITY : Sort.RELEVANCE);
    List<String> returned = parameters.list("fields", ",");
    fields.checkReturnable(returned, parameters, "");
    var filters = new Filters(parameters, fields);
    var spellings = new HashSet<String>();
    List<FacetSpec> facets = facets(parameters, fields, spellings);
    List<String> suggest = parameters.list("suggest", ",");
    List<String> unexpected =
        parameters.unused().stream()
            .filter(name -> !WITHOUT_EFFECT.contains(name) && !name.equals("search_id"))
            .toList();
    if (!unexpected.isEmpty()) {
      faults.add("Unexpected parameters: " + String.join(", ", unexpected));
    }
    InvalidInputException.check(faults.isEmpty(), "", String.join(". ", faults));
    return new Question(
        text.isEmpty() ? Subject.EVERYTHING : new Subject.Query(text, false),
        start,
        count,
        order,
        returned.isEmpty() ? Fields.DEFAULT : returned,
        filters,
        facets,
        spellings.contains("aggregate"),
        suggest);
  }

  SearchRequest request() {
    return SearchRequestBuilder.builder()
        .subject(subject)
        .scope(SearchRequest.Scope.ALL)
        .selections(filters.selections())
        .facets(
            facets.stream()
                .map(facet -> facet.request(filters.selected(facet.info().field())))
                .toList())
        .sort(List.of(order))
        .offset(start)
        .limit(count)
        .build();
  }

  /** A text too long to be a query is cut, after a whole word if it has a space. */
  private static String text(Optional<String> given) {
    String text = Normalizer.normalize(given.orElse(""), Normalizer.Form.NFKC).strip();
    if (Subject.Query.fits(text)) {
      return text;
    }
    int end = text.offsetByCodePoints(0, Subject.Query.MAX_LENGTH);
    int space = text.lastIndexOf(' ', end);
    return text.substring(0, space > 0 ? space : end).strip();
  }

  private static Sort order(String given, Parameters parameters, Fields fields) {
    boolean descending = given.startsWith("-");
    String name = descending ? given.substring(1) : given;
    return fields
        .sortable(name)
        .<Sort>map(field -> new Sort.ByField(field, descending))
        .orElseGet(
            () -> {
              parameters.fault("\"" + name + "\" is not a valid sort field");
              return Sort.RELEVANCE;
            });
  }

  private static List<FacetSpec> facets(
      Parameters parameters, Fields fields, Set<String> spellings) {
    var facets = new ArrayList<FacetSpec>();
    for (String parameter : parameters.names()) {
      var parts = FACET.matcher(parameter);
      if (!parts.matches()) {
        continue;
      }
      if (spellings.add(parts.group(1)) && spellings.size() > 1) {
        parameters.fault(
            "aggregates can not be used in conjuction with facets, please switch to using aggregates as facets are deprecated.");
      }
      String name = parts.group(2);
      String text = parameters.once(parameter).orElseThrow();
      fields
          .countable(name)
          .ifPresentOrElse(
              info -> facets.add(FacetSpec.read(name, info, text, parameters, fields)),
              () -> parameters.fault("\"" + name + "\" is not a valid aggregate field"));
    }
    return facets;
  }
}
