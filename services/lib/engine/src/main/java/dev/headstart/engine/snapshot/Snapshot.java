package dev.headstart.engine.snapshot;

import dev.headstart.engine.Budget;
import dev.headstart.engine.ProductStore;
import dev.headstart.engine.StoredProduct;
import dev.headstart.engine.filter.Columns;
import dev.headstart.engine.filter.FilterCompiler;
import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.rows.FieldTable;
import dev.headstart.engine.rows.Row;
import dev.headstart.engine.rows.SiteSchema;
import dev.headstart.engine.rows.SlotTable;
import dev.headstart.engine.rows.VariantTest;
import dev.headstart.engine.rows.Versions;
import dev.headstart.engine.store.DocumentMapper.KeyField;
import dev.headstart.engine.text.TextIndexer;
import dev.headstart.model.filter.Filter;
import dev.headstart.model.product.Product;
import dev.headstart.model.search.Viewpoint;
import dev.headstart.model.signal.Trends;
import dev.headstart.model.site.Site;
import dev.headstart.model.stored.Detail;
import dev.headstart.model.stored.PictureVector;
import dev.headstart.query.lexicon.Lexicon;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexReader;
import org.jspecify.annotations.Nullable;

/** A site at one moment. Each holder counts as one use of its Lucene reader. */
public final class Snapshot implements ProductStore, Corpus {
  private final CompiledSettings settings;
  private final long generation;
  private final Contents contents;
  private final @Nullable Row[] rows;
  private final SiteSchema schema;
  private final Derived derived;
  private final Tables tables;
  private final long version = Versions.next();

  Snapshot(
      CompiledSettings settings,
      long generation,
      Contents contents,
      @Nullable Row[] rows,
      Set<String> priceLists,
      Derived derived,
      Tables tables) {
    this.settings = settings;
    this.generation = generation;
    this.contents = contents;
    this.rows = rows;
    this.schema =
        new SiteSchema(
            contents.fields(),
            settings.site().settings(),
            settings.documents().privateFields(),
            priceLists);
    this.derived = derived;
    this.tables = tables;
  }

  /** Starts one more use, to be ended by {@link #close}. Fails if the last one has ended. */
  public boolean retain() {
    return reader().tryIncRef();
  }

  @Override
  public void close() {
    contents.reader().release();
  }

  @Override
  public Site site() {
    return settings.site();
  }

  @Override
  public long generation() {
    return generation;
  }

  @Override
  public SiteSchema schema() {
    return schema;
  }

  @Override
  public FieldTable fields() {
    return contents.fields();
  }

  @Override
  public Lexicon lexicon() {
    return contents.lexicon();
  }

  @Override
  public TextIndexer indexer() {
    return settings.documents().indexer();
  }

  @Override
  public IndexReader reader() {
    return contents.reader().reader();
  }

  @Override
  public int size() {
    return contents.stored();
  }

  @Override
  public int shown() {
    return contents.shown();
  }

  @Override
  public int slots() {
    return rows.length;
  }

  @Override
  public int slotOf(int document) {
    int slot = contents.reader().slotOf(document);
    return contents.shows(slot) ? slot : -1;
  }

  @Override
  public @Nullable Row row(int slot) {
    return contents.shows(slot) ? rows[slot] : null;
  }

  @Override
  public Optional<Row> find(String id) {
    return shownRow(KeyField.ID, id);
  }

  @Override
  public Optional<Row> findByIdOrHandle(String idOrHandle) {
    return find(idOrHandle).or(() -> shownRow(KeyField.HANDLE, idOrHandle));
  }

  @Override
  public Product product(Row row) {
    return ServedProducts.get(row, contents.reader(), settings.documents().privateFields());
  }

  @Override
  public Product productOnce(Row row, Detail detail) {
    return ServedProducts.getOnce(
        row, detail, contents.reader(), settings.documents().privateFields());
  }

  @Override
  public Optional<StoredProduct> stored(String id) {
    return storedRows(KeyField.ID, id)
        .findFirst()
        .map(
            row ->
                new StoredProduct(
                    ServedProducts.withOffers(
                        contents.reader().load(row.slot(), Detail.WHOLE).product(), row),
                    row.storedVectors()));
  }

  @Override
  public List<String> ids() {
    return sortedIds(Arrays.stream(rows).filter(Objects::nonNull));
  }

  @Override
  public Stream<PictureVector> pictures() {
    return Arrays.stream(rows)
        .flatMap(row -> Stream.ofNullable(row == null ? null : row.storedVectors()))
        .flatMap(vectors -> vectors.pictures().stream());
  }

  @Override
  public List<String> idsByVariantId(String variantId) {
    return sortedIds(storedRows(KeyField.VARIANT_ID, variantId));
  }

  @Override
  public List<String> idsBySku(String sku) {
    return sortedIds(storedRows(KeyField.SKU, sku));
  }

  @Override
  public VariantTest compile(Filter filter, Viewpoint viewpoint) {
    return FilterCompiler.literal(new Columns(this, viewpoint, Trends.NONE, Budget.UNLIMITED))
        .compile(filter);
  }

  @Override
  public <T> T derived(Class<T> type, Function<Corpus, T> make) {
    return derived.get(type, () -> make.apply(this));
  }

  @Override
  public <T> T table(SlotTable<T> kind) {
    return tables.get(kind, this);
  }

  @Override
  public boolean hasRoomFor(SlotTable<?> kind) {
    return tables.hasRoomFor(kind);
  }

  long version() {
    return version;
  }

  Tables tables() {
    return tables;
  }

  CompiledSettings settings() {
    return settings;
  }

  Contents contents() {
    return contents;
  }

  Derived derivedValues() {
    return derived;
  }

  @Nullable Row[] copyRows(int atLeast) {
    return Arrays.copyOf(rows, Math.max(rows.length, atLeast));
  }

  private Optional<Row> shownRow(KeyField lookup, String value) {
    return storedRows(lookup, value)
        .filter(row -> !row.content().hidden())
        .min(Comparator.comparing(Row::id, Row.ID_ORDER));
  }

  private Stream<Row> storedRows(KeyField lookup, String value) {
    return contents
        .reader()
        .find(lookup, value)
        .filter(slot -> slot < rows.length)
        .mapToObj(slot -> Optional.ofNullable(rows[slot]))
        .flatMap(Optional::stream);
  }

  private static List<String> sortedIds(Stream<Row> rows) {
    return rows.map(Row::id).sorted(Row.ID_ORDER).toList();
  }
}
