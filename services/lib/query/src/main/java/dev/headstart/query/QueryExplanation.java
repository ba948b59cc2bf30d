package dev.headstart.query;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a query was read, for people. The APIs serve it as JSON when asked to explain.
 *
 * @param terms what is looked for, in order
 * @param excluded what the shopper ruled out
 * @param phrases quoted phrases, which must appear as written
 * @param related terms that the language model added
 * @param model the model that gave the query's meaning; absent when meaning plays no part
 */
public record QueryExplanation(
    String query,
    @Nullable String correctedQuery,
    List<Term> terms,
    List<String> excluded,
    List<String> phrases,
    @Nullable Double minPrice,
    @Nullable Double maxPrice,
    List<String> related,
    @Nullable String model) {
  /**
   * One thing looked for.
   *
   * @param role {@code word}, {@code number}, {@code code}, {@code brand}, {@code option}, {@code
   *     product_type} or {@code unknown}
   * @param alternatives synonyms, joined or split forms and completions that count as well
   */
  public record Term(String text, String role, List<String> alternatives) {}
}
