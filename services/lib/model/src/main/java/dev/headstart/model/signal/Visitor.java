package dev.headstart.model.signal;

import dev.headstart.model.Frozen;
import java.util.List;
import java.util.Map;

/**
 * What is known of one visitor. Lists have the newest first.
 *
 * @param interest how much the visitor did with each product, by id; affinity follows from it
 */
public record Visitor(
    Map<String, Double> interest,
    List<String> recentSearches,
    List<String> recentProducts,
    List<String> favorites) {
  public static final Visitor UNKNOWN = new Visitor(Map.of(), List.of(), List.of(), List.of());

  public Visitor {
    interest = Frozen.map(interest);
    recentSearches = Frozen.list(recentSearches);
    recentProducts = Frozen.list(recentProducts);
    favorites = Frozen.list(favorites);
  }
}
