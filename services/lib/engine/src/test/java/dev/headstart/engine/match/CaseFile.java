package dev.headstart.engine.match;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.headstart.engine.TestShop;
import dev.headstart.model.product.Category;
import dev.headstart.model.product.OfferBuilder;
import dev.headstart.model.product.Product;
import dev.headstart.model.product.ProductBuilder;
import dev.headstart.model.product.Value;
import dev.headstart.model.product.VariantBuilder;
import dev.headstart.model.site.SiteSettings;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;

/** Reads the catalogues and queries of {@code cases.txt}. */
final class CaseFile {
  record Catalogue(String name, SiteSettings settings, List<Product> products, List<Case> cases) {
    @Override
    public String toString() {
      return name;
    }
  }

  record Case(String query, List<String> expectations) {}

  private CaseFile() {}

  static List<Catalogue> read() throws IOException {
    try (InputStream in = CaseFile.class.getResourceAsStream("cases.txt")) {
      return Stream.of(new String(in.readAllBytes(), UTF_8).split("\n== "))
          .skip(1)
          .map(CaseFile::catalogue)
          .toList();
    }
  }

  private static Catalogue catalogue(String section) {
    List<String> lines = section.lines().toList();
    SiteSettings settings = SiteSettings.DEFAULT;
    var products = new ArrayList<Product>();
    var cases = new ArrayList<Case>();
    for (String line : lines.subList(1, lines.size())) {
      if (line.startsWith("! ")) {
        settings = TestShop.settings(line.substring(2));
      } else if (line.startsWith("? ")) {
        String[] sides = line.substring(2).split(" -> ");
        Stream.of(sides[0].split(" ; "))
            .forEach(query -> cases.add(new Case(query, List.of(sides[1].split(", ")))));
      } else if (!line.isBlank()) {
        products.add(product(line));
      }
    }
    return new Catalogue(lines.getFirst(), settings, products, cases);
  }

  private static Product product(String line) {
    String[] columns = line.substring(2).split(" \\| ");
    String id = line.substring(0, 1);
    ProductBuilder product = TestShop.product(id, columns[0]);
    var variants = new ArrayList<>(List.of(VariantBuilder.builder().id(id)));
    var attributes = new HashMap<String, Value>();
    for (String column : List.of(columns).subList(1, columns.length)) {
      String value = column.substring(column.indexOf('=') + 1);
      switch (column.substring(0, column.indexOf('='))) {
        case "brand" -> product.brand(value);
        case "type" -> product.productType(value);
        case "description" -> product.description(value);
        case "category" -> product.categories(List.of(Category.parse(value)));
        case "tag" -> product.tags(List.of(value));
        case "attribute" ->
            attributes.put(value.split(":")[0], new Value.Text(value.split(":")[1]));
        case "sku" -> variants.getFirst().sku(value);
        case "barcode" -> variants.getFirst().barcode(value);
        case "price" ->
            variants.getFirst().offer(OfferBuilder.builder().price(Double.valueOf(value)).build());
        case "variants" -> {
          variants.clear();
          Stream.of(value.split(",")).map(CaseFile::variant).forEach(variants::add);
        }
        default -> throw new IllegalArgumentException(column);
      }
    }
    return product
        .attributes(attributes)
        .variants(variants.stream().map(VariantBuilder::build).toList())
        .build();
  }

  /** Reads {@code Color:Red/Size:L}, with a SKU after another colon. */
  private static VariantBuilder variant(String text) {
    VariantBuilder variant = VariantBuilder.builder().id(text);
    var options = new LinkedHashMap<String, String>();
    for (String option : text.split("/")) {
      String[] parts = option.split(":");
      options.put(parts[0], parts[1]);
      variant.sku(parts.length > 2 ? parts[2] : null);
    }
    return variant.options(options);
  }
}
