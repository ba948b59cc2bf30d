package dev.headstart.search.frosmo;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.f4b6a3.ulid.Ulid;
import dev.headstart.model.filter.Field;
import dev.headstart.model.filter.Filter;
import dev.headstart.model.search.Hit;
import dev.headstart.model.search.SearchRequest;
import dev.headstart.model.search.SearchRequestBuilder;
import dev.headstart.model.search.SearchResult;
import dev.headstart.model.search.Subject;
import dev.headstart.model.shopper.Shopper;
import dev.headstart.model.sort.Sort;
import dev.headstart.platform.http.Reply;
import dev.headstart.search.SearchSession;
import dev.headstart.search.dialect.FlatFields;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;

/** One call, translated to the engine's request and back. */
final class FrosmoSearch {
  private static final int DEFAULT_PER_PAGE = 10;
  private static final int MAX_PER_PAGE = 2000;
  private static final int MAX_PER_PAGE_WITH_FIELDS = 250;

  private final Parameters parameters;
  private final List<String> includeFields;
  private final int perPage;
  private final int page;
  private final Subject subject;

  /** Checks what can be checked without the catalogue. */
  FrosmoSearch(Parameters parameters) {
    this.parameters = parameters;
    includeFields =
        Arrays.stream(parameters.get("includeFields").orElse("").split(",", -1))
            .map(name -> name.strip().replaceFirst("^:", "").strip())
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    perPage = parameters.positive("perPage", DEFAULT_PER_PAGE);
    int most = includeFields.isEmpty() ? MAX_PER_PAGE : MAX_PER_PAGE_WITH_FIELDS;
    if (perPage > most) {
      throw Fault.PAGE_TOO_LARGE.raise(Integer.toString(most));
    }
    page = parameters.positive("page", 1);
    String query = parameters.get("q").orElse("").strip();
    if (!Subject.Query.fits(query)) {
      throw Fault.QUERY_TOO_LONG.raise(Integer.toString(Subject.Query.MAX_LENGTH));
    }
    subject =
        query.isEmpty() || query.equals("*") ? Subject.EVERYTHING : new Subject.Query(query, false);
  }

  Subject subject() {
    return subject;
  }

  Reply answer(SearchSession session) {
    var fields = new Fields(session.schema());
    Filter filter =
        parameters
            .get("filter")
            .filter(text -> !text.isBlank())
            .map(text -> Filters.translate(FilterParser.parse(text), fields))
            .orElse(Filter.EVERYTHING);
    List<Sort> sort =
        Sorts.of(
            parameters.get("sortBy").filter(text -> !text.isBlank()), session.settings(), fields);
    String visitor = parameters.get("cookieId").orElse(null);
    if (visitor == null && Sorts.uses(sort, Sort.Score.AFFINITY)) {
      throw Fault.MISSING.raise("cookieId");
    }
    SearchRequest request =
        SearchRequestBuilder.builder()
            .subject(subject)
            .filter(filter)
            .sort(sort)
            .offset((int) Math.min((page - 1L) * perPage, Integer.MAX_VALUE - MAX_PER_PAGE))
            .limit(perPage)
            .shopper(Shopper.of(visitor))
            .build();
    SearchResult result = session.search(request);
    session.record(request, result, Ulid.fast().toString());
    return session.finish(session.reply(json -> write(json, result, fields)));
  }

  private void write(JsonGenerator json, SearchResult result, Fields fields) throws IOException {
    json.writeStartObject();
    json.writeNumberField("found", result.total());
    json.writeArrayFieldStart("ids");
    for (Hit hit : result.hits()) {
      json.writeString(hit.product().id());
    }
    json.writeEndArray();
    json.writeArrayFieldStart("documents");
    var known = new LinkedHashMap<String, Field>();
    includeFields.forEach(
        name -> fields.find(name).ifPresent(info -> known.put(name, info.field())));
    for (Hit hit : includeFields.isEmpty() ? List.<Hit>of() : result.hits()) {
      ObjectNode document = JsonNodeFactory.instance.objectNode();
      known.forEach(
          (name, field) ->
              FlatFields.value(hit, field).ifPresent(value -> document.set(name, value.toJson())));
      json.writeTree(document);
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
