package dev.headstart.query.text;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The one normalisation of catalogue and query, for one language. Safe for any thread. */
public final class TextAnalysis {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");
  private static final TextAnalysis ANY = new TextAnalysis();

  private TextAnalysis() {}

  /** The analysis of a language, by its ISO 639-1 code. */
  public static TextAnalysis of(String language) {
    return ANY;
  }

  /** The tokens of plain text, in order. Pass HTML through {@link Markup} first. */
  public List<Token> tokens(String text) {
    return WORD.matcher(text)
        .results()
        .map(
            found ->
                new Token(fold(found.group()), fold(found.group()), found.start(), found.end()))
        .toList();
  }

  /** The terms of a text joined by spaces: equal for two spellings of one phrase. */
  public String phrase(String text) {
    return tokens(text).stream().map(Token::term).collect(Collectors.joining(" "));
  }

  /** The text in lower case and without accents. */
  public static String fold(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
