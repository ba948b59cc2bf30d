package dev.headstart.search.elevate;

import dev.headstart.model.product.Product;
import dev.headstart.model.signal.ShopperEvent;
import dev.headstart.model.site.dialect.ElevateRecommendation.Algorithm;
import dev.headstart.search.dialect.Failure;
import dev.headstart.search.dialect.LazyList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The pages that are about given products: the product page, the cart, and the popup between them.
 */
final class ProductPages {
  private ProductPages() {}

  /** {@code tickets} are by variant key, and empty when the group has them. */
  record ProductPage(
      List<Recommendations.Filled> recommendationLists,
      @Nullable ProductGroup productGroup,
      Map<String, String> tickets) {}

  record CartPage(List<ProductGroup> cart, List<Recommendations.Filled> recommendationLists) {}

  record Popup(List<Recommendations.Filled> recommendationLists) {}

  /** Asking for it counts as a view of the product. */
  static ProductPage product(MarketView storefront, Body body) {
    Visit visit = storefront.visit();
    String key = storefront.parameters().required("productKey");
    Product product =
        visit
            .product(storefront.session().catalogue(), key)
            .orElseThrow(() -> Failure.rejection(404, "Unknown productKey " + key));
    List<Recommendations.Filled> lists =
        new Recommendations(storefront, null, Algorithm.ALTERNATIVES, product, null)
            .fill(body.recommendationLists());
    storefront.session().track(visit.event(ShopperEvent.Type.VIEW).productId(product.id()).build());
    if (Body.includes(body.productGroup())) {
      return new ProductPage(lists, storefront.cards().inFull(product), Map.of());
    }
    var tickets = new LinkedHashMap<String, String>();
    product
        .variants()
        .forEach(
            variant ->
                tickets.put(variant.id(), new Ticket(product.id(), variant.id(), null).encode()));
    return new ProductPage(lists, null, tickets);
  }

  static CartPage cart(MarketView storefront, Body body) {
    List<Product> cart = storefront.products(storefront.list("cart"));
    return new CartPage(
        Body.includes(body.cart())
            ? new LazyList<>(cart, product -> storefront.cards().group(product, null))
            : List.of(),
        new Recommendations(storefront, null, Algorithm.CART, null, cart)
            .fill(body.recommendationLists()));
  }

  static Popup popup(MarketView storefront, Body body) {
    String key = storefront.parameters().required("variantKey");
    Product added =
        storefront
            .visit()
            .owner(storefront.session().catalogue(), key)
            .orElseThrow(() -> Failure.rejection(404, "Unknown variantKey " + key));
    return new Popup(
        new Recommendations(
                storefront,
                null,
                Algorithm.ADD_TO_CART_RECS,
                added,
                storefront.products(storefront.list("cart")))
            .fill(body.recommendationLists()));
  }
}
