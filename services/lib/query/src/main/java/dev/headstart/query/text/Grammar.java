package dev.headstart.query.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The few classes of words that one language's titles and queries are read with. */
public final class Grammar {
  private static final Set<String> NOUN_FIRST = Set.of("es", "fr", "it");

  /** Classes whose words are ordinary ones too. */
  private static final Set<WordClass> LOOKED_FOR =
      EnumSet.of(WordClass.PRAISE, WordClass.NUMERAL, WordClass.OR_LESS, WordClass.OR_MORE);

  private final Map<String, Set<WordClass>> byWord = new HashMap<>();
  private final List<String> numerals = new ArrayList<>();
  private @Nullable String and;

  private final boolean nounFirst;

  Grammar(String language, UnaryOperator<String> stemmer) {
    nounFirst = NOUN_FIRST.contains(language);
    for (String line : WordFiles.lines("grammar/" + language + ".txt")) {
      int colon = line.indexOf(':');
      var wordClass = WordClass.valueOf(line.substring(0, colon).toUpperCase(Locale.ROOT));
      for (String word : WordFiles.words(TextAnalysis.fold(line.substring(colon + 1)))) {
        byWord
            .computeIfAbsent(
                inflects(wordClass) ? stemmer.apply(word) : word,
                _ -> EnumSet.noneOf(WordClass.class))
            .add(wordClass);
        if (wordClass == WordClass.NUMERAL) {
          numerals.add(word);
        }
        and = and == null && wordClass == WordClass.AND ? word : and;
      }
    }
  }

  /** Whether the token is a word of that class. */
  public boolean is(Token token, WordClass wordClass) {
    return token.isWord() && has(inflects(wordClass) ? token.term() : token.word(), wordClass);
  }

  /** Takes a stem for the classes of nouns and adjectives, and a whole word for the others. */
  public boolean has(String word, WordClass wordClass) {
    Set<WordClass> classes = byWord.get(word);
    return classes != null && classes.contains(wordClass);
  }

  /** Whether the token can say what a product is, unlike a number, a colour or an audience. */
  public boolean canName(Token token) {
    return token.isWord()
        && token.word().length() > 1
        && !is(token, WordClass.STOP)
        && !is(token, WordClass.COLOUR)
        && !is(token, WordClass.QUALIFIER);
  }

  /** Whether the token ends the part of a title or query that names the product. */
  public boolean leadsAside(Token token) {
    return is(token, WordClass.FOR) || is(token, WordClass.WITH) || is(token, WordClass.WITHOUT);
  }

  /**
   * Whether the token shapes a query, as "without" and "under" do, rather than being looked for.
   */
  public boolean steers(Token token) {
    return byWord.getOrDefault(token.word(), Set.of()).stream()
        .anyMatch(wordClass -> !inflects(wordClass) && !LOOKED_FOR.contains(wordClass));
  }

  /** Whether the language has word lists, without which the phrases of a title cannot be told. */
  public boolean knowsWordOrder() {
    return and != null;
  }

  /** Whether a name begins with its noun, as "lampe de bureau" does, rather than ending in it. */
  public boolean nounComesFirst() {
    return nounFirst;
  }

  public boolean isAccessory(Token token) {
    return token.isWord() && isAccessory(token.term());
  }

  public boolean isAccessory(String term) {
    return has(term, WordClass.ACCESSORY) || has(term, WordClass.HOLDER);
  }

  /** The words for one, two and so on, in order. */
  public List<String> numerals() {
    return Collections.unmodifiableList(numerals);
  }

  /** The word that {@code &} stands for. */
  @Nullable String and() {
    return and;
  }

  private static boolean inflects(WordClass wordClass) {
    return switch (wordClass) {
      case ACCESSORY, HOLDER, ACCESSORY_TYPE, QUALIFIER, COLOUR, COUNTED, AFTER_FREE -> true;
      default -> false;
    };
  }
}
