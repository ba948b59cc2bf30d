package dev.headstart.model.product;

import dev.headstart.model.Frozen;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The part of a variant that changes often.
 *
 * @param stock online stock; absent means not counted, and so in stock
 * @param storeStock stock by store id
 * @param priceLists prices by list id, which is also the id of a view
 */
@RecordBuilder
@RecordBuilder.Options(addClassRetainedGenerated = true)
public record Offer(
    @Nullable Double price,
    @Nullable Double compareAtPrice,
    @Nullable Integer stock,
    Map<String, Integer> storeStock,
    Map<String, Price> priceLists) {
  public static final Offer NONE = new Offer(null, null, null, Map.of(), Map.of());

  public Offer {
    Price.check(price, "price");
    Price.check(compareAtPrice, "compare_at_price");
    storeStock = Frozen.map(storeStock);
    priceLists = Frozen.map(priceLists);
  }

  /** The entry of {@code priceList}, else the base price, else null. */
  public @Nullable Price priceIn(@Nullable String priceList) {
    Price listed = priceList == null ? null : priceLists.get(priceList);
    return listed != null || price == null ? listed : new Price(price, compareAtPrice);
  }
}
