package dev.headstart.model.product;

import dev.headstart.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A variant's entry in one price list. */
public record Price(double price, @Nullable Double compareAtPrice) {
  public Price {
    check(price, "price");
    check(compareAtPrice, "compare_at_price");
  }

  /** What the shopper would pay without a discount. */
  public double listPrice() {
    return compareAtPrice == null ? price : compareAtPrice;
  }

  /** The discount as a percentage of the list price; 0 when there is none. */
  public double discount() {
    return listPrice() > price ? Math.round(1e8 * (listPrice() - price) / listPrice()) / 1e6 : 0;
  }

  static void check(@Nullable Double amount, String field) {
    InvalidInputException.check(
        amount == null || (Double.isFinite(amount) && amount >= 0),
        field,
        "must be a number, 0 or more");
  }
}
