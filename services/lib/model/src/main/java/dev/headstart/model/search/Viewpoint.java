package dev.headstart.model.search;

import static java.util.Objects.requireNonNullElse;

import dev.headstart.model.product.Offer;
import dev.headstart.model.product.Price;
import dev.headstart.model.site.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which prices and stock a request sees.
 *
 * @param priceList its prices replace the base ones where a variant has an entry; also the view
 *     whose titles are searched
 * @param online whether online stock counts
 * @param stores whose stock counts
 * @param location of the shopper, for distances to stores
 */
public record Viewpoint(
    @Nullable String priceList, boolean online, List<String> stores, @Nullable Location location) {
  public static final Viewpoint DEFAULT = new Viewpoint(null, true, List.of(), null);

  public Viewpoint {
    stores = stores.stream().distinct().toList();
  }

  public @Nullable Price price(Offer offer) {
    return offer.priceIn(priceList);
  }

  /** The stock that counts. Online stock that is not counted is 1, and oversold stock is 0. */
  public long stock(Offer offer) {
    long stock = online ? Math.max(0, requireNonNullElse(offer.stock(), 1)) : 0;
    for (int i = 0; i < stores.size(); i++) {
      stock += Math.max(0, offer.storeStock().getOrDefault(stores.get(i), 0));
    }
    return stock;
  }

  public boolean inStock(Offer offer) {
    return stock(offer) > 0;
  }
}
