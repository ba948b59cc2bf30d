package dev.headstart.query.spelling;

import dev.headstart.query.lexicon.Lexicon;
import dev.headstart.query.ranking.RankingConstants.Spelling;
import dev.headstart.query.text.Token;
import dev.headstart.query.words.SiteWords;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Corrects the words that a site does not know, or has only as a seller's typo, to words that it
 * does know. Anything with a digit is left alone.
 */
public final class Speller {
  /** A query with more doubtful words than this is not a case of typos. */
  private static final int MOST_SUSPECTS = 8;

  private static final int SHORTEST = 3;
  private static final int SHORTEST_PLURAL = 8;

  /**
   * What should stand in place of a word.
   *
   * @param misspelt the terms under which some products have the same word, misspelt
   */
  public record Correction(String text, List<String> misspelt) {}

  private final SiteWords site;
  private final Lexicon lexicon;
  private final List<Token> tokens;
  private final Respellings respellings;
  private final SellersTypos sellersTypos;

  private Speller(SiteWords site, List<Token> tokens) {
    this.site = site;
    this.lexicon = site.lexicon();
    this.tokens = tokens;
    this.respellings = new Respellings(site);
    this.sellersTypos = new SellersTypos(site);
  }

  /** The correction of each misspelt token, in the order of the query. */
  public static Map<Token, Correction> corrections(SiteWords site, List<Token> tokens) {
    var speller = new Speller(site, tokens);
    var corrections = new LinkedHashMap<Token, Correction>();
    int suspects = 0;
    for (int i = 0; i < tokens.size() && suspects < MOST_SUSPECTS; i++) {
      Token token = tokens.get(i);
      if (speller.isSuspect(token)) {
        suspects++;
        speller.correct(i).ifPresent(correction -> corrections.put(token, correction));
      }
    }
    return corrections;
  }

  private boolean isSuspect(Token token) {
    if (!token.isWord() || token.word().length() < SHORTEST) {
      return false;
    }
    return lexicon.count(token.term()) > 0
        ? sellersTypos.isDoubtful(token.word(), token.term()) && !site.grammar().steers(token)
        : !site.knows(token) || (!site.isCommon(token) && !site.inflections(token).isEmpty());
  }

  private Optional<Correction> correct(int index) {
    Token token = tokens.get(index);
    Place place = Place.of(tokens, index);
    if (lexicon.count(token.term()) > 0) {
      return pastSellersTypo(token.word(), place).filter(_ -> !isBound(index) && !isInBrand(index));
    }
    if (isBound(index) || !site.compounds(token).isEmpty()) {
      return Optional.empty();
    }
    return guesses(token, place).stream()
        .max(Guess.LIKELIEST)
        .map(Guess::text)
        .map(
            text ->
                (text.contains(" ") ? Optional.<Correction>empty() : pastSellersTypo(text, place))
                    .orElse(new Correction(text, List.of())));
  }

  private Optional<Correction> pastSellersTypo(String word, Place place) {
    return sellersTypos
        .meant(word, place)
        .map(meant -> new Correction(meant, List.of(site.analysis().stem(word))));
  }

  private List<Guess> guesses(Token token, Place place) {
    String typed = token.word();
    if (site.knows(token)) {
      // It is built like a form of one of the site's verbs, as "driveing" is, and finds that.
      return respellings.within(Spelling.SLIP, typed, place).stream()
          .filter(guess -> guess.text().endsWith(typed.substring(typed.length() - 2)))
          .toList();
    }
    var splits = new Splits(site, respellings);
    var guesses = new ArrayList<Guess>();
    splits.exact(typed).ifPresent(guesses::add);
    if (site.isCommon(token)) {
      // A shop that sells no boats should not answer with coats.
      guesses.addAll(respellings.within(Spelling.BLUNDER, typed, place));
      guesses.removeIf(guess -> !guess.supported());
      return guesses;
    }
    guesses.addAll(respellings.of(typed, place));
    if (guesses.isEmpty()
        && site.isEnglish()
        && typed.equals(token.term() + "s")
        && typed.length() >= SHORTEST_PLURAL) {
      // The catalogue may have the word only in the singular.
      guesses.addAll(respellings.of(token.term(), place));
    }
    guesses.addAll(splits.withTypo(typed));
    guesses.addAll(new Transliterations(site, respellings).of(token, place));
    Compounds.split(site, typed).ifPresent(guesses::add);
    return guesses;
  }

  private boolean isInBrand(int index) {
    return IntStream.rangeClosed(0, index)
        .anyMatch(start -> lexicon.brandEnd(tokens, start) > index);
  }

  private boolean isBound(int index) {
    return areBound(index - 1, index) || areBound(index, index + 1);
  }

  /** Whether two tokens are parts of one code, of one word of the site's, or of one synonym. */
  private boolean areBound(int first, int second) {
    if (first < 0 || second >= tokens.size()) {
      return false;
    }
    Token left = tokens.get(first);
    Token right = tokens.get(second);
    String joined = site.analysis().joined(left, right);
    return (right.gap() == Token.Gap.TIED && (left.hasDigits() || right.hasDigits()))
        || (joined != null && lexicon.count(joined) > 0)
        || hasSynonym(first, second);
  }

  private boolean hasSynonym(int first, int second) {
    return Stream.of(site.merchants(), site.everyday())
        .flatMap(thesaurus -> thesaurus.find(tokens).stream())
        .anyMatch(
            found ->
                found.start() <= first
                    && found.end() > second
                    && found.entries().stream().anyMatch(site::inCatalogue));
  }
}
