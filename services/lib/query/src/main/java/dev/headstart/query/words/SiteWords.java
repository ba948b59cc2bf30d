package dev.headstart.query.words;

import dev.headstart.model.site.SiteSettings;
import dev.headstart.query.lexicon.Lexicon;
import dev.headstart.query.text.Grammar;
import dev.headstart.query.text.TextAnalysis;
import dev.headstart.query.text.Token;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What one site knows about words: its language, its catalogue and its synonyms.
 *
 * @param takesEnglish whether it names a model, through which an English word can find products in
 *     another language
 */
public record SiteWords(
    TextAnalysis analysis,
    Lexicon lexicon,
    Thesaurus merchants,
    Thesaurus everyday,
    boolean takesEnglish) {
  private static final int SHORTEST_COMPOUND_PART = 4;
  private static final int SHORTEST_HEAD = 3;
  private static final int MOST_COMPOUNDS = 48;

  public static SiteWords of(SiteSettings settings, Lexicon lexicon) {
    return new SiteWords(
        TextAnalysis.of(settings.language()),
        lexicon,
        Thesaurus.merchants(settings),
        Thesaurus.everyday(settings),
        settings.namesModel());
  }

  public Grammar grammar() {
    return analysis.grammar();
  }

  /** Whether the word finds something, itself or through a synonym, or steers the search. */
  public boolean knows(Token token) {
    return lexicon.count(token.term()) > 0
        || !merchants.entries(token.term()).isEmpty()
        || leadsToCatalogue(token.term())
        || grammar().steers(token)
        || !inflections(token).isEmpty();
  }

  public boolean leadsToCatalogue(String term) {
    return everyday.entries(term).stream().anyMatch(this::inCatalogue);
  }

  public boolean inCatalogue(Thesaurus.Entry entry) {
    return entry.tokens().stream()
        .allMatch(token -> !token.isWord() || lexicon.count(token.term()) > 0);
  }

  /** Whether it is a real word or a well-known name, in a language whose words are known. */
  public boolean isCommon(Token token) {
    return isCommon(token.word())
        || (token.word().equals(token.term() + "s") && isCommon(token.term()));
  }

  public boolean isCommon(String word) {
    return isEnglish()
        ? EnglishWords.has(word) || everyday.words().count(word) > 0
        : takesEnglish && EnglishWords.has(word);
  }

  /** Whether it is an English word, and no mere name, on a site whose model translates it. */
  public boolean isEnglishAbroad(Token token) {
    return !isEnglish() && isCommon(token) && !EnglishWords.isName(token.word());
  }

  /** Whether it is among the most usual words of a language whose words are known. */
  public boolean isEveryday(String word) {
    return isEnglish() && (EnglishWords.isEveryday(word) || everyday.words().count(word) > 0);
  }

  /** Whether the language has it only as a name or an abbreviation. */
  public boolean isName(String word) {
    return isEnglish() && EnglishWords.isName(word);
  }

  /** The site's other forms of an English verb: paint, painted, painting. */
  public List<String> inflections(Token token) {
    if (!isEnglish() || token.word().length() < SHORTEST_COMPOUND_PART) {
      return List.of();
    }
    String root =
        token.word().endsWith("ed") || token.word().endsWith("ing")
            ? TextAnalysis.englishRoot(token.word())
            : token.term();
    String last = root.substring(root.length() - 1);
    Stream<String> stems =
        Stream.of(
            root, root + last, last.equals("e") ? root.substring(0, root.length() - 1) : root);
    return Stream.concat(
            Stream.of(root), stems.flatMap(stem -> Stream.of(stem + "ed", stem + "ing")))
        .filter(
            word ->
                !word.equals(token.term())
                    && lexicon.count(word) > 0
                    && TextAnalysis.englishRoot(word).equals(root))
        .distinct()
        .toList();
  }

  public boolean isEnglish() {
    return analysis.language().equals("en");
  }

  /** The terms of the site's words that hold this one, as Lederjacke holds Jacke. */
  public List<String> compounds(Token token) {
    boolean tooShort = token.word().length() < SHORTEST_COMPOUND_PART && !grammar().canName(token);
    return !analysis.writesCompounds() || tooShort || grammar().steers(token)
        ? List.of()
        : compounds(token.word(), token.term());
  }

  /** The same for a folded word and its stem. Reads the whole vocabulary. */
  public List<String> compounds(String part, String stem) {
    if (part.length() < SHORTEST_HEAD) {
      return List.of();
    }
    // Many words begin with any three letters by chance, and fewer end in them.
    boolean telling = part.length() >= SHORTEST_COMPOUND_PART;
    int shortest = Math.max(part.length(), SHORTEST_COMPOUND_PART) + SHORTEST_HEAD;
    Predicate<String> holds =
        word ->
            word.length() >= shortest
                && ((telling && word.startsWith(part))
                    || word.endsWith(part)
                    || (stem.length() >= SHORTEST_HEAD
                        && word.indexOf(stem, SHORTEST_HEAD) > 0
                        && analysis.stem(word).endsWith(stem)));
    return lexicon.words().matching(holds, MOST_COMPOUNDS).stream()
        .map(analysis::stem)
        .distinct()
        .toList();
  }

  /** Whether some word of the site's is these letters and another part. */
  public boolean beginsCompound(String part) {
    return lexicon.words().completions(part, MOST_COMPOUNDS).stream()
        .anyMatch(word -> word.length() >= part.length() + SHORTEST_HEAD);
  }
}
