package dev.headstart.query;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a query was read, for people. The APIs serve it as JSON when asked to explain.
 *
 * @param kind the word that names the kind of thing wanted, if the site has that kind
 * @param conditions what else was read into it, in order
 * @param terms what is looked for, in order
 * @param excluded what the shopper ruled out
 * @param phrases quoted phrases, which must appear as written
 * @param related the kind, traits and terms that the language model added
 * @param productTypes the site's types that are nearest in meaning
 * @param model the model that gave the query's meaning; absent when the site has none
 */
public record QueryExplanation(
    String query,
    @Nullable String correctedQuery,
    @Nullable String kind,
    List<Read> conditions,
    List<Term> terms,
    List<String> excluded,
    List<String> phrases,
    @Nullable Double minPrice,
    @Nullable Double maxPrice,
    List<String> related,
    List<String> productTypes,
    @Nullable String model) {
  /**
   * One condition that was read into the query.
   *
   * @param type such as {@code colour}, {@code size} or {@code price}
   * @param text the words that said it
   * @param without the query to search for in order to drop it
   */
  public record Read(String type, String text, String without) {}

  /**
   * One thing looked for.
   *
   * @param role {@code word}, {@code accessory}, {@code brand}, {@code option}, {@code number},
   *     {@code code}, {@code condition} or {@code minor}
   * @param alternatives synonyms and completions that count as well
   */
  public record Term(String text, String role, List<String> alternatives) {}
}
