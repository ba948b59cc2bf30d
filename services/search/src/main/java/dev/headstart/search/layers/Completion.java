package dev.headstart.search.layers;

import static java.util.Objects.requireNonNullElse;

import dev.headstart.engine.suggest.Suggestion;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.search.Subject;
import dev.headstart.platform.http.Call;
import dev.headstart.platform.http.QueryString;
import dev.headstart.platform.http.Reply;
import dev.headstart.search.JsonWriter;
import dev.headstart.search.SearchSession;
import dev.headstart.search.dialect.Typeahead;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call to autocomplete.
 *
 * @param typed absent when too little was typed to go by
 */
record Completion(@Nullable String typed, CompletionPreview preview) {
  private static final int SHORTEST = 2;
  private static final int LONGEST = 255;
  private static final int MOST_SUGGESTIONS = 10;

  static Completion read(Call call) {
    QueryString parameters = QueryString.parse(call.rawQuery());
    String typed = parameters.first("query").orElse("");
    InvalidInputException.check(
        typed.codePointCount(0, typed.length()) <= LONGEST,
        "query",
        "use at most " + LONGEST + " characters");
    return new Completion(
        typed.strip().codePoints().count() < SHORTEST ? null : typed,
        CompletionPreview.read(parameters));
  }

  Reply answer(SearchSession session) {
    String normalized =
        typed == null
            ? null
            : Suggestion.spelling(
                typed, session.settings().language(), session.catalogue().lexicon());
    String text = requireNonNullElse(normalized, "");
    List<Suggestion> suggestions = session.suggest(text, MOST_SUGGESTIONS);
    Subject.Query likeliest = text.isEmpty() ? null : Typeahead.of(text, suggestions).likeliest();
    JsonWriter previewed = preview.find(session, text, likeliest);
    return session.reply(
        json -> {
          json.writeStartObject();
          json.writeArrayFieldStart("matchedQueries");
          for (Suggestion suggestion : suggestions) {
            json.writeStartObject();
            json.writeStringField("query_text", suggestion.text());
            json.writeNumberField("num_searches", suggestion.searches());
            json.writeEndObject();
          }
          json.writeEndArray();
          json.writeStringField("originalQuery", typed);
          json.writeStringField("normalizedQuery", normalized);
          previewed.writeTo(json);
          json.writeEndObject();
        });
  }
}
