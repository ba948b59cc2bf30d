package dev.headstart.engine.store;

import dev.headstart.model.product.Product;

/** Guesses the heap that showing a product takes: its row, its values and its words. */
final class RowSize {
  private static final int PRODUCT_BYTES = 600;
  private static final int VARIANT_BYTES = 400;
  private static final int VALUE_BYTES = 60;

  /** A product that is shown already has most of its values and words in the heap. */
  private static final int SHOWN_DIVISOR = 3;

  private RowSize() {}

  static int estimate(Product product, boolean shown) {
    int values =
        product.attributes().size()
            + product.tags().size()
            + product.categories().size()
            + product.variants().stream().mapToInt(variant -> variant.attributes().size()).sum();
    int bytes = PRODUCT_BYTES + VARIANT_BYTES * product.variants().size() + VALUE_BYTES * values;
    return shown ? bytes / SHOWN_DIVISOR : bytes;
  }
}
