package dev.headstart.catalog.writing;

import dev.headstart.model.product.Product;
import java.util.function.UnaryOperator;

/** A write, in a form that an import which began before it can do again on its own product. */
public sealed interface Amendment {
  /** The product was put or deleted whole, so the import leaves it as it is. */
  record Whole() implements Amendment {}

  /**
   * Some fields were set.
   *
   * @param fields names them, so that a later write of the same fields takes its place
   */
  record Partial(String fields, UnaryOperator<Product> change) implements Amendment {}
}
