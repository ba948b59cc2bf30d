package dev.headstart.query.embed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.headstart.model.Sha256;
import dev.headstart.model.product.Product;
import dev.headstart.query.text.Markup;
import dev.headstart.query.text.Passage;
import java.security.MessageDigest;

/**
 * What is embedded for a product. Prices, stock and markup are no part of it.
 *
 * @param rest its type and description; empty when it has neither
 */
record ProductText(String title, String rest) {
  private static final int LONGEST = 600;

  static ProductText of(Product product) {
    String description = Markup.toText(requireNonNullElse(product.description(), ""));
    String type = Passage.typeOf(product).map(name -> name + ". ").orElse("");
    return new ProductText(clip(Markup.toText(product.title())), clip(type + description).strip());
  }

  String hash() {
    MessageDigest digest = Sha256.start();
    digest.update((title + "\0" + rest).getBytes(UTF_8));
    return Hashes.shortHex(digest);
  }

  private static String clip(String text) {
    return text.length() <= LONGEST ? text : text.substring(0, LONGEST);
  }
}
