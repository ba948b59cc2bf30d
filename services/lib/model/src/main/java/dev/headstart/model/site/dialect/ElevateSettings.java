package dev.headstart.model.site.dialect;

import static java.util.Objects.requireNonNullElse;

import dev.headstart.model.Frozen;
import dev.headstart.model.InvalidInputException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Settings of the Elevate API.
 *
 * @param privateKey the export's {@code Api-Key}; without one the export is closed
 * @param newnessDays what {@code newness default} means where the page does not say
 */
public record ElevateSettings(
    @Nullable String privateKey, Integer newnessDays, List<ElevatePage> pages) {
  public static final ElevateSettings DEFAULT = new ElevateSettings(null, 30, List.of());

  public ElevateSettings {
    InvalidInputException.check(
        privateKey == null || !privateKey.isBlank(), "private_key", "must not be blank");
    newnessDays = requireNonNullElse(newnessDays, 30);
    InvalidInputException.check(newnessDays >= 1, "newness_days", "must be 1 or more");
    pages = Frozen.list(pages);
    InvalidInputException.check(pages.size() <= 2000, "pages", "use at most 2000");
    var seen = new HashSet<String>();
    for (ElevatePage page : pages) {
      InvalidInputException.check(
          seen.add(ElevatePage.normalize(page.id())), "pages", page.id() + " appears twice");
    }
  }

  /** The saved page of this id, whatever its letter case and outer slashes. */
  public Optional<ElevatePage> page(String id) {
    String wanted = ElevatePage.normalize(id);
    return pages.stream()
        .filter(page -> ElevatePage.normalize(page.id()).equals(wanted))
        .findFirst();
  }
}
