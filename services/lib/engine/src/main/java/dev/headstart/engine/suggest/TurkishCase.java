package dev.headstart.engine.suggest;

import dev.headstart.query.lexicon.Lexicon;
import dev.headstart.query.text.TextAnalysis;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** In Turkish text, I becomes ı in a Turkish word and i in a foreign name. */
final class TurkishCase {
  static final String LANGUAGE = "tr";

  private static final int LONGEST_BRAND = 3;
  private static final Pattern WORD = Pattern.compile("\\p{L}+");
  private static final Pattern TURKISH_LETTER = Pattern.compile("[çÇğĞıİöÖşŞüÜ]");

  /**
   * What a Turkish word with ı hardly ever has: q, w or x, a pair such as ph, three consonants at
   * its start, or a vowel that is next to the ı or out of harmony with it.
   */
  private static final Pattern FOREIGN =
      Pattern.compile("(?i)[qwx]|[cpst]h|ck|^[^aeiou]{3}|ai|ia|[eou][^aeiou]*i|i[^aeiou]*[eou]");

  private TurkishCase() {}

  /** The text with no capital I left. A brand is foreign unless it has a Turkish letter. */
  static String settleCapitalI(String text, Lexicon lexicon) {
    if (text.indexOf('I') < 0) {
      return text;
    }
    List<MatchResult> words = WORD.matcher(text).results().toList();
    var settled = new StringBuilder(text);
    for (int at = 0; at < words.size(); at++) {
      MatchResult word = words.get(at);
      if (word.group().contains("I")) {
        boolean turkish =
            TURKISH_LETTER.matcher(word.group()).find()
                || !(FOREIGN.matcher(word.group()).find() || isInBrand(text, words, at, lexicon));
        settled.replace(word.start(), word.end(), word.group().replace('I', turkish ? 'ı' : 'i'));
      }
    }
    return settled.toString();
  }

  private static boolean isInBrand(String text, List<MatchResult> words, int at, Lexicon lexicon) {
    for (int first = Math.max(0, at - LONGEST_BRAND + 1); first <= at; first++) {
      for (int last = at; last < Math.min(words.size(), first + LONGEST_BRAND); last++) {
        String name = text.substring(words.get(first).start(), words.get(last).end());
        if (lexicon.isBrand(TextAnalysis.of(LANGUAGE).phrase(name))
            && !TURKISH_LETTER.matcher(name).find()) {
          return true;
        }
      }
    }
    return false;
  }
}
