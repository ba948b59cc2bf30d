package dev.headstart.engine.rows;

import dev.headstart.engine.text.TextIndexer;
import dev.headstart.model.filter.Filter;
import dev.headstart.model.product.Product;
import dev.headstart.model.search.Viewpoint;
import dev.headstart.model.site.Site;
import dev.headstart.model.stored.Detail;
import dev.headstart.query.lexicon.Lexicon;
import java.util.Optional;
import java.util.function.Function;
import org.apache.lucene.index.IndexReader;
import org.jspecify.annotations.Nullable;

/**
 * The shown products of one snapshot, as matching sees them. Each has a slot. Slots and document
 * numbers depend on a replica's history, so no result may depend on their order.
 */
public interface Corpus {
  Site site();

  SiteSchema schema();

  FieldTable fields();

  Lexicon lexicon();

  /** What indexed the text of {@link #reader}. */
  TextIndexer indexer();

  /** Also holds documents that are not shown, so its statistics differ between replicas. */
  IndexReader reader();

  /** The slot of a document by its number in the whole reader; -1 if it is deleted or not shown. */
  int slotOf(int document);

  /** One more than the highest slot. */
  int slots();

  /** How many rows there are. */
  int shown();

  /** The row in a slot; null if nothing shown is there. */
  @Nullable Row row(int slot);

  /** The row with this product id, if it is shown. */
  Optional<Row> find(String id);

  /** The row with this product id, else with this handle. */
  Optional<Row> findByIdOrHandle(String idOrHandle);

  /** The row's product without private fields. Cached, but a miss costs tens of microseconds. */
  Product product(Row row);

  /** At least so much of it, for a caller who will not ask again: it adds nothing to the cache. */
  Product productOnce(Row row, Detail detail);

  /** Compiles a filter of the engine's own making. A value that cannot convert matches nothing. */
  VariantTest compile(Filter filter, Viewpoint viewpoint);

  /**
   * A value derived from the rows, made on first use and kept until content, vectors or settings
   * change. It must not hold on to this corpus, whose reader closes, nor to prices or stock.
   */
  <T> T derived(Class<T> type, Function<Corpus, T> make);

  /** The table of a kind, made on first use and then carried from snapshot to snapshot. */
  <T> T table(SlotTable<T> kind);

  /** Whether a table that a search can do without may be made. */
  boolean hasRoomFor(SlotTable<?> kind);
}
