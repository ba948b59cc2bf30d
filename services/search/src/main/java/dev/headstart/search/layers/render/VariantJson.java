package dev.headstart.search.layers.render;

import dev.headstart.model.product.Image;
import dev.headstart.model.product.Price;
import dev.headstart.model.product.Product;
import dev.headstart.model.product.Value;
import dev.headstart.model.product.Variant;
import dev.headstart.model.site.SiteSettings;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One variant as the storefront API writes it. */
record VariantJson(Product product, Variant variant, int position, Presentation how) {
  private static final Shape<Map.Entry<String, String>> OPTION =
      new Shape<Map.Entry<String, String>>()
          .field("name", Map.Entry::getKey)
          .field("value", Map.Entry::getValue);

  private static final Shape<Map.Entry<String, Value>> METAFIELD =
      new Shape<Map.Entry<String, Value>>()
          .field("namespace", _ -> "custom")
          .field("key", Map.Entry::getKey)
          .field("value", Map.Entry::getValue);

  static final Shape<VariantJson> SHAPE =
      new Shape<VariantJson>()
          .field("id", it -> Wire.id(it.variant.id()))
          .field(
              "title", it -> it.variant.label().isEmpty() ? it.product.title() : it.variant.label())
          .field("sku", it -> it.variant.sku())
          .field("barcode", it -> it.variant.barcode())
          .field("position", VariantJson::position)
          .field("price", VariantJson::price)
          .field("compare_at_price", VariantJson::compareAtPrice)
          .field("available", it -> it.how.viewpoint().inStock(it.variant.offer()))
          .field("selected_options", it -> OPTION.each(it.variant.options().entrySet()))
          .field("featured_media", VariantJson::media)
          .field("metafields", it -> METAFIELD.each(it.variant.attributes().entrySet()))
          .field(
              "has_selling_plan",
              it -> ProductJson.isTrue(it.variant.attributes().get("has_selling_plan")))
          .field(
              "requires_selling_plan",
              it -> ProductJson.isTrue(it.variant.attributes().get("requires_selling_plan")))
          .field("inventory_quantity", it -> it.inventory(it.variant.offer().stock()))
          .field(
              "inventory_policy",
              it -> it.inventory(it.variant.offer().stock() == null ? "CONTINUE" : "DENY"))
          .field("inventory_levels", it -> it.inventory(it.variant.offer().storeStock()));

  private String price() {
    Price price = how.viewpoint().price(variant.offer());
    return Wire.price(price == null ? 0 : price.price());
  }

  private @Nullable String compareAtPrice() {
    Price price = how.viewpoint().price(variant.offer());
    return price == null || price.compareAtPrice() == null
        ? null
        : Wire.price(price.compareAtPrice());
  }

  private Shape.@Nullable Bound<Image> media() {
    String url = variant.imageUrl();
    for (Image image : product.images()) {
      if (url == null ? image.variantIds().contains(variant.id()) : image.url().equals(url)) {
        return MediaShapes.FEATURED.of(image);
      }
    }
    return url == null ? null : MediaShapes.FEATURED.of(Image.of(url));
  }

  private @Nullable Object inventory(@Nullable Object value) {
    SiteSettings settings = how.site().settings();
    return settings.showInventory() && !settings.hideStock() ? value : Shape.ABSENT;
  }
}
