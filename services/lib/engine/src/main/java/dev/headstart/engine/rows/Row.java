package dev.headstart.engine.rows;

import static java.util.Objects.requireNonNullElse;

import dev.headstart.engine.text.TextFacts;
import dev.headstart.model.product.Offer;
import dev.headstart.model.product.Price;
import dev.headstart.model.product.Product;
import dev.headstart.model.search.SearchRequest;
import dev.headstart.model.search.Viewpoint;
import dev.headstart.model.stored.Embedding;
import dev.headstart.model.stored.Part;
import dev.headstart.model.stored.PictureVector;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What searches need of one product, in memory. What it says never changes: a new price makes a new
 * row that shares the rest. Variants are numbered from 0 in the product's order.
 */
public final class Row {
  /** Ids in order of code point, which UTF-16 order is not. */
  public static final Comparator<String> ID_ORDER = Row::compareIds;

  private final Content content;
  private final String id;
  private final long version = Versions.next();
  private final Cells cells;
  private final boolean document;
  private final Offer[] offers;
  private final Part.@Nullable Vectors vectors;
  private final List<Embedding> pictures;

  // Every search reads these of every match, and reaching them through the offers misses the cache.
  private final int variants;
  private final double firstPrice;
  private final double[] prices;
  private final boolean allInStockOnline;

  private volatile @Nullable Product kept;

  /**
   * The part of a row that price and stock do not change.
   *
   * @param slot its place in the snapshot's table of rows
   * @param image the product's image vector
   */
  public record Content(
      int slot,
      String id,
      boolean hidden,
      boolean document,
      List<String> variantIds,
      Dictionary.Entry cells,
      TextFacts facts,
      @Nullable Embedding image) {}

  /** Without {@code imageModel}, the vectors that one once made of its pictures do not count. */
  public Row(
      Content content, Part.Offers offers, Part.@Nullable Vectors vectors, boolean imageModel) {
    this.content = content;
    this.id = content.id();
    this.cells = content.cells().shared();
    this.document = content.document();
    this.offers = content.variantIds().stream().map(offers::offer).toArray(Offer[]::new);
    this.vectors = vectors;
    this.pictures = pictures(content.image(), imageModel ? vectors : null);
    this.prices =
        Arrays.stream(this.offers)
            .mapToDouble(offer -> requireNonNullElse(offer.price(), Double.NaN))
            .toArray();
    this.variants = prices.length;
    this.firstPrice = prices[0];
    this.allInStockOnline = Arrays.stream(this.offers).allMatch(Viewpoint.DEFAULT::inStock);
  }

  public Content content() {
    return content;
  }

  /** Its decoded product, while a cache allows that. Ask {@link Corpus#product} instead. */
  public @Nullable Product kept() {
    return kept;
  }

  public void keep(@Nullable Product product) {
    kept = product;
  }

  /** No other row has the same. */
  public long version() {
    return version;
  }

  public int slot() {
    return content.slot();
  }

  public String id() {
    return id;
  }

  /** Whether it is an article, page or other document rather than a product. */
  public boolean document() {
    return document;
  }

  public boolean within(SearchRequest.Scope scope) {
    return scope == SearchRequest.Scope.ALL || document == (scope == SearchRequest.Scope.CONTENT);
  }

  public TextFacts facts() {
    return content.facts();
  }

  /** Its text embeddings, which may be of an earlier model than the site's. */
  public Part.@Nullable Vectors vectors() {
    return vectors != null && vectors.hasText() ? vectors : null;
  }

  /** The record of all its embeddings, as it was written. */
  public Part.@Nullable Vectors storedVectors() {
    return vectors;
  }

  /**
   * Its own image vector, if it has one, and then what the site's image model made of its pictures.
   * The first may have any length, since a feed gave it.
   */
  public List<Embedding> pictures() {
    return pictures;
  }

  public Cells cells() {
    return cells;
  }

  public Cells cells(int variant) {
    return content.cells().variants().get(variant);
  }

  public int variants() {
    return variants;
  }

  public Offer offer(int variant) {
    return offers[variant];
  }

  /** What the shopper pays, or NaN. */
  public double price(int variant, Viewpoint viewpoint) {
    Price listed =
        viewpoint.priceList() == null
            ? null
            : offers[variant].priceLists().get(viewpoint.priceList());
    if (listed != null) {
      return listed.price();
    }
    return variant == 0 ? firstPrice : prices[variant];
  }

  public boolean inStock(int variant, Viewpoint viewpoint) {
    return (allInStockOnline && viewpoint.online()) || viewpoint.inStock(offers[variant]);
  }

  private static List<Embedding> pictures(@Nullable Embedding own, Part.@Nullable Vectors vectors) {
    if (vectors == null || vectors.pictures().isEmpty()) {
      return own == null ? List.of() : List.of(own);
    }
    return Stream.concat(
            Stream.ofNullable(own), vectors.pictures().stream().map(PictureVector::vector))
        .toList();
  }

  private static int compareIds(String left, String right) {
    int shared = Math.min(left.length(), right.length());
    for (int i = 0; i < shared; i++) {
      if (left.charAt(i) != right.charAt(i)) {
        return Integer.compare(left.codePointAt(i), right.codePointAt(i));
      }
    }
    return left.length() - right.length();
  }
}
