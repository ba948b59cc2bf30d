package dev.headstart.query.lexicon;

import dev.headstart.model.site.SiteSettings;
import dev.headstart.query.ranking.RankingConstants.Kinds;
import dev.headstart.query.text.Token;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The words of one site's catalogue at one moment. Immutable, and the same for the same products
 * whatever the order in which they came.
 */
public final class Lexicon {
  /** The lexicon of a site without products. */
  public static final Lexicon EMPTY = new LexiconBuilder(SiteSettings.DEFAULT).snapshot();

  /** In characters. A longer type, option or value is left out. */
  public static final int LONGEST_NAME = 100;

  /** Parts the pieces of a key. No term and no kept name holds it. */
  static final String SEPARATOR = "\0";

  /** Each is embedded once in a process, while the first query that needs it waits. */
  private static final int MOST_PRODUCT_TYPES = 256;

  private static final int MOST_OPTION_VALUES = 64;
  private static final int LONGEST_BRAND = 4;

  /** The tables of a lexicon. */
  record Tables(
      Counts words,
      Counts terms,
      Counts pairs,
      Counts brands,
      Counts types,
      Counts optionNames,
      Counts optionValues,
      Counts kinds,
      Counts titled,
      Counts own,
      Counts traits,
      Counts boilerplate) {
    Tables() {
      this(
          Vocabulary.newCounts(),
          new Counts(),
          new Counts(),
          new Counts(),
          new Counts(),
          new Counts(),
          new Counts(key -> key.substring(0, key.indexOf(SEPARATOR)).hashCode()),
          new Counts(),
          new Counts(),
          new Counts(),
          new Counts(),
          new Counts());
    }

    long checksum() {
      return Stream.of(
              words,
              terms,
              pairs,
              brands,
              types,
              optionNames,
              optionValues,
              kinds,
              titled,
              own,
              traits,
              boilerplate)
          .mapToLong(Counts::checksum)
          .reduce(0, (all, one) -> 31 * all + one);
    }

    Tables frozen() {
      return new Tables(
          words.frozen(),
          terms.frozen(),
          pairs.frozen(),
          brands.frozen(),
          types.frozen(),
          optionNames.frozen(),
          optionValues.frozen(),
          kinds.frozen(),
          titled.frozen(),
          own.frozen(),
          traits.frozen(),
          boilerplate.frozen());
    }
  }

  private final int size;
  private final Tables tables;
  private final long fingerprint;
  private volatile @Nullable List<String> productTypes;

  Lexicon(int size, Tables tables) {
    this.size = size;
    this.tables = tables;
    this.fingerprint = tables.checksum();
  }

  /** The same on every replica that has the same products, and almost surely not otherwise. */
  public long fingerprint() {
    return fingerprint;
  }

  /** How many products it was made from. */
  public int size() {
    return size;
  }

  /** The words as written, folded. A word in a title counts for more than one in a description. */
  public Vocabulary words() {
    return new Vocabulary(tables.words());
  }

  /** How common the words with this stem are; 0 when the site does not know it. */
  public int count(String term) {
    return tables.terms().get(term);
  }

  /** In how many products' names the second term directly follows the first. */
  public int pairCount(String first, String second) {
    return tables.pairs().get(first + SEPARATOR + second);
  }

  /** How many products are of the kind that this term names. A typed one counts several times. */
  public int kindCount(String term) {
    return tables.kinds().get(term);
  }

  /** Whether the term often enough says what a product is, where titles say it of the product. */
  public boolean namesKind(String term) {
    int count = kindCount(term);
    return count > 0 && count >= Kinds.SHARE_OF_TITLES * ownCount(term);
  }

  /** In how many products' titles the term stands. */
  public int titleCount(String term) {
    return tables.titled().get(term);
  }

  /** In how many of those it is said of the product itself, unlike the tablet of "Tablet Case". */
  public int ownCount(String term) {
    return tables.own().get(term);
  }

  /** Whether some product has a trait. Of measures, only the units are known. */
  public boolean hasTrait(String trait) {
    return tables.traits().get(trait) > 0;
  }

  /** Whether much of the term's use is in sentences that products of many kinds share. */
  public boolean isBoilerplate(String term) {
    int shared = tables.boilerplate().get(term);
    return shared > 0 && shared >= Kinds.BOILERPLATE_SHARE * count(term);
  }

  /** Whether a brand has exactly these terms, joined by spaces. */
  public boolean isBrand(String phrase) {
    return tables.brands().get(phrase) > 0;
  }

  /**
   * Where the longest brand that begins at {@code start} ends, exclusive; {@code start} if none
   * does.
   */
  public int brandEnd(List<Token> tokens, int start) {
    int found = start;
    var phrase = new StringJoiner(" ");
    for (int end = start; end < Math.min(tokens.size(), start + LONGEST_BRAND); end++) {
      found = isBrand(phrase.add(tokens.get(end).term()).toString()) ? end + 1 : found;
    }
    return found;
  }

  /** Whether this is the term of an option's name, such as size. */
  public boolean isOptionName(String term) {
    return tables.optionNames().get(term) > 0;
  }

  /** The most common option values that hold this term. */
  public List<OptionValue> optionValues(String term) {
    String prefix = term + SEPARATOR;
    var entries =
        tables.optionValues().shard(term.hashCode()).entrySet().stream()
            .filter(entry -> entry.getKey().startsWith(prefix));
    return Vocabulary.mostCommon(entries, MOST_OPTION_VALUES).stream()
        .map(key -> key.split(SEPARATOR, 3))
        .map(parts -> new OptionValue(parts[1], parts[2]))
        .toList();
  }

  /** The names of the most common product types. */
  public List<String> productTypes() {
    List<String> types = productTypes;
    if (types == null) {
      types = Vocabulary.mostCommon(tables.types().entries(), MOST_PRODUCT_TYPES);
      productTypes = types;
    }
    return types;
  }
}
