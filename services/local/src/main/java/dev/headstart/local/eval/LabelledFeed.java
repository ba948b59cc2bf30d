package dev.headstart.local.eval;

import dev.headstart.feeds.Feeds;
import dev.headstart.feeds.api.FeedEntry;
import dev.headstart.feeds.api.FeedException;
import dev.headstart.feeds.api.FeedOptions;
import dev.headstart.feeds.api.FeedReader;
import dev.headstart.feeds.json.NativeProducts;
import dev.headstart.local.command.CommandFailure;
import dev.headstart.model.Json;
import dev.headstart.model.product.Product;
import dev.headstart.model.product.ProductBuilder;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.query.text.TextAnalysis;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A feed whose product types serve as labels.
 *
 * @param size how many products it has, hidden ones included
 * @param types those with enough shown products to be a query
 */
record LabelledFeed(Path file, int size, List<TypeLabel> types) {
  static final int FEWEST_PRODUCTS = 5;

  /** In these formats, one column gives both the type and the categories. */
  private static final Set<String> TYPE_IS_CATEGORY = Set.of("google_tsv", "google_xml");

  /**
   * One product type.
   *
   * @param name its first spelling in the feed
   * @param products the ids of its products
   * @param ofItsKind those, and the products of the other types that end in the same word. "Women's
   *     Belts" and "Unisex Belts" are one kind.
   */
  record TypeLabel(String name, Set<String> products, Set<String> ofItsKind) {}

  private interface Visitor {
    void visit(FeedEntry entry, String format) throws IOException;
  }

  /** Types that the analysis reads alike, such as "Men's Coats" and "mens coat", are one. */
  static LabelledFeed read(Path file, TextAnalysis analysis) throws IOException {
    var types = new TreeMap<String, TypeLabel>();
    var kinds = new HashMap<String, Set<String>>();
    var count = new AtomicInteger();
    forEachEntry(
        file,
        (entry, _) -> {
          if (entry instanceof FeedEntry.Accepted accepted) {
            count.incrementAndGet();
            Product product = accepted.product();
            String type = product.productType();
            if (type != null && !product.hidden() && product.contentType() == null) {
              String phrase = analysis.phrase(type);
              Set<String> kind =
                  kinds.computeIfAbsent(
                      phrase.substring(phrase.lastIndexOf(' ') + 1), _ -> new HashSet<>());
              kind.add(product.id());
              types
                  .computeIfAbsent(phrase, _ -> new TypeLabel(type, new HashSet<>(), kind))
                  .products()
                  .add(product.id());
            }
          }
        });
    types.remove("");
    return new LabelledFeed(
        file,
        count.get(),
        types.values().stream().filter(type -> type.products().size() >= FEWEST_PRODUCTS).toList());
  }

  /** Writes the feed in the native format, as it would be if its column of types were blank. */
  void writeWithoutTypes(Path copy) throws IOException {
    try (Writer out = Files.newBufferedWriter(copy)) {
      forEachEntry(
          file,
          (entry, format) -> {
            if (entry instanceof FeedEntry.Accepted accepted) {
              out.write(NativeProducts.write(untyped(accepted.product(), format)) + "\n");
            } else if (entry instanceof FeedEntry.Settings exported) {
              SiteSettings settings = Json.parse(exported.settings(), SiteSettings.class);
              out.write(NativeProducts.exportHeader(settings, size) + "\n");
            }
          });
    }
  }

  private static Product untyped(Product product, String format) {
    boolean sameColumn = product.productType() != null && TYPE_IS_CATEGORY.contains(format);
    return ProductBuilder.builder(product)
        .productType(null)
        .categories(sameColumn ? List.of() : product.categories())
        .build();
  }

  private static void forEachEntry(Path file, Visitor visitor) throws IOException {
    try (FeedReader feed = Feeds.open(file, FeedOptions.DEFAULT)) {
      for (FeedEntry entry = feed.next(); entry != null; entry = feed.next()) {
        visitor.visit(entry, feed.format());
      }
    } catch (FeedException fault) {
      throw new CommandFailure("Cannot read " + file + " as a feed: " + fault.getMessage(), fault);
    }
  }
}
