package dev.headstart.search.layers;

import static java.util.Objects.requireNonNullElse;

import dev.headstart.engine.suggest.Suggestion;
import dev.headstart.model.InvalidInputException;
import dev.headstart.platform.http.Call;
import dev.headstart.platform.http.QueryString;
import dev.headstart.platform.http.Reply;
import dev.headstart.search.JsonBody;
import dev.headstart.search.SearchSession;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A call to autocomplete.
 *
 * @param typed absent when too little was typed to go by
 */
record Completion(@Nullable String typed) {
  private static final int SHORTEST = 2;
  private static final int LONGEST = 255;
  private static final int MOST_SUGGESTIONS = 10;
  private static final Pattern SPACE = Pattern.compile("\\s+");

  static Completion read(Call call) {
    String typed = QueryString.parse(call.rawQuery()).first("query").orElse("");
    InvalidInputException.check(
        typed.codePointCount(0, typed.length()) <= LONGEST,
        "query",
        "use at most " + LONGEST + " characters");
    return new Completion(typed.strip().codePoints().count() < SHORTEST ? null : typed);
  }

  Reply answer(SearchSession session) {
    String normalized =
        typed == null
            ? null
            : SPACE.matcher(typed.strip()).replaceAll(" ").toLowerCase(Locale.ROOT);
    List<Suggestion> suggestions =
        session.suggest(requireNonNullElse(normalized, ""), MOST_SUGGESTIONS);
    return Reply.json(
        200,
        JsonBody.write(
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
              json.writeEndObject();
            }));
  }
}
