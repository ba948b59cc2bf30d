package dev.headstart.catalog.writing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.headstart.engine.StoredProduct;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.product.Product;
import dev.headstart.model.stored.Part;
import dev.headstart.model.stored.PartCodec;
import dev.headstart.model.stored.RecordKey.Kind;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A product with the bytes that store it, so that what has not changed is not written. */
public final class Parts {
  /** The largest stored part. */
  public static final int MAX_BYTES = 2 << 20;

  private final StoredProduct stored;
  private final Map<Kind, byte[]> encoded = new EnumMap<>(Kind.class);

  Parts(StoredProduct stored) {
    this.stored = stored;
    encoded.put(Kind.CONTENT, PartCodec.encode(new Part.Content(stored.product())));
    encoded.put(Kind.OFFERS, PartCodec.encode(Part.Offers.of(stored.product())));
    Part.Vectors vectors = stored.vectors();
    if (vectors != null) {
      encoded.put(Kind.VECTORS, PartCodec.encode(vectors));
    }
  }

  /**
   * The parts of a product that is to be written.
   *
   * @throws InvalidInputException if it cannot be stored
   */
  public static Parts of(Product product, Part.@Nullable Vectors vectors) {
    // Half a surrogate pair would become a question mark in the record's key.
    InvalidInputException.check(
        UTF_8.newEncoder().canEncode(product.id()), "id", "is not valid Unicode");
    var parts = new Parts(new StoredProduct(product, vectors));
    InvalidInputException.check(
        parts.encoded.values().stream().allMatch(bytes -> bytes.length <= MAX_BYTES),
        "",
        "the product takes more than " + MAX_BYTES + " bytes");
    return parts;
  }

  public Product product() {
    return stored.product();
  }

  public Part.@Nullable Vectors vectors() {
    return stored.vectors();
  }

  byte @Nullable [] bytes(Kind kind) {
    return encoded.get(kind);
  }

  /** Whether storing this in place of {@code other} would write nothing. */
  public boolean sameAs(Optional<Parts> other) {
    return other.isPresent()
        && Stream.of(Kind.values())
            .allMatch(kind -> Arrays.equals(bytes(kind), other.get().bytes(kind)));
  }
}
