package dev.headstart.search.govuk;

import static java.util.Objects.requireNonNullElse;

import dev.headstart.model.filter.Field;
import dev.headstart.model.filter.Filter;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads {@code from:X,to:Y}. */
final class DateRange {
  /** A plus that was not encoded arrives as a space. */
  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{4}-\\d\\d-\\d\\d)(?:[ T](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?))?(Z|[-+ ]\\d\\d(?::?\\d\\d)?)?");

  private static final LocalTime END_OF_DAY = LocalTime.of(23, 59, 59);

  private DateRange() {}

  /** Both ends are included. Faults go to {@code parameters}. */
  static Filter read(String text, String name, Field field, Parameters parameters) {
    double from = Double.NEGATIVE_INFINITY;
    double to = Double.POSITIVE_INFINITY;
    for (String part : text.split(",", -1)) {
      String[] keyAndValue = part.split(":", 2);
      String key = keyAndValue[0].strip();
      String value = keyAndValue.length > 1 ? keyAndValue[1] : "";
      if (!key.equals("from") && !key.equals("to")) {
        parameters.fault(
            "Invalid date filter parameter \"" + key + ":\" (expected \"from:\" or \"to:\")");
        continue;
      }
      Long seconds = seconds(value.strip(), key.equals("to") ? END_OF_DAY : LocalTime.MIDNIGHT);
      if (seconds == null) {
        parameters.fault(
            "Invalid \""
                + key
                + "\" value \""
                + value
                + "\" for parameter \""
                + name
                + "\" (expected ISO8601 date)");
      } else if (key.equals("to")) {
        to = seconds.doubleValue();
      } else {
        from = seconds.doubleValue();
      }
    }
    return new Filter.Range(field, from, to);
  }

  private static @Nullable Long seconds(String text, LocalTime usualTime) {
    var date = DATE.matcher(text);
    if (!date.matches()) {
      return null;
    }
    try {
      LocalTime time = date.group(2) == null ? usualTime : LocalTime.parse(date.group(2));
      return LocalDate.parse(date.group(1))
          .atTime(time)
          .toEpochSecond(ZoneOffset.of(requireNonNullElse(date.group(3), "Z").replace(' ', '+')));
    } catch (DateTimeException noSuchTime) {
      return null;
    }
  }
}
