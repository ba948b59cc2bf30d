package dev.headstart.engine.filter;

import static java.util.Objects.requireNonNullElse;

import dev.headstart.engine.Budget;
import dev.headstart.engine.rows.CategoryTree;
import dev.headstart.engine.rows.Cell;
import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.rows.FieldTable;
import dev.headstart.engine.rows.Row;
import dev.headstart.engine.rows.SiteSchema;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.filter.Field;
import dev.headstart.model.filter.Field.Core;
import dev.headstart.model.filter.FieldNames;
import dev.headstart.model.product.Price;
import dev.headstart.model.product.Value;
import dev.headstart.model.search.Viewpoint;
import dev.headstart.model.signal.Trends;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Finds the column of each field for one request, on one thread. */
public final class Columns {
  private static final Column MISSING = new Column.Computed((_, _, _) -> null, false);
  private static final Cell TRUE = new Cell(new Value.Flag(true), 0);
  private static final Cell FALSE = new Cell(new Value.Flag(false), 1);
  private static final Field OWN_POPULARITY = new Field.Attribute("popularity");

  private final Corpus corpus;
  private final Viewpoint viewpoint;
  private final Trends trends;
  private final Budget budget;
  private final StoreFinder stores;
  private final long mostStock;

  // Each condition asks for a row's description once for each variant.
  private long describedVersion = -1;
  private @Nullable Cell described;

  public Columns(Corpus corpus, Viewpoint viewpoint, Trends trends, Budget budget) {
    this(corpus, viewpoint, trends, budget, Long.MAX_VALUE);
  }

  private Columns(
      Corpus corpus, Viewpoint viewpoint, Trends trends, Budget budget, long mostStock) {
    this.mostStock = mostStock;
    this.corpus = corpus;
    this.viewpoint = viewpoint;
    this.trends = trends;
    this.budget = budget;
    this.stores = new StoreFinder(corpus.site().settings().stores(), viewpoint.location());
  }

  /** The columns for what a caller asks, which tell no more of stock than the site shows. */
  public Columns forCaller() {
    return corpus.site().settings().hideStock()
        ? new Columns(corpus, viewpoint, trends, budget, 1)
        : this;
  }

  public SiteSchema schema() {
    return corpus.schema();
  }

  public Budget budget() {
    return budget;
  }

  public StoreFinder stores() {
    return stores;
  }

  /**
   * The column of a field that can be counted and sorted on; {@code use} names which in the error.
   */
  public Column ofShort(Field field, String use) {
    InvalidInputException.check(
        field != Core.DESCRIPTION,
        use,
        FieldNames.of(field) + " is long text, which can only be searched and filtered on");
    return of(field);
  }

  public Column of(Field field) {
    if (!(field instanceof Core core)) {
      return stored(field);
    }
    return switch (core) {
      case ID,
          TITLE,
          HANDLE,
          URL,
          IMAGE_URL,
          BRAND,
          PRODUCT_TYPE,
          TAG,
          MARKET,
          CONTENT_TYPE,
          CATEGORY_PATH,
          CATEGORY_NAME,
          CREATED_AT,
          UPDATED_AT,
          PUBLISHED_AT,
          RELEASED_AT,
          VARIANT_ID,
          VARIANT_TITLE,
          SKU,
          BARCODE ->
          stored(core);
      case DESCRIPTION -> new Column.Computed((row, _, test) -> description(row, test), false);
      case CATEGORY_ID -> categoryIds();
      case PRICE -> new Column.Numeric((row, variant) -> row.price(variant, viewpoint), true);
      case COMPARE_AT_PRICE ->
          ofPrice(price -> requireNonNullElse(price.compareAtPrice(), Double.NaN));
      case LIST_PRICE -> ofPrice(Price::listPrice);
      case DISCOUNT -> ofPrice(Price::discount);
      case MIN_PRICE -> ofRow(row -> extremePrice(row, 1));
      case MAX_PRICE -> ofRow(row -> extremePrice(row, -1));
      case STOCK ->
          new Column.Numeric(
              (row, variant) -> (double) Math.min(mostStock, viewpoint.stock(row.offer(variant))),
              true);
      case IN_STOCK ->
          new Column.Computed(
              (row, variant, test) ->
                  Column.ifPasses(row.inStock(variant, viewpoint) ? TRUE : FALSE, test),
              true);
      case STORE_DISTANCE -> ofRow(stores::kilometres);
      case VIEWS -> ofRow(row -> trends.of(row.id()).views());
      case CONVERSIONS -> ofRow(row -> trends.of(row.id()).conversions());
      case POPULARITY -> popularity();
    };
  }

  private Column stored(Field field) {
    FieldTable.Stored stored = schema().table().fields().get(field);
    return stored == null ? MISSING : new Column.Stored(stored.number(), stored.perVariant());
  }

  private @Nullable Cell description(Row row, Predicate<Cell> test) {
    if (describedVersion != row.version()) {
      budget.check();
      String text = corpus.product(row).description();
      described =
          text == null || text.isBlank() ? null : new Cell(new Value.Text(text), Cell.NO_ORDINAL);
      describedVersion = row.version();
    }
    return described == null ? null : Column.ifPasses(described, test);
  }

  private Column categoryIds() {
    Column paths = stored(Core.CATEGORY_PATH);
    CategoryTree tree = schema().table().categories();
    return new Column.Computed(
        (row, variant, test) -> {
          Cell path = paths.find(row, variant, cell -> test.test(tree.idOf(cell)));
          return path == null ? null : tree.idOf(path);
        },
        false);
  }

  private Column popularity() {
    Column own = stored(OWN_POPULARITY);
    return ofRow(
        row -> {
          double given = own.number(row, 0);
          return Double.isNaN(given) ? trends.of(row.id()).popularity() : given;
        });
  }

  private Column ofPrice(ToDoubleFunction<Price> read) {
    return new Column.Numeric(
        (row, variant) -> {
          Price price = viewpoint.price(row.offer(variant));
          return price == null ? Double.NaN : read.applyAsDouble(price);
        },
        true);
  }

  private static Column ofRow(ToDoubleFunction<Row> read) {
    return new Column.Numeric((row, _) -> read.applyAsDouble(row), false);
  }

  /** The lowest price for a {@code sign} of 1, and the highest for -1. */
  private double extremePrice(Row row, int sign) {
    double extreme = Double.NaN;
    for (int variant = 0; variant < row.variants(); variant++) {
      double price = row.price(variant, viewpoint);
      if (Double.isNaN(extreme) || sign * price < sign * extreme) {
        extreme = price;
      }
    }
    return extreme;
  }
}
