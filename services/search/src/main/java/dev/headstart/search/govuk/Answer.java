package dev.headstart.search.govuk;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.f4b6a3.ulid.Ulid;
import dev.headstart.engine.suggest.Suggestion;
import dev.headstart.model.search.Facet;
import dev.headstart.model.search.SearchRequest;
import dev.headstart.model.search.SearchResult;
import dev.headstart.model.search.Subject;
import dev.headstart.model.sort.Sort;
import dev.headstart.query.text.TextAnalysis;
import dev.headstart.search.SearchSession;
import dev.headstart.search.dialect.LazyList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs a question and writes the response. */
final class Answer {
  private static final int COMPLETIONS = 8;

  private final SearchSession session;
  private final Question question;
  private final DocumentWriter documents;
  private final List<String> completions;

  /** Throws an {@link InvalidInputException} that lists every fault of the request. */
  Answer(SearchSession session, String rawQuery) {
    var fields = new Fields(session.schema());
    this.session = session;
    this.question = Question.read(rawQuery, fields);
    this.documents =
        new DocumentWriter(
            session.site().id(),
            fields,
            new Highlighter(TextAnalysis.of(session.settings().language()), sought(session)));
    this.completions =
        question.suggest().contains("autocomplete")
                && question.subject() instanceof Subject.Query query
            ? session.suggest(query.text(), COMPLETIONS).stream().map(Suggestion::text).toList()
            : List.of();
  }

  /** Queries that complete what was typed, the likeliest first. */
  List<String> completions() {
    return completions;
  }

  ObjectNode write() {
    SearchRequest request = question.request();
    SearchResult result = session.search(request);
    // A search box asks for completions and no results at every key, which is not yet a search.
    if (question.count() > 0 || !question.suggest().contains("autocomplete")) {
      session.record(request, result, Ulid.fast().toString());
    }
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    boolean scored = question.order().equals(Sort.RELEVANCE);
    json.putPOJO(
        "results",
        new LazyList<>(result.hits(), hit -> documents.result(hit, question.returned(), scored)));
    json.put("total", result.total())
        .put("start", question.start())
        .put("offset", question.start());
    writeFacets(json, result.facets());
    writeSpelling(json, result.correctedQuery());
    completions.forEach(json.putArray("suggested_autocomplete")::add);
    return json;
  }

  private void writeFacets(ObjectNode json, List<Facet> counted) {
    ObjectNode byName = json.putObject(question.aggregates() ? "aggregates" : "facets");
    var facets = new FacetWriter(question, session, documents);
    for (int i = 0; i < counted.size(); i++) {
      FacetSpec spec = question.facets().get(i);
      byName.set(spec.name(), facets.write(spec, counted.get(i)));
    }
    if (counted.isEmpty()) {
      json.putObject("aggregates");
    }
  }

  private void writeSpelling(ObjectNode json, @Nullable String corrected) {
    ArrayNode plain = json.putArray("spelling_suggestions");
    ArrayNode suggested = json.putArray("suggested_queries");
    if (corrected != null && question.subject() instanceof Subject.Query typed) {
      plain.add(corrected);
      if (question.suggest().contains("spelling_with_highlighting")) {
        suggested
            .addObject()
            .put("text", corrected)
            .put("highlighted", Highlighter.changes(typed.text(), corrected));
      } else {
        suggested.add(corrected);
      }
    }
  }

  /** What the query was read as: its words as corrected, their synonyms, and its phrases. */
  private static Stream<String> sought(SearchSession session) {
    return session.explain().stream()
        .flatMap(
            read ->
                Stream.concat(
                    read.phrases().stream(),
                    read.terms().stream()
                        .flatMap(
                            term ->
                                Stream.concat(
                                    Stream.of(term.text()), term.alternatives().stream()))));
  }
}
