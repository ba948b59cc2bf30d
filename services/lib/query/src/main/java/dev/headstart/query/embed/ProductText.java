package dev.headstart.query.embed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.headstart.model.product.Product;
import dev.headstart.query.text.Markup;
import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;

/**
 * What is embedded for a product. Prices, stock and markup are no part of it.
 *
 * @param detail the title with what else describes the product; absent when there is nothing else
 */
record ProductText(String title, @Nullable String detail) {
  private static final int LONGEST = 600;

  static ProductText of(Product product) {
    String title = clip(Markup.toText(product.title()));
    String description = product.description() == null ? "" : Markup.toText(product.description());
    return new ProductText(title, description.isBlank() ? null : clip(title + ". " + description));
  }

  String hash() {
    MessageDigest digest = Hashes.sha256();
    digest.update((title + "\0" + requireNonNullElse(detail, "")).getBytes(UTF_8));
    return Hashes.shortHex(digest);
  }

  private static String clip(String text) {
    return text.length() <= LONGEST ? text : text.substring(0, LONGEST);
  }
}
