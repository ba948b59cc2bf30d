package dev.headstart.model.search;

import dev.headstart.model.filter.Field;
import java.util.List;

/**
 * Asks for one field's counts.
 *
 * @param limit how many of the most frequent values to return; 0 for the numeric bounds alone
 * @param multiSelect leave out the request's selections on this field
 * @param keep values to return whatever their count, even 0
 * @param edges ascending bucket edges; empty for no buckets
 */
public record FacetRequest(Field field, int limit, boolean multiSelect, List<String> keep, List<Double> edges) {
  public FacetRequest {
    keep = List.copyOf(keep);
    edges = List.copyOf(edges);
  }

  /** The most frequent values under every filter. */
  public static FacetRequest values(Field field, int limit) {
    return new FacetRequest(field, limit, false, List.of(), List.of());
  }
}
