package dev.headstart.query.text;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads whole numbers, decimals and fractions into one plain spelling. */
final class Numerals {
  /** A number, and where it ends in the text. */
  record Numeral(String value, int end) {}

  private static final Pattern FRACTION =
      Pattern.compile(
          "(?:([1-9]\\d?)(?: {1,2}|-))?([1-9]\\d?)/(2|3|4|8|16|32|64)(?![\\d/]|\\.\\d)");
  private static final int FRACTION_DECIMALS = 6;

  private final Pattern thousands;

  /** {@code grouping} is the character that parts thousands in the site's language. */
  Numerals(char grouping) {
    thousands =
        Pattern.compile(
            "([1-9]\\d{0,2}(?:[%s]\\d{3})+)(?:[.,](\\d{1,2}))?(?![.,]?\\d)".formatted(grouping));
  }

  static boolean isDigit(String text, int index) {
    return index >= 0
        && index < text.length()
        && text.charAt(index) >= '0'
        && text.charAt(index) <= '9';
  }

  /** Reads the number that starts with the digit or decimal point at {@code start}. */
  Numeral read(String text, int start) {
    int end = digitsEnd(text, start);
    String whole = text.substring(start, end);
    if (!isDigit(text, end + 1) && !text.startsWith("  ", end)) {
      return new Numeral(whole, end);
    }
    char mark = text.charAt(end);
    if (mark != '.' && mark != ',') {
      return requireNonNullElse(fraction(text, start), new Numeral(whole, end));
    }
    Matcher grouped = thousands.matcher(text).region(start, text.length());
    if (grouped.lookingAt()) {
      return new Numeral(
          decimal(grouped.group(1).replaceAll("\\D", ""), requireNonNullElse(grouped.group(2), "")),
          grouped.end());
    }
    int decimalsEnd = digitsEnd(text, end + 1);
    boolean list =
        mark == ','
            && ((text.startsWith(",", decimalsEnd) && isDigit(text, decimalsEnd + 1))
                || (text.startsWith(",", start - 1) && isDigit(text, start - 2)));
    return list
        ? new Numeral(whole, end)
        : new Numeral(decimal(whole, text.substring(end + 1, decimalsEnd)), decimalsEnd);
  }

  private static @Nullable Numeral fraction(String text, int start) {
    Matcher found = FRACTION.matcher(text).region(start, text.length());
    if (!found.lookingAt()) {
      return null;
    }
    var value =
        new BigDecimal(found.group(2))
            .divide(new BigDecimal(found.group(3)), FRACTION_DECIMALS, RoundingMode.HALF_UP);
    boolean countsPack = found.group(1) != null && text.startsWith("of ", start - "of ".length());
    if (value.compareTo(BigDecimal.ONE) >= 0 || countsPack) {
      return null;
    }
    return new Numeral(
        value
            .add(new BigDecimal(requireNonNullElse(found.group(1), "0")))
            .stripTrailingZeros()
            .toPlainString(),
        found.end());
  }

  private static String decimal(String whole, String decimals) {
    int kept = decimals.length();
    while (kept > 0 && decimals.charAt(kept - 1) == '0') {
      kept--;
    }
    return (whole.isEmpty() ? "0" : whole) + (kept == 0 ? "" : "." + decimals.substring(0, kept));
  }

  static int digitsEnd(String text, int start) {
    int end = start;
    while (isDigit(text, end)) {
      end++;
    }
    return end;
  }
}
