package dev.headstart.query.text;

import dev.headstart.model.Scalars;
import dev.headstart.model.product.Category;
import dev.headstart.model.product.Product;
import dev.headstart.model.product.Value;
import dev.headstart.model.product.Variant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One piece of a product's searchable text, without markup.
 *
 * @param view the view whose title this is; empty for text that every shopper sees
 * @param denied whether it names something the product lacks, as an attribute set to "no" does
 */
public record Passage(TextField field, String text, String view, boolean denied) {
  /** Text beyond this many characters of one passage is not searched. */
  private static final int LONGEST = 50_000;

  private static final Set<String> CODE_ATTRIBUTES =
      Set.of(
          "sku", "ean", "ean13", "gtin", "gtin13", "upc", "isbn", "barcode", "mpn", "partnumber");
  private static final Set<String> YES = Set.of("yes", "true");
  private static final Set<String> NO = Set.of("no", "false", "none");

  /** The product's passages, each once, the most telling fields first. */
  public static List<Passage> of(Product product) {
    var passages = new LinkedHashSet<Passage>();
    add(passages, TextField.TITLE, product.title());
    add(passages, TextField.BRAND, product.brand());
    add(passages, TextField.PRODUCT_TYPE, product.productType());
    product
        .categories()
        .forEach(
            category -> category.path().forEach(name -> add(passages, TextField.CATEGORIES, name)));
    product.tags().forEach(tag -> add(passages, TextField.TAGS, tag));
    for (Variant variant : product.variants()) {
      variant.options().values().forEach(value -> add(passages, TextField.OPTIONS, value));
      add(passages, TextField.OPTIONS, variant.options().isEmpty() ? variant.title() : null);
    }
    product
        .views()
        .forEach(
            (view, shown) -> {
              if (shown.title() != null) {
                passages.add(new Passage(TextField.TITLE, plain(shown.title()), view, false));
              }
            });
    add(passages, TextField.DESCRIPTION, product.description());
    addAttributes(passages, product.attributes());
    for (Variant variant : product.variants()) {
      add(passages, TextField.SKU, variant.sku());
      add(passages, TextField.SKU, variant.barcode());
      addAttributes(passages, variant.attributes());
    }
    return List.copyOf(passages);
  }

  /** What kind of thing the product is: its type, else its first category's last name. */
  public static Optional<String> typeOf(Product product) {
    return Optional.ofNullable(product.productType())
        .filter(type -> !type.isBlank())
        .or(() -> product.categories().stream().findFirst().map(Category::name));
  }

  private static void addAttributes(Set<Passage> passages, Map<String, Value> attributes) {
    attributes.forEach(
        (name, value) -> {
          boolean code =
              name.length() <= "part_number".length()
                  && CODE_ATTRIBUTES.contains(Codes.compact(name));
          for (Value element : value.elements()) {
            String text = element.text();
            String answer = text.length() <= "false".length() ? text.toLowerCase(Locale.ROOT) : "";
            if (YES.contains(answer) || NO.contains(answer)) {
              passages.add(new Passage(TextField.ATTRIBUTES, name, "", NO.contains(answer)));
            } else if (!text.startsWith("http://")
                && !text.startsWith("https://")
                && (code || Scalars.time(text).isEmpty())) {
              add(passages, code ? TextField.SKU : TextField.ATTRIBUTES, text);
            }
          }
        });
  }

  private static void add(Set<Passage> passages, TextField field, @Nullable String text) {
    if (text != null && !text.isBlank()) {
      passages.add(new Passage(field, field == TextField.SKU ? text : plain(text), "", false));
    }
  }

  private static String plain(String html) {
    String text = Markup.toText(html);
    return text.length() <= LONGEST ? text : text.substring(0, LONGEST);
  }
}
