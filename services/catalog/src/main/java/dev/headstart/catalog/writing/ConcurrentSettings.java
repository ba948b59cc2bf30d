package dev.headstart.catalog.writing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.headstart.model.Json;
import dev.headstart.model.site.SiteSettings;
import java.util.Map;
import java.util.stream.Stream;

/** Tells which settings were changed since an import arrived, and so win over an export's. */
final class ConcurrentSettings {
  /** What the settings would be if nothing had arrived after the import. */
  private SiteSettings undisturbed;

  private boolean allReplaced;

  ConcurrentSettings(SiteSettings atArrival) {
    undisturbed = atArrival;
  }

  /** An import that arrived earlier changed the settings, which this one may overwrite. */
  synchronized void earlierImport(SiteSettings before, SiteSettings after) {
    undisturbed = withChanges(undisturbed, before, after);
  }

  /** An import that arrived later brought settings of its own. */
  synchronized void laterImport() {
    allReplaced = true;
  }

  synchronized SiteSettings resolve(SiteSettings fromFile, SiteSettings live) {
    return allReplaced ? live : withChanges(fromFile, undisturbed, live);
  }

  /** {@code settings}, with each setting that differs from {@code before} as in {@code after}. */
  private static SiteSettings withChanges(
      SiteSettings settings, SiteSettings before, SiteSettings after) {
    ObjectNode result = Json.MAPPER.valueToTree(settings);
    ObjectNode old = Json.MAPPER.valueToTree(before);
    ObjectNode changed = Json.MAPPER.valueToTree(after);
    Stream.concat(old.propertyStream(), changed.propertyStream())
        .map(Map.Entry::getKey)
        .filter(name -> !old.path(name).equals(changed.path(name)))
        .forEach(
            name -> {
              result.remove(name);
              changed.optional(name).ifPresent(value -> result.set(name, value));
            });
    return Json.parse(result, SiteSettings.class);
  }
}
