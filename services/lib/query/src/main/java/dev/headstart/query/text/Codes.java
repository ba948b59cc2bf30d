package dev.headstart.query.text;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** SKUs, barcodes and model numbers, which are compared without their punctuation. */
public final class Codes {
  /** Longer codes are compared by their first so many characters. */
  private static final int LONGEST = 48;

  /** From this length, digits alone are a barcode, whose leading zeros depend on its format. */
  private static final int SHORTEST_BARCODE = 11;

  private static final int SHORTEST_ALL_DIGITS = 5;
  private static final Pattern PART = Pattern.compile("\\p{L}+|\\p{N}+");

  private Codes() {}

  /** Its letters and digits, in lower case. */
  public static String compact(String code) {
    var compact = new StringBuilder();
    String folded = TextAnalysis.fold(code);
    for (int i = 0; i < folded.length() && compact.length() < LONGEST; i++) {
      if (Character.isLetterOrDigit(folded.charAt(i))) {
        compact.append(folded.charAt(i));
      }
    }
    return compact.toString();
  }

  /** The form in which two whole codes are equal. */
  public static String whole(String code) {
    String compact = compact(code);
    return compact.length() >= SHORTEST_BARCODE && isDigits(compact)
        ? compact.replaceFirst("^0+(?=.)", "")
        : compact;
  }

  /** Its runs of letters and its runs of digits. */
  public static List<String> parts(String code) {
    return PART.matcher(TextAnalysis.fold(code))
        .results()
        .map(java.util.regex.MatchResult::group)
        .toList();
  }

  public static boolean isDigits(String text) {
    return !text.isEmpty() && Numerals.digitsEnd(text, 0) == text.length();
  }

  /** The end, exclusive, of the tokens from {@code start} that no space parts. */
  public static int tiedEnd(List<Token> tokens, int start) {
    int end = start + 1;
    while (end < tokens.size()
        && tokens.get(end).gap() == Token.Gap.TIED
        && tokens.get(end).kind() != Token.Kind.CHARACTER
        && tokens.get(end).kind() != Token.Kind.SYMBOL
        && tokens.get(start).kind() != Token.Kind.CHARACTER) {
      end++;
    }
    return end;
  }

  /**
   * The one term of several tied tokens, such as {@code kt4410b} or {@code wifi}. Null for a few
   * digits, since 1-2 is not 12.
   */
  public static @Nullable String tiedTerm(TextAnalysis analysis, String text, List<Token> tied) {
    String compact = compact(text.substring(tied.getFirst().start(), tied.getLast().end()));
    if (tied.stream().allMatch(Token::isWord)) {
      return analysis.stem(compact);
    }
    boolean quantities =
        tied.stream()
            .allMatch(
                token -> token.kind() == Token.Kind.NUMBER || token.kind() == Token.Kind.MEASURE);
    return quantities && compact.chars().filter(Character::isDigit).count() < SHORTEST_ALL_DIGITS
        ? null
        : compact;
  }
}
