package dev.headstart.query.reading;

import dev.headstart.query.plan.QueryPlan;
import dev.headstart.query.text.Token;
import dev.headstart.query.text.WordClass;
import dev.headstart.query.words.EnglishWords;
import dev.headstart.query.words.SiteWords;
import dev.headstart.query.words.Thesaurus;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the text whose embedding stands for a query. */
final class MeaningText {
  private MeaningText() {}

  static QueryPlan.Wording wording(SiteWords site, List<Token> tokens) {
    if (IntStream.range(0, tokens.size())
        .noneMatch(i -> carriesMeaning(site, tokens.get(i)) && !isInCode(tokens, i))) {
      return QueryPlan.Wording.MEANINGLESS;
    }
    if (!site.isEnglish()) {
      if (tokens.stream()
          .filter(token -> carriesMeaning(site, token))
          .allMatch(site::isEnglishAbroad)) {
        return QueryPlan.Wording.ENGLISH_ABROAD;
      }
      return tokens.stream().anyMatch(token -> isRealWord(site, token))
          ? QueryPlan.Wording.FOREIGN
          : QueryPlan.Wording.FOREIGN_UNKNOWN;
    }
    boolean unusual =
        tokens.stream()
            .anyMatch(
                token ->
                    token.isWord()
                        && !site.knows(token)
                        && !site.isCommon(token)
                        && !isRandom(site, token));
    boolean sentence =
        tokens.size() > 2
            && tokens.stream().anyMatch(token -> site.grammar().is(token, WordClass.STOP));
    return unusual
        ? QueryPlan.Wording.UNUSUAL
        : sentence ? QueryPlan.Wording.DESCRIPTIVE : QueryPlan.Wording.ORDINARY;
  }

  /** The query in one spelling, so that case, accents, hyphens and units do not move its vector. */
  static String of(SiteWords site, String text, List<Token> tokens) {
    var plain = new StringBuilder();
    for (Token token : tokens) {
      if (isRandom(site, token)) {
        continue;
      }
      boolean runsOn = token.kind() == Token.Kind.CHARACTER && token.gap() == Token.Gap.TIED;
      plain.append(token.times() ? " x " : runsOn ? "" : " ");
      // A multilingual model tells words apart by their accents; the English ones drop them.
      String word =
          token.isWord() && !site.isEnglish()
              ? Normalizer.normalize(
                      text.substring(token.start(), token.end()), Normalizer.Form.NFC)
                  .toLowerCase(Locale.of(site.analysis().language()))
              : token.amount();
      plain.append(word).append(token.unit().isEmpty() ? "" : " " + token.unit());
    }
    return plain.toString().strip();
  }

  /**
   * The query with a synonym in place of a phrase, where the model cannot be expected to know that
   * they are one thing: the merchant said so, or the catalogue has only the other name.
   */
  static @Nullable String reworded(SiteWords site, String text, List<Token> tokens) {
    Stream<Thesaurus.Found> everyday =
        site.everyday().find(tokens).stream()
            .filter(
                found ->
                    tokens.subList(found.start(), found.end()).stream()
                        .anyMatch(
                            token -> token.isWord() && site.lexicon().count(token.term()) == 0))
            .map(
                found ->
                    new Thesaurus.Found(
                        found.start(),
                        found.end(),
                        found.entries().stream().filter(Thesaurus.Entry::mutual).toList()));
    return Stream.concat(site.merchants().find(tokens).stream(), everyday)
        .flatMap(
            found ->
                found.entries().stream()
                    .filter(site::inCatalogue)
                    .map(
                        entry ->
                            String.join(
                                    " ",
                                    of(site, text, tokens.subList(0, found.start())),
                                    entry.text(),
                                    of(site, text, tokens.subList(found.end(), tokens.size())))
                                .strip()))
        .findFirst()
        .orElse(null);
  }

  /** Hitting keys at random gives letters and kana, but no Chinese characters. */
  private static boolean isRealWord(SiteWords site, Token token) {
    return token.kind() == Token.Kind.CHARACTER
        ? Character.isIdeographic(token.word().codePointAt(0))
        : token.isWord()
            && carriesMeaning(site, token)
            && (site.knows(token) || site.isCommon(token));
  }

  private static boolean isInCode(List<Token> tokens, int index) {
    boolean after =
        index > 0 && tokens.get(index).gap() == Token.Gap.TIED && tokens.get(index - 1).hasDigits();
    boolean before =
        index + 1 < tokens.size()
            && tokens.get(index + 1).gap() == Token.Gap.TIED
            && tokens.get(index + 1).hasDigits();
    return tokens.get(index).isWord() && (after || before);
  }

  private static boolean carriesMeaning(SiteWords site, Token token) {
    boolean shortUnknown = token.word().length() <= 2 && !site.knows(token);
    return token.kind() == Token.Kind.CHARACTER
        || (token.isWord()
            && token.word().length() > 1
            && !shortUnknown
            && !site.grammar().is(token, WordClass.STOP)
            && !isRandom(site, token));
  }

  private static boolean isRandom(SiteWords site, Token token) {
    return token.isWord()
        && site.isEnglish()
        && !site.knows(token)
        && !site.isCommon(token)
        && EnglishWords.looksRandom(token.word());
  }
}
