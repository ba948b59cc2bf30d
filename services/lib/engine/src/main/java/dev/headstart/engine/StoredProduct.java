package dev.headstart.engine;

import dev.headstart.model.product.Product;
import dev.headstart.model.stored.Part;
import dev.headstart.model.stored.PictureVector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A product whole, private fields included, and its vectors if it has any. */
public record StoredProduct(Product product, Part.@Nullable Vectors vectors) {
  public List<PictureVector> pictures() {
    return vectors == null ? List.of() : vectors.pictures();
  }
}
