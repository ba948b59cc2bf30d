package dev.headstart.engine;

import dev.headstart.model.search.Schema;
import dev.headstart.model.site.Site;
import dev.headstart.model.stored.PictureVector;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One site's products as they were written, at one moment, with hidden products and private fields.
 * It is for the admin API and the write path, never for shoppers.
 *
 * <p>It never changes, any thread may use it, and each one acquired must be closed once. Its
 * methods can block, so keep them off an event loop.
 */
public interface ProductStore extends AutoCloseable {
  Site site();

  /** The highest committed generation. */
  long generation();

  /** The fields that shoppers can use, and therefore rules and facets. */
  Schema schema();

  /** How many products and documents are stored, hidden ones included. */
  int size();

  /** How many products and documents are not hidden. */
  int shown();

  Optional<StoredProduct> stored(String id);

  /** The ids of everything stored, in ascending order. */
  List<String> ids();

  /** The vectors of all products' pictures, of any model. They are read from memory. */
  Stream<PictureVector> pictures();

  /** The products that have a variant with this id. */
  List<String> idsByVariantId(String variantId);

  /** The products that have a variant with exactly this SKU. */
  List<String> idsBySku(String sku);

  @Override
  void close();
}
