package dev.headstart.engine;

import dev.headstart.model.InvalidInputException;
import dev.headstart.model.product.Product;
import dev.headstart.model.search.Schema;
import dev.headstart.model.search.SearchRequest;
import dev.headstart.model.search.SearchResult;
import dev.headstart.model.stored.Detail;
import dev.headstart.query.QuerySource;
import java.util.List;
import java.util.Optional;

/**
 * What shoppers may see of one site at one moment: no hidden product and no private field. Only
 * plain data passes through it, so it says nothing of how an engine keeps its index.
 *
 * <p>It never changes, any thread may use it, and each one acquired must be closed once. Its
 * methods can block, so keep them off an event loop.
 */
public interface Searchable extends QuerySource, AutoCloseable {
  Schema schema();

  /** How many products and documents there are. */
  int shown();

  /**
   * Differs whenever anything about the site differs. Like every version, it can be compared only
   * for equality, and only within one process.
   */
  long version();

  /** Differs whenever content, vectors or settings differ. Prices and stock do not change it. */
  long contentVersion();

  /**
   * Works out the match set, and one page and the counts of it.
   *
   * @throws InvalidInputException if a filter, facet or sort does not suit its field
   * @throws RuntimeException whatever the context's budget throws when it is spent
   */
  SearchResult search(SearchRequest request, SearchContext context);

  /** A product by its id. Rules play no part. */
  Optional<Product> product(String id);

  /** At least so much of a product, for a caller who keeps what it needs and will not ask again. */
  Optional<Product> productOnce(String id, Detail detail);

  /** The products that have a variant with this id, in ascending order. */
  List<String> idsByVariantId(String variantId);

  /**
   * The phrases that a shopper might type for these products, in lower case and best first. Each
   * call reads the whole catalogue, so keep the answer for as long as {@link #contentVersion}
   * holds.
   */
  List<String> phrases();

  @Override
  void close();
}
