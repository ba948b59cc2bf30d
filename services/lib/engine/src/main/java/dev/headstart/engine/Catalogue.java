package dev.headstart.engine;

import dev.headstart.engine.rows.Corpus;
import dev.headstart.model.product.Product;
import dev.headstart.model.search.Schema;
import dev.headstart.model.search.SearchRequest;
import dev.headstart.model.search.SearchResult;
import dev.headstart.model.site.Site;
import dev.headstart.query.lexicon.Lexicon;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * One site's settings and products at one moment. It never changes, any thread may use it, and each
 * one acquired must be closed once. Its methods work in memory and on local files, so keep them off
 * an event loop.
 */
public interface Catalogue extends AutoCloseable {
  Site site();

  /** The highest committed generation. */
  long generation();

  Schema schema();

  Lexicon lexicon();

  /** How many products and documents are stored, hidden ones included. */
  int size();

  /** How many products and documents are not hidden. */
  int shown();

  /**
   * Works out the match set, and one page and the counts of it.
   *
   * @throws InvalidInputException if a filter, facet or sort does not suit its field
   * @throws DeadlineExceededException if the context's deadline passes
   */
  SearchResult search(SearchRequest request, SearchContext context);

  /** A product that is not hidden, without its private fields. Rules play no part. */
  Optional<Product> product(String id);

  /** A product as it was written. Not for shoppers. */
  Optional<StoredProduct> stored(String id);

  /** The ids of everything stored, in ascending order. */
  List<String> ids();

  /** The products, hidden or not, that have a variant with this id. */
  List<String> idsByVariantId(String variantId);

  /** The products, hidden or not, that have a variant with exactly this SKU. */
  List<String> idsBySku(String sku);

  /**
   * A value derived from the shown products, such as an index of suggestions. It is made on first
   * use and kept until content, vectors or settings change; prices and stock do not renew it.
   */
  <T> T derived(Class<T> type, Function<Corpus, T> make);

  @Override
  void close();
}
