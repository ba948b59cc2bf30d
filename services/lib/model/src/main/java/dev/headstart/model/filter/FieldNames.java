package dev.headstart.model.filter;

import dev.headstart.model.filter.Field.Core;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The names of fields in the storefront API and in site settings. */
public final class FieldNames {
  public static final String OPTION_PREFIX = "options.";
  public static final String ATTRIBUTE_PREFIX = "metafields.custom.";

  private static final List<String> ATTRIBUTE_PREFIXES =
      List.of(ATTRIBUTE_PREFIX, "variants." + ATTRIBUTE_PREFIX, "attributes.");
  private static final List<String> OPTION_PREFIXES =
      List.of(OPTION_PREFIX, "original_options.", "variants." + OPTION_PREFIX);
  private static final Map<String, Core> BY_NAME = new HashMap<>();

  static {
    for (Core field : Core.values()) {
      names(field).forEach(name -> BY_NAME.put(name, field));
    }
  }

  private FieldNames() {}

  /** The field that {@code name} means. Any other name is taken as an attribute's. */
  public static Field parse(String name) {
    Core core = BY_NAME.get(name);
    if (core != null) {
      return core;
    }
    for (String prefix : OPTION_PREFIXES) {
      if (name.startsWith(prefix)) {
        return new Field.Option(name.substring(prefix.length()));
      }
    }
    for (String prefix : ATTRIBUTE_PREFIXES) {
      if (name.startsWith(prefix)) {
        return new Field.Attribute(name.substring(prefix.length()));
      }
    }
    return new Field.Attribute(name);
  }

  /** The usual name of {@code field}, which {@link #parse} reads back. */
  public static String of(Field field) {
    return switch (field) {
      case Core core -> names(core).getFirst();
      case Field.Option(var name) -> OPTION_PREFIX + name;
      case Field.Attribute(var name) -> ATTRIBUTE_PREFIX + name;
    };
  }

  private static List<String> names(Core field) {
    return switch (field) {
      case ID,
          TITLE,
          HANDLE,
          URL,
          IMAGE_URL,
          PRODUCT_TYPE,
          CONTENT_TYPE,
          CREATED_AT,
          UPDATED_AT,
          PUBLISHED_AT,
          RELEASED_AT,
          STORE_DISTANCE,
          VIEWS,
          CONVERSIONS,
          POPULARITY ->
          List.of(field.name().toLowerCase(Locale.ROOT));
      case DESCRIPTION -> List.of("body_html", "description");
      case BRAND -> List.of("vendor", "brand");
      case TAG -> List.of("tags");
      case MARKET -> List.of("markets");
      case CATEGORY_ID -> List.of("category.id", "collections");
      case CATEGORY_PATH -> List.of("category.full_name", "categories", "category");
      case CATEGORY_NAME -> List.of("category.name");
      case VARIANT_ID -> List.of("variants.id");
      case VARIANT_TITLE -> List.of("variants.title");
      case SKU -> List.of("variants.sku", "sku");
      case BARCODE -> List.of("variants.barcode", "barcode");
      case PRICE -> List.of("variants.price", "price");
      case COMPARE_AT_PRICE -> List.of("variants.compare_at_price", "compare_at_price");
      case LIST_PRICE -> List.of("variants.list_price", "list_price");
      case DISCOUNT -> List.of("variants.discount", "discount");
      case MIN_PRICE -> List.of("price_range.from");
      case MAX_PRICE -> List.of("price_range.to");
      case STOCK -> List.of("variants.inventory_quantity", "stock");
      case IN_STOCK -> List.of("available", "variants.available", "in_stock");
    };
  }
}
