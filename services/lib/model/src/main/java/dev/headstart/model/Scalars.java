package dev.headstart.model;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Pattern;

/** How text reads as a number or a time, the same way for catalogues and for filters. */
public final class Scalars {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
  private static final int DATE_LENGTH = "2031-05-04".length();
  private static final int LONGEST = 40;

  private Scalars() {}

  /** The finite decimal number that {@code text} spells, or NaN. */
  public static double number(String text) {
    // Most text is told from a number by its first character, at a fraction of the pattern's cost.
    if (text.isEmpty()
        || text.charAt(0) > '9'
        || text.length() > LONGEST
        || !NUMBER.matcher(text).matches()) {
      return Double.NaN;
    }
    double number = Double.parseDouble(text);
    return Double.isFinite(number) ? number : Double.NaN;
  }

  /** Reads an ISO date, with or without a time and an offset. UTC is assumed. */
  public static Optional<Instant> time(String text) {
    if (text.length() < DATE_LENGTH
        || text.length() > LONGEST
        || text.charAt(4) != '-'
        || text.charAt(7) != '-') {
      return Optional.empty();
    }
    try {
      if (text.length() == DATE_LENGTH) {
        return Optional.of(LocalDate.parse(text).atStartOfDay().toInstant(ZoneOffset.UTC));
      }
      var parsed =
          java.time.format.DateTimeFormatter.ISO_DATE_TIME.parseBest(
              text.replace(' ', 'T'), OffsetDateTime::from, LocalDateTime::from);
      return Optional.of(
          parsed instanceof LocalDateTime local
              ? local.toInstant(ZoneOffset.UTC)
              : Instant.from(parsed));
    } catch (DateTimeException notADate) {
      return Optional.empty();
    }
  }

  /** What {@code text} compares as: its number, else its time in Unix seconds, else NaN. */
  public static double magnitude(String text) {
    double number = number(text);
    return Double.isNaN(number)
        ? time(text).map(at -> (double) at.getEpochSecond()).orElse(Double.NaN)
        : number;
  }

  /** The shortest plain spelling of a finite number: {@code 280}, {@code 1.5}. */
  public static String format(double number) {
    return number == Math.rint(number) && Math.abs(number) < 1e15
        ? Long.toString((long) number)
        : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
