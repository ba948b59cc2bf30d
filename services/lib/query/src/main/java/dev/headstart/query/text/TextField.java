package dev.headstart.query.text;

import dev.headstart.model.InvalidInputException;
import dev.headstart.model.site.SiteSettings;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The parts of a product that words are looked for in, each with its default weight. */
public enum TextField {
  TITLE(3),
  BRAND(2),
  PRODUCT_TYPE(2),
  CATEGORIES(1.5),
  TAGS(1),
  OPTIONS(1.5),
  SKU(3),
  ATTRIBUTES(0.3),
  DESCRIPTION(2);

  private final double defaultWeight;

  TextField(double defaultWeight) {
    this.defaultWeight = defaultWeight;
  }

  /** Its name in the setting {@code field_weights}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it says what the product is, rather than telling about it. */
  public boolean isName() {
    return this != ATTRIBUTES && this != DESCRIPTION;
  }

  /** Its weight on a site. At 0 the field is not searched. */
  public double weight(SiteSettings settings) {
    return settings.fieldWeights().getOrDefault(key(), defaultWeight);
  }

  /** Throws {@link InvalidInputException} unless every name is a field's. */
  public static void check(Map<String, Double> weights) {
    List<String> keys = Stream.of(values()).map(TextField::key).toList();
    weights
        .keySet()
        .forEach(
            name ->
                InvalidInputException.check(
                    keys.contains(name),
                    "field_weights." + name,
                    "is not a known field; use one of " + keys));
  }
}
