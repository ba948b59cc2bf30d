package dev.headstart.query;

import dev.headstart.query.embed.QueryVector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything about a query that does not depend on filters, sort or page. Immutable.
 *
 * @param query as the shopper typed it
 * @param correctedQuery what is searched for instead, when spelling changed it
 * @param meaning absent when the site has no text model
 * @param visual absent when the site has no visual model
 */
public record PreparedQuery(
    String siteId,
    long siteRevision,
    String query,
    boolean asTyped,
    @Nullable String correctedQuery,
    @Nullable QueryVector meaning,
    @Nullable QueryVector visual) {
  /** How the query was read. */
  public QueryExplanation explain() {
    return new QueryExplanation(
        query,
        correctedQuery,
        List.of(),
        List.of(),
        List.of(),
        null,
        null,
        List.of(),
        meaning == null ? null : meaning.model());
  }
}
