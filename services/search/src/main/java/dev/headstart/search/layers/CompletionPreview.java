package dev.headstart.search.layers;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.filter.Field;
import dev.headstart.model.product.Category;
import dev.headstart.model.search.Facet;
import dev.headstart.model.search.FacetRequest;
import dev.headstart.model.search.Schema;
import dev.headstart.model.search.SearchRequestBuilder;
import dev.headstart.model.search.SearchResult;
import dev.headstart.model.search.Subject;
import dev.headstart.model.search.Viewpoint;
import dev.headstart.platform.http.QueryString;
import dev.headstart.search.JsonWriter;
import dev.headstart.search.SearchSession;
import dev.headstart.search.dialect.Typeahead;
import dev.headstart.search.layers.render.Pick;
import dev.headstart.search.layers.render.Presentation;
import dev.headstart.search.layers.render.Results;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The products and categories that a call to autocomplete asks for beside its queries.
 *
 * @param products how many; 0 for none
 * @param categories how many; 0 for none
 */
record CompletionPreview(int products, int categories, Pick attributes) {
  private static final int MOST = 20;
  private static final int MOST_ATTRIBUTES = 200;
  private static final int CATEGORIES_COUNTED = 200;

  private record Counted(Category category, int count) {}

  static CompletionPreview read(QueryString parameters) {
    int products = count(parameters, "products");
    List<String> attributes =
        parameters.all("attributes").stream()
            .flatMap(list -> Arrays.stream(list.split(",", -1)))
            .map(String::strip)
            .filter(path -> !path.isEmpty())
            .toList();
    InvalidInputException.check(
        attributes.size() <= MOST_ATTRIBUTES, "attributes", "use at most " + MOST_ATTRIBUTES);
    return new CompletionPreview(products, count(parameters, "categories"), Pick.of(attributes));
  }

  private static int count(QueryString parameters, String name) {
    String given = parameters.first(name).orElse("0");
    InvalidInputException.check(
        given.matches("[0-9]{1,2}") && Integer.parseInt(given) <= MOST,
        name,
        "use a whole number from 0 to " + MOST);
    return Integer.parseInt(given);
  }

  /**
   * Searches as execute would, and gives the writer of the response's further fields.
   *
   * @param query absent when too little was typed
   */
  JsonWriter find(SearchSession session, String typed, Subject.@Nullable Query query) {
    if (products == 0 && categories == 0) {
      return _ -> {};
    }
    // Execute lists nothing for a query that redirects.
    Optional<SearchResult> found =
        Optional.ofNullable(query)
            .map(subject -> search(session, subject))
            .filter(result -> result.redirect() == null);
    return json -> {
      json.writeStringField("resultsQuery", query == null ? null : query.text());
      json.writeNumberField("totalResults", found.map(SearchResult::total).orElse(0));
      if (products > 0) {
        Results.writeProducts(
            json,
            found.map(SearchResult::hits).orElse(List.of()),
            new Presentation(
                session.site(), session.schema(), Viewpoint.DEFAULT, attributes, false));
        json.writeStringField("currency", session.settings().currency());
      }
      if (categories > 0) {
        write(
            json,
            found
                .map(result -> best(result.facets().getFirst(), session.schema(), typed))
                .orElse(List.of()));
      }
    };
  }

  private SearchResult search(SearchSession session, Subject.Query query) {
    return session.search(
        SearchRequestBuilder.builder()
            .subject(query)
            .facets(
                categories == 0
                    ? List.of()
                    : List.of(FacetRequest.values(Field.Core.CATEGORY_PATH, CATEGORIES_COUNTED)))
            .limit(products)
            .build());
  }

  /** Those whose name begins as typed, then the narrowest ones; of each, the fullest first. */
  private List<Counted> best(Facet facet, Schema schema, String typed) {
    List<Counted> all =
        facet.values().stream()
            .flatMap(
                value ->
                    schema.category(Category.parse(value.text()).id()).stream()
                        .filter(category -> category.fullName().equalsIgnoreCase(value.text()))
                        .map(category -> new Counted(category, value.count())))
            .toList();
    Set<List<String>> parents =
        all.stream()
            .map(counted -> counted.category().path())
            .map(path -> path.subList(0, path.size() - 1))
            .collect(Collectors.toSet());
    return all.stream()
        .filter(counted -> isNamed(counted, typed) || !parents.contains(counted.category().path()))
        .sorted(
            Comparator.comparing((Counted counted) -> !isNamed(counted, typed))
                .thenComparing(counted -> -counted.count()))
        .limit(categories)
        .toList();
  }

  private static boolean isNamed(Counted counted, String typed) {
    return Typeahead.find(typed, counted.category().name()) >= 0;
  }

  private static void write(JsonGenerator json, List<Counted> categories) throws IOException {
    json.writeArrayFieldStart("categories");
    for (Counted counted : categories) {
      json.writeStartObject();
      json.writeStringField("id", counted.category().id());
      json.writeStringField("name", counted.category().name());
      json.writeStringField("full_name", counted.category().fullName());
      json.writeNumberField("count", counted.count());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
