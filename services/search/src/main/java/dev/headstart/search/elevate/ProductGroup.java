package dev.headstart.search.elevate;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One product in Elevate's form: a group that holds it alone. */
record ProductGroup(String key, int remaining, List<Card> products) {
  /** Elevate's product. */
  record Card(
      String key,
      String title,
      String brand,
      String link,
      String ticket,
      @Nullable String description,
      @Nullable Double rating,
      boolean inStock,
      PriceRange sellingPrice,
      PriceRange listPrice,
      ImageInfo imageInfo,
      Badges badges,
      Swatch swatch,
      @Nullable Map<String, List<Custom>> custom,
      List<VariantCard> variants) {}

  /** Elevate's variant. It has no prices where the catalogue has none. */
  record VariantCard(
      String key,
      String ticket,
      String link,
      @Nullable String size,
      @Nullable Double sellingPrice,
      @Nullable Double listPrice,
      long stockNumber,
      boolean inStock,
      List<Availability> availability,
      List<ListedPrice> prices,
      @Nullable Map<String, List<Custom>> custom) {}

  /** Both ends are absent for a product without a price. */
  record PriceRange(@Nullable Double min, @Nullable Double max) {}

  record ListedPrice(String id, double sellingPrice, double listPrice) {}

  record Availability(String channel, @Nullable String key, long stockNumber) {}

  record Custom(String id, String label) {}

  record ImageInfo(String effect, @Nullable String thumbnail, List<Picture> images) {}

  record Picture(@Nullable String alt, List<Source> sources) {}

  record Source(String url, @Nullable Integer width, @Nullable Integer height) {}

  record Badges(List<String> primary, List<String> secondary) {
    static final Badges NONE = new Badges(List.of(), List.of());
  }

  record Swatch(String type, List<String> colors) {
    static final Swatch MISSING = new Swatch("MISSING_COLORS", List.of());
  }
}
