package dev.headstart.search.layers;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.PropertyNamingStrategies.LowerCamelCaseStrategy;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import dev.headstart.model.search.SearchResult;
import dev.headstart.query.QueryExplanation;
import dev.headstart.search.SearchSession;
import dev.headstart.storefront.body.ListingBody;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code _meta} of a response. Empty parts are left out, and so is the whole if all are. */
@JsonNaming(LowerCamelCaseStrategy.class)
record Meta(
    @Nullable String correctedQuery,
    List<QueryExplanation.Read> conditions,
    @Nullable Redirect redirect,
    @Nullable String currency,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean imageSearch,
    Map<String, String> facetLabels,
    @Nullable Explanation explain) {
  private static final Meta NOTHING = new Meta(null, List.of(), null, null, false, Map.of(), null);

  record Redirect(String url) {}

  record Explanation(
      @Nullable QueryExplanation query,
      @JsonInclude(JsonInclude.Include.ALWAYS) List<String> rules) {}

  static Meta of(
      SearchSession session,
      ListingBody body,
      SearchResult result,
      Map<String, String> facetLabels) {
    return new Meta(
        result.correctedQuery(),
        session.conditions(),
        result.redirect() == null ? null : new Redirect(result.redirect()),
        session.settings().currency(),
        session.settings().hasImageModel(),
        facetLabels,
        body.explain() ? new Explanation(session.explain().orElse(null), result.rules()) : null);
  }

  void writeTo(JsonGenerator json) throws IOException {
    if (!equals(NOTHING)) {
      json.writeObjectField("_meta", this);
    }
  }
}
