package dev.headstart.query;

import dev.headstart.model.InvalidInputException;
import dev.headstart.model.search.Subject;
import dev.headstart.model.site.Site;
import dev.headstart.query.embed.Models;
import dev.headstart.query.embed.QueryVector;
import dev.headstart.query.lexicon.Lexicon;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one function from a site and a query to a prepared query. Safe for any thread. */
public final class QueryPreparer {
  private final Models models;

  public QueryPreparer(Models models) {
    this.models = models;
  }

  /**
   * Reads and embeds a query, in about a millisecond on the caller's thread. Equal arguments give
   * equal results.
   *
   * @throws InvalidInputException when the query is longer than {@link Subject.Query#MAX_LENGTH}
   */
  public PreparedQuery prepare(Site site, Lexicon lexicon, String query, boolean asTyped) {
    return prepare(site, lexicon, query, asTyped, List.of());
  }

  /** The same, with the terms that a language model gave for this query. */
  public PreparedQuery prepare(
      Site site, Lexicon lexicon, String query, boolean asTyped, List<String> relatedTerms) {
    InvalidInputException.check(
        query.length() <= Subject.Query.MAX_LENGTH,
        "query",
        "is too long; use at most " + Subject.Query.MAX_LENGTH + " characters");
    return new PreparedQuery(
        site.id(),
        site.revision(),
        query,
        asTyped,
        null,
        models.embedQuery(site.settings(), query).orElse(null),
        models.embedVisualQuery(site.settings(), query).orElse(null));
  }

  /** Whether {@code prepared} was made for this site, revision, query and these models. */
  public boolean isValidFor(PreparedQuery prepared, Site site, String query, boolean asTyped) {
    return prepared.siteId().equals(site.id())
        && prepared.siteRevision() == site.revision()
        && prepared.query().equals(query)
        && prepared.asTyped() == asTyped
        && isFrom(prepared.meaning(), models.modelId(site.settings()))
        && isFrom(prepared.visual(), models.visualModelId(site.settings()));
  }

  private static boolean isFrom(@Nullable QueryVector vector, Optional<String> model) {
    return Optional.ofNullable(vector).map(QueryVector::model).equals(model);
  }
}
