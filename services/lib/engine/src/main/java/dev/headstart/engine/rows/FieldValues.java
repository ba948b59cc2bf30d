package dev.headstart.engine.rows;

import dev.headstart.model.Scalars;
import dev.headstart.model.filter.Field;
import dev.headstart.model.filter.Field.Core;
import dev.headstart.model.product.Category;
import dev.headstart.model.product.Product;
import dev.headstart.model.product.Value;
import dev.headstart.model.product.Variant;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a product has in each field that does not depend on price, stock or shoppers.
 *
 * @param variants in the product's order. An attribute that any variant sets for itself is here for
 *     all of them, and not in {@code shared}.
 */
record FieldValues(Map<Field, Value> shared, List<Map<Field, Value>> variants) {
  static FieldValues of(Product product) {
    var shared = new LinkedHashMap<Field, Value>();
    text(shared, Core.ID, product.id());
    text(shared, Core.TITLE, product.title());
    text(shared, Core.HANDLE, product.handleOrId());
    text(shared, Core.URL, product.url());
    text(shared, Core.IMAGE_URL, product.imageUrl());
    text(shared, Core.BRAND, product.brand());
    text(shared, Core.PRODUCT_TYPE, product.productType());
    text(shared, Core.CONTENT_TYPE, product.contentType());
    texts(shared, Core.TAG, product.tags().stream());
    texts(shared, Core.MARKET, product.markets().stream());
    List<Category> lineage =
        product.categories().stream().flatMap(own -> own.lineage().stream()).toList();
    texts(shared, Core.CATEGORY_PATH, lineage.stream().map(Category::fullName));
    texts(shared, Core.CATEGORY_NAME, lineage.stream().map(Category::name));
    time(shared, Core.CREATED_AT, product.createdAt());
    time(shared, Core.UPDATED_AT, product.updatedAt());
    time(shared, Core.PUBLISHED_AT, product.publishedAt());
    time(shared, Core.RELEASED_AT, releasedAt(product));

    Set<String> perVariant =
        product.variants().stream()
            .flatMap(variant -> variant.attributes().keySet().stream())
            .collect(Collectors.toSet());
    var inherited = new LinkedHashMap<Field, Value>();
    product
        .attributes()
        .forEach(
            (name, value) ->
                (perVariant.contains(name) ? inherited : shared)
                    .put(new Field.Attribute(name), value));
    return new FieldValues(
        shared, product.variants().stream().map(variant -> of(variant, inherited)).toList());
  }

  private static Map<Field, Value> of(Variant variant, Map<Field, Value> inherited) {
    var values = new LinkedHashMap<Field, Value>(inherited);
    text(values, Core.VARIANT_ID, variant.id());
    text(values, Core.VARIANT_TITLE, variant.label());
    text(values, Core.SKU, variant.sku());
    text(values, Core.BARCODE, variant.barcode());
    variant.options().forEach((name, value) -> text(values, new Field.Option(name), value));
    variant.attributes().forEach((name, value) -> values.put(new Field.Attribute(name), value));
    return values;
  }

  private static @Nullable Instant releasedAt(Product product) {
    return Optional.ofNullable(product.attributes().get("release_date"))
        .flatMap(
            value ->
                value instanceof Value.Decimal(var seconds) && Math.abs(seconds) < 1e11
                    ? Optional.of(Instant.ofEpochSecond((long) seconds))
                    : Scalars.time(value.text()))
        .or(() -> Optional.ofNullable(product.publishedAt()))
        .orElse(product.createdAt());
  }

  private static void text(Map<Field, Value> values, Field field, @Nullable String text) {
    if (text != null) {
      values.put(field, new Value.Text(text));
    }
  }

  private static void texts(Map<Field, Value> values, Field field, Stream<String> texts) {
    values.put(field, new Value.Many(texts.distinct().<Value>map(Value.Text::new).toList()));
  }

  private static void time(Map<Field, Value> values, Field field, @Nullable Instant time) {
    text(
        values,
        field,
        time == null ? null : Instant.ofEpochSecond(time.getEpochSecond()).toString());
  }
}
