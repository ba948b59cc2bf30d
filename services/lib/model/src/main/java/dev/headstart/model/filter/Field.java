package dev.headstart.model.filter;

import java.util.Locale;

/** Something about a product or one of its variants that can be filtered, counted or sorted on. */
public sealed interface Field {
  /** What every product has. Prices and stock follow the request's viewpoint. */
  enum Core implements Field {
    ID,
    TITLE,
    HANDLE,
    URL,
    IMAGE_URL,
    /** Long text: it can be filtered on, slowly, but not counted or sorted. */
    DESCRIPTION,
    BRAND,
    PRODUCT_TYPE,
    TAG,
    /** Missing on a product that is sold everywhere. */
    MARKET,
    /** Missing on a product. */
    CONTENT_TYPE,
    /** The ids of its categories and their ancestors. */
    CATEGORY_ID,
    /** The full names ({@code Men > Shoes}) of its categories and their ancestors. */
    CATEGORY_PATH,
    /** The last names ({@code Shoes}) of its categories and their ancestors. */
    CATEGORY_NAME,
    CREATED_AT,
    UPDATED_AT,
    PUBLISHED_AT,
    /** The attribute {@code release_date}, else the time of publishing, else of creation. */
    RELEASED_AT,
    VARIANT_ID,
    VARIANT_TITLE,
    SKU,
    BARCODE,
    /** What the shopper pays for the variant. */
    PRICE,
    COMPARE_AT_PRICE,
    /** The compare-at price, else the price. */
    LIST_PRICE,
    /** As a percentage of the list price. */
    DISCOUNT,
    /** The lowest price of all the product's variants. */
    MIN_PRICE,
    /** The highest price of all the product's variants. */
    MAX_PRICE,
    /** The variant's stock. Stock that is not counted is 1. */
    STOCK,
    /** Whether the variant is in stock: {@code true} or {@code false}. */
    IN_STOCK,
    /** Kilometres from the viewpoint to the nearest store where any variant is in stock. */
    STORE_DISTANCE,
    /** Visitors who viewed it in the last 30 days. */
    VIEWS,
    /** Visitors who put it in their cart in the last 30 days. */
    CONVERSIONS,
    /** The attribute {@code popularity}, else a blend of views and conversions. */
    POPULARITY
  }

  /** An attribute of the product or of the variant, by its exact name. */
  record Attribute(String name) implements Field {}

  /** A variant's option. Names ignore case, and are held in lower case. */
  record Option(String name) implements Field {
    public Option {
      name = name.toLowerCase(Locale.ROOT);
    }
  }
}
