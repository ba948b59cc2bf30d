package dev.headstart.engine.suggest;

import dev.headstart.query.lexicon.Lexicon;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A query to offer a shopper.
 *
 * @param searches how many visitors searched for it; 0 for a phrase from the catalogue
 */
public record Suggestion(String text, int searches) {
  private static final Pattern SPACE = Pattern.compile("[\\s\\u00a0®™©]+");

  /**
   * A text as suggestions are written: with single spaces, and in the lower case of the language.
   */
  public static String spelling(String text, String language, Lexicon lexicon) {
    String settled =
        language.equals(TurkishCase.LANGUAGE) ? TurkishCase.settleCapitalI(text, lexicon) : text;
    // Other languages would make the dot of İ a mark of its own.
    return SPACE
        .matcher(settled.replace('İ', 'i'))
        .replaceAll(" ")
        .strip()
        .toLowerCase(Locale.of(language));
  }
}
