package dev.headstart.query.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a query asks for.
 *
 * @param head the index of the word that names the product wanted; -1 without words
 * @param kind the forms of that word that name a kind of thing which the site has; empty if none
 *     does
 * @param sale where it asks for reduced prices, if it does
 * @param codes its pieces, if it is a list of several codes
 * @param pairs the terms of neighbouring words written together, which show a phrase in a title
 * @param brands the terms of each of the site's brands that it names, joined by spaces
 * @param phrases the terms of each quoted phrase
 * @param normal the terms of the whole query joined by spaces, to compare with titles
 */
public record QueryPlan(
    List<Word> words,
    int head,
    List<Form> kind,
    List<Condition> conditions,
    @Nullable Span sale,
    List<String> codes,
    List<String> pairs,
    List<String> brands,
    List<Exclusion> exclusions,
    List<List<String>> phrases,
    @Nullable PriceLimit price,
    String normal,
    Wording wording) {
  /** How far the query's meaning can be trusted. */
  public enum Wording {
    /** Words of the site or of the language. */
    ORDINARY,
    /** Such words in a sentence, which tells of a need rather than naming a product. */
    DESCRIPTIVE,
    /** Some word is known to neither. */
    UNUSUAL,
    /** In a language without a dictionary here, with a word that shows that it is not nonsense. */
    FOREIGN,
    /** In such a language, with no such word. */
    FOREIGN_UNKNOWN,
    /** English words on a site of such a language, most of whose products use other words. */
    ENGLISH_ABROAD,
    /** Only codes, numbers or random letters, which a model finds close to any other code. */
    MEANINGLESS;

    /** Models understand other languages less well than English, so their words count for more. */
    public boolean isForeign() {
      return this == FOREIGN || this == FOREIGN_UNKNOWN || this == ENGLISH_ABROAD;
    }
  }

  public QueryPlan {
    words = List.copyOf(words);
    kind = List.copyOf(kind);
    conditions = List.copyOf(conditions);
    codes = List.copyOf(codes);
    pairs = List.copyOf(pairs);
    brands = List.copyOf(brands);
    exclusions = List.copyOf(exclusions);
    phrases = phrases.stream().map(List::copyOf).toList();
  }
}
