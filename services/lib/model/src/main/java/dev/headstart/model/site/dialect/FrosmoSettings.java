package dev.headstart.model.site.dialect;

import dev.headstart.model.InvalidInputException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Settings of the Frosmo API. {@code defaultSort} is written like its {@code sortBy} parameter. */
public record FrosmoSettings(@Nullable String defaultSort) {
  private static final String KEY = " *[^, ][^,]{0,200}: *(?i:asc|desc) *";
  private static final Pattern SORT = Pattern.compile(KEY + "(," + KEY + "){0,2}");

  public FrosmoSettings {
    InvalidInputException.check(
        defaultSort == null || SORT.matcher(defaultSort).matches(),
        "default_sort",
        "must be one to three keys such as price:asc, with commas between them");
  }
}
