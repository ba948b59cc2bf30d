package dev.headstart.search.elevate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.headstart.model.product.Product;
import dev.headstart.model.search.Subject;
import java.util.Base64;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a notification needs to know of the product that a shopper saw. Pages keep tickets, so the
 * text starts with a format version.
 *
 * @param query the search that listed it
 */
record Ticket(String product, @Nullable String variant, @Nullable String query) {
  private static final String VERSION = "1";

  /** Two ids and a query, where a character packs into at most six. */
  private static final int MAX_LENGTH =
      6 * (2 * Product.MAX_ID_LENGTH + Subject.Query.MAX_LENGTH + 1);

  String encode() {
    return String.join(".", VERSION, pack(product), pack(variant), pack(query));
  }

  /** Empty for any text that {@link #encode} did not write, such as a ticket of the vendor's. */
  static Optional<Ticket> decode(String text) {
    String[] parts = text.split("\\.", 5);
    if (text.length() > MAX_LENGTH || parts.length != 4 || !parts[0].equals(VERSION)) {
      return Optional.empty();
    }
    try {
      return Optional.ofNullable(unpack(parts[1]))
          .map(product -> new Ticket(product, unpack(parts[2]), unpack(parts[3])));
    } catch (IllegalArgumentException notBase64) {
      return Optional.empty();
    }
  }

  private static String pack(@Nullable String part) {
    return part == null
        ? ""
        : Base64.getUrlEncoder().withoutPadding().encodeToString(part.getBytes(UTF_8));
  }

  private static @Nullable String unpack(String part) {
    return part.isEmpty() ? null : new String(Base64.getUrlDecoder().decode(part), UTF_8);
  }
}
