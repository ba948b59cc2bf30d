package dev.headstart.model.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page of a match set, and its counts.
 *
 * @param cards the page in place of {@code hits}, for a caller who gave a style to write them in
 * @param facets one for each facet requested, in the same order
 * @param correctedQuery what was searched for, when spelling changed the query
 * @param redirect where a rule sends this query; the results are still worked out
 * @param rules ids of the rules that applied
 */
public record SearchResult(
    int total,
    List<Hit> hits,
    List<String> cards,
    List<Facet> facets,
    @Nullable String correctedQuery,
    @Nullable String redirect,
    List<String> rules) {}
