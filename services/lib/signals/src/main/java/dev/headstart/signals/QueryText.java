package dev.headstart.signals;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The form in which queries are counted. */
final class QueryText {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Cntrl}\\p{Z}]+");

  private QueryText() {}

  /** Lower case with single spaces; empty for no query. */
  static String of(@Nullable String query) {
    return query == null
        ? ""
        : SPACES.matcher(query).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
  }
}
