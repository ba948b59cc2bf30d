package dev.headstart.search.bloomreach;

import dev.headstart.model.InvalidInputException;
import dev.headstart.model.Scalars;
import dev.headstart.model.product.Image;
import dev.headstart.model.product.Price;
import dev.headstart.model.product.Product;
import dev.headstart.model.product.Variant;
import dev.headstart.model.product.View;
import dev.headstart.model.search.Hit;
import dev.headstart.model.search.Viewpoint;
import dev.headstart.search.dialect.Attributes;
import dev.headstart.search.dialect.LazyList;
import dev.headstart.search.dialect.Parameters;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes products as Bloomreach documents that hold the fields asked for, where the product has
 * them.
 */
final class Docs {
  private static final int MAX_FIELDS = 200;
  private static final String VARIANTS = "variants";
  private static final List<String> VARIANT_FIELDS =
      List.of(
          "skuid",
          "sku_sale_price",
          "sku_price",
          "sku_color_group",
          "sku_thumb_images",
          "sku_swatch_images");
  private static final View BASE_VIEW = new View(null, null, null);

  private final List<String> productFields;
  private final List<String> variantFields;
  private final Viewpoint viewpoint;

  Docs(List<String> fields, Viewpoint viewpoint) {
    this.productFields =
        fields.stream()
            .filter(name -> !VARIANT_FIELDS.contains(name) && !name.equals(VARIANTS))
            .toList();
    this.variantFields =
        VARIANT_FIELDS.stream()
            .filter(name -> fields.contains(name) || fields.contains(VARIANTS))
            .toList();
    this.viewpoint = viewpoint;
  }

  /** The names in a comma list of fields. */
  static List<String> fields(Parameters parameters, String parameter) {
    List<String> names = parameters.list(parameter, ',').stream().map(String::strip).toList();
    InvalidInputException.check(
        names.size() <= MAX_FIELDS, parameter, "name at most " + MAX_FIELDS + " fields");
    return names;
  }

  List<Map<String, Object>> of(List<Hit> hits) {
    return new LazyList<>(hits, this::doc);
  }

  private Map<String, Object> doc(Hit hit) {
    var doc = new LinkedHashMap<String, Object>();
    for (String name : productFields) {
      value(hit, name).ifPresent(value -> doc.put(name, value));
    }
    if (doc.containsKey(FeedFields.STORE)) {
      value(hit, FeedFields.STORE_DISTANCE)
          .ifPresent(distance -> doc.put(FeedFields.STORE_DISTANCE, distance));
    }
    if (!variantFields.isEmpty()) {
      doc.put(
          VARIANTS,
          hit.product().variants().stream()
              .map(variant -> variant(hit.product(), variant))
              .toList());
    }
    return doc;
  }

  private Optional<?> value(Hit hit, String name) {
    Product product = hit.product();
    return switch (name) {
      case "pid" -> Optional.of(product.id());
      case "title" -> viewed(product, View::title, product.title());
      case "url" -> viewed(product, View::url, product.url());
      case "thumb_image" -> viewed(product, View::imageUrl, product.imageUrl());
      case "brand" -> Optional.ofNullable(product.brand());
      case "description" -> Optional.ofNullable(product.description());
      case "sale_price" -> cheapest(hit).map(Price::price);
      case "price" -> cheapest(hit).map(Price::listPrice);
      case "sale_price_range" -> range(product, Price::price);
      case "price_range" -> range(product, Price::listPrice);
      case "score" -> Optional.of(hit.score());
      case FeedFields.STORE ->
          Optional.ofNullable(hit.nearestStore())
              .flatMap(nearest -> nearest.store().location())
              .map(at -> Scalars.format(at.lat()) + "," + Scalars.format(at.lon()));
      case FeedFields.STORE_DISTANCE ->
          Optional.ofNullable(hit.nearestStore())
              .map(nearest -> Math.round(nearest.kilometres() * 100) / 100.0);
      default -> Attributes.of(product, name);
    };
  }

  private Map<String, Object> variant(Product product, Variant variant) {
    var doc = new LinkedHashMap<String, Object>();
    Optional<Price> price = Optional.ofNullable(viewpoint.price(variant.offer()));
    for (String name : variantFields) {
      Optional<?> value =
          switch (name) {
            case "skuid" -> Optional.of(variant.id());
            case "sku_sale_price" -> price.map(Price::price);
            case "sku_price" -> price.map(Price::listPrice);
            case "sku_color_group" -> Attributes.inherited(product, variant, "color");
            default -> image(product, variant).map(List::of);
          };
      value.ifPresent(present -> doc.put(name, present));
    }
    return doc;
  }

  private static Optional<String> image(Product product, Variant variant) {
    return Optional.ofNullable(variant.imageUrl())
        .or(
            () ->
                product.images().stream()
                    .filter(image -> image.variantIds().contains(variant.id()))
                    .map(Image::url)
                    .findFirst());
  }

  private Optional<String> viewed(
      Product product, Function<View, @Nullable String> part, @Nullable String base) {
    String viewId = viewpoint.priceList();
    String own =
        part.apply(viewId == null ? BASE_VIEW : product.views().getOrDefault(viewId, BASE_VIEW));
    return Optional.ofNullable(own == null ? base : own);
  }

  private Optional<Price> cheapest(Hit hit) {
    return prices(hit.matching()).min(Comparator.comparingDouble(Price::price));
  }

  private Optional<List<Double>> range(Product product, ToDoubleFunction<Price> amount) {
    var amounts = prices(product.variants()).mapToDouble(amount).summaryStatistics();
    return amounts.getCount() == 0
        ? Optional.empty()
        : Optional.of(List.of(amounts.getMin(), amounts.getMax()));
  }

  private Stream<Price> prices(List<Variant> variants) {
    return variants.stream()
        .flatMap(variant -> Stream.ofNullable(viewpoint.price(variant.offer())));
  }
}
