package dev.headstart.model.search;

import dev.headstart.model.product.Product;
import dev.headstart.model.product.Variant;
import dev.headstart.model.site.Store;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One result. The product has no private fields.
 *
 * @param variant the variant to show, which passed the filters
 * @param matching all its variants that passed the filters
 * @param nearestStore when the viewpoint has a location and a store has the product
 * @param explanation the parts of the score, when the request asked for them
 */
public record Hit(
    Product product,
    Variant variant,
    List<Variant> matching,
    double score,
    @Nullable NearestStore nearestStore,
    List<ScorePart> explanation) {
  /** The closest store with stock. */
  public record NearestStore(Store store, double kilometres) {}
}
