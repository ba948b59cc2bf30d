package dev.headstart.query.embed;

import dev.headstart.model.site.SiteSettings;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** A site setting that names a model, and the kinds of model that it takes. */
enum ModelSetting {
  MODEL,
  VISUAL_MODEL,
  IMAGE_MODEL;

  /** The name that the site gives, unless that switches the model off. */
  Optional<String> named(SiteSettings settings) {
    return Optional.ofNullable(
            switch (this) {
              case MODEL -> settings.model();
              case VISUAL_MODEL -> settings.visualModel();
              case IMAGE_MODEL -> settings.imageModel();
            })
        .filter(name -> !name.equals(SiteSettings.NO_MODEL));
  }

  Set<ModelKind> kinds() {
    return switch (this) {
      case MODEL -> Set.of(ModelKind.TEXT);
      case VISUAL_MODEL -> Set.of(ModelKind.TEXT, ModelKind.IMAGE);
      case IMAGE_MODEL -> Set.of(ModelKind.IMAGE);
    };
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
