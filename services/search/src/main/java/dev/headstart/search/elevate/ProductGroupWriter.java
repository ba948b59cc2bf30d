package dev.headstart.search.elevate;

import static java.util.Objects.requireNonNullElse;

import dev.headstart.model.Scalars;
import dev.headstart.model.product.Offer;
import dev.headstart.model.product.Price;
import dev.headstart.model.product.Product;
import dev.headstart.model.product.Value;
import dev.headstart.model.product.Variant;
import dev.headstart.model.search.Hit;
import dev.headstart.model.search.Viewpoint;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.search.dialect.Attributes;
import dev.headstart.search.dialect.LazyList;
import dev.headstart.search.elevate.ProductGroup.Availability;
import dev.headstart.search.elevate.ProductGroup.Custom;
import dev.headstart.search.elevate.ProductGroup.ImageInfo;
import dev.headstart.search.elevate.ProductGroup.ListedPrice;
import dev.headstart.search.elevate.ProductGroup.Picture;
import dev.headstart.search.elevate.ProductGroup.PriceRange;
import dev.headstart.search.elevate.ProductGroup.Source;
import dev.headstart.search.elevate.ProductGroup.VariantCard;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes products as product groups.
 *
 * @param viewpoint whose prices and stock are shown
 * @param stores those to show the availability of, whether or not their stock counts
 * @param custom names of the attributes to show
 * @param priceLists ids of the further prices to show
 * @param hideStock whether any stock is shown as 1
 */
record ProductGroupWriter(
    Viewpoint viewpoint,
    List<String> stores,
    List<String> custom,
    List<String> priceLists,
    boolean hideStock) {
  static ProductGroupWriter plain(SiteSettings settings) {
    return new ProductGroupWriter(
        Viewpoint.DEFAULT, List.of(), List.of(), List.of(), settings.hideStock());
  }

  /** {@code query} goes into the tickets. */
  List<ProductGroup> groups(List<Hit> hits, @Nullable String query) {
    return new LazyList<>(hits, hit -> group(hit.product(), query));
  }

  /** The main group of a product page, which shows every attribute, store and price list. */
  ProductGroup inFull(Product product) {
    Stream<String> ofVariants =
        product.variants().stream()
            .flatMap(
                variant ->
                    Stream.concat(
                        variant.options().keySet().stream()
                            .map(name -> name.toLowerCase(Locale.ROOT)),
                        variant.attributes().keySet().stream()));
    return new ProductGroupWriter(
            viewpoint,
            keys(product, offer -> offer.storeStock().keySet()),
            Stream.of(product.attributes().keySet().stream(), ofVariants, custom.stream())
                .flatMap(names -> names)
                .distinct()
                .toList(),
            keys(product, offer -> offer.priceLists().keySet()),
            hideStock)
        .group(product, null);
  }

  ProductGroup group(Product product, @Nullable String query) {
    List<VariantCard> variants = variants(product, query);
    var card =
        new ProductGroup.Card(
            product.id(),
            product.title(),
            requireNonNullElse(product.brand(), ""),
            link(product),
            new Ticket(product.id(), null, query).encode(),
            description(product).orElse(null),
            Attributes.of(product, "rating")
                .map(rating -> Scalars.number(rating.text()))
                .filter(Double::isFinite)
                .orElse(null),
            variants.stream().anyMatch(VariantCard::inStock),
            range(product, Price::price),
            range(product, Price::listPrice),
            new ImageInfo(
                "NONE",
                product.imageUrl(),
                product.images().stream()
                    .map(
                        image ->
                            new Picture(
                                image.alt(),
                                List.of(new Source(image.url(), image.width(), image.height()))))
                    .toList()),
            ProductGroup.Badges.NONE,
            ProductGroup.Swatch.MISSING,
            custom(name -> Attributes.of(product, name)),
            variants);
    return new ProductGroup(product.id(), 0, List.of(card));
  }

  List<VariantCard> variants(Product product, @Nullable String query) {
    return product.variants().stream().map(variant -> variant(product, variant, query)).toList();
  }

  static String link(Product product) {
    return requireNonNullElse(product.url(), "");
  }

  static Optional<String> description(Product product) {
    return Optional.ofNullable(product.description())
        .or(() -> Attributes.of(product, "description").map(Value::text));
  }

  private VariantCard variant(Product product, Variant variant, @Nullable String query) {
    Offer offer = variant.offer();
    Price price = viewpoint.price(offer);
    return new VariantCard(
        variant.id(),
        new Ticket(product.id(), variant.id(), query).encode(),
        link(product),
        Attributes.inherited(product, variant, "size").orElse(null),
        price == null ? null : price.price(),
        price == null ? null : price.listPrice(),
        shown(viewpoint.stock(offer)),
        viewpoint.inStock(offer),
        availability(offer),
        priceLists.stream()
            .flatMap(
                id ->
                    Stream.ofNullable(offer.priceLists().get(id))
                        .map(listed -> new ListedPrice(id, listed.price(), listed.listPrice())))
            .toList(),
        custom(name -> Attributes.of(variant, name)));
  }

  private long shown(long stock) {
    return hideStock ? Math.min(1, stock) : stock;
  }

  private List<Availability> availability(Offer offer) {
    Stream<Availability> inStores =
        stores.stream()
            .flatMap(
                store ->
                    Stream.ofNullable(offer.storeStock().get(store))
                        .map(stock -> new Availability("STORE", store, shown(Math.max(0, stock)))));
    return Stream.concat(
            Stream.of(new Availability("ONLINE", null, shown(Viewpoint.DEFAULT.stock(offer)))),
            inStores)
        .toList();
  }

  private @Nullable Map<String, List<Custom>> custom(Function<String, Optional<Value>> attribute) {
    var shown = new LinkedHashMap<String, List<Custom>>();
    for (String name : custom) {
      attribute
          .apply(name)
          .ifPresent(
              value ->
                  shown.put(
                      name,
                      value.elements().stream()
                          .map(element -> new Custom(element.text(), label(element)))
                          .toList()));
    }
    return shown.isEmpty() ? null : shown;
  }

  /** An object's label, title or name; any other value as it is. */
  static String label(Value value) {
    Map<String, Value> fields = value instanceof Value.Struct(var own) ? own : Map.of();
    return Stream.of("label", "title", "name")
        .flatMap(name -> Stream.ofNullable(fields.get(name)))
        .findFirst()
        .orElse(value)
        .text();
  }

  private PriceRange range(Product product, ToDoubleFunction<Price> amount) {
    var amounts =
        product.variants().stream()
            .flatMap(variant -> Stream.ofNullable(viewpoint.price(variant.offer())))
            .mapToDouble(amount)
            .summaryStatistics();
    return amounts.getCount() == 0
        ? new PriceRange(null, null)
        : new PriceRange(amounts.getMin(), amounts.getMax());
  }

  private static List<String> keys(Product product, Function<Offer, Set<String>> ofOffer) {
    return product.variants().stream()
        .flatMap(variant -> ofOffer.apply(variant.offer()).stream())
        .distinct()
        .toList();
  }
}
