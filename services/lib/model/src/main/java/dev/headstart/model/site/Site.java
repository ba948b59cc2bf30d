package dev.headstart.model.site;

import static java.util.Objects.requireNonNullElse;

import dev.headstart.model.InvalidInputException;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One shop.
 *
 * @param revision rises with every change to the site, and is never used twice for one id
 * @param retiringToken the token before the last rotation, while it still works
 */
@RecordBuilder
@RecordBuilder.Options(addClassRetainedGenerated = true)
public record Site(
    String id,
    long revision,
    SiteSettings settings,
    String storefrontToken,
    @Nullable RetiringToken retiringToken) {
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,99}");

  /** A storefront token that works until {@code expiresAt}. */
  public record RetiringToken(String token, Instant expiresAt) {}

  public Site {
    checkId(id);
    settings = requireNonNullElse(settings, SiteSettings.DEFAULT);
  }

  /** Site ids are safe in a path, a file name and a record key. */
  public static void checkId(String id) {
    InvalidInputException.check(
        ID.matcher(id).matches(),
        "site",
        "use up to 100 letters, digits, dots, hyphens and underscores, starting with a letter or digit");
  }
}
