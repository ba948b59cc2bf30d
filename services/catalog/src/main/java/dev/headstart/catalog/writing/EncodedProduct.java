package dev.headstart.catalog.writing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.headstart.catalog.failure.CatalogException;
import dev.headstart.engine.StoredProduct;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.product.Offer;
import dev.headstart.model.product.Product;
import dev.headstart.model.stored.Part;
import dev.headstart.model.stored.PartCodec;
import dev.headstart.model.stored.RecordKey.Kind;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A product with the bytes that store it, so that what has not changed is not written. Used from
 * one thread at a time.
 */
public final class EncodedProduct {
  /** The largest stored part. */
  public static final int MAX_BYTES = 2 << 20;

  /** The most that Kafka's framing and a key, but for the product's id, add to a part. */
  private static final int RECORD_OVERHEAD = 256;

  /** A part may grow by a tenth and these bytes, and still count as the same size. */
  private static final int SLACK_BYTES = 32;

  /** One part's bytes, made when first needed: a change of price needs only the offers'. */
  private static final class Encoded {
    private final Supplier<Part> part;
    private byte @Nullable [] bytes;

    Encoded(Supplier<Part> part) {
      this.part = part;
    }

    byte[] bytes() {
      if (bytes == null) {
        bytes = PartCodec.encode(part.get());
      }
      return bytes;
    }
  }

  private final StoredProduct stored;
  private final Map<Kind, Encoded> encoded = new EnumMap<>(Kind.class);

  EncodedProduct(StoredProduct stored) {
    this.stored = stored;
    encoded.put(Kind.CONTENT, new Encoded(() -> new Part.Content(stored.product())));
    encoded.put(Kind.OFFERS, new Encoded(() -> Part.Offers.of(stored.product())));
    Part.Vectors vectors = stored.vectors();
    if (vectors != null) {
      encoded.put(Kind.VECTORS, new Encoded(() -> vectors));
    }
  }

  /**
   * The parts of a product that is to be written.
   *
   * @throws InvalidInputException if it cannot be stored
   */
  public static EncodedProduct of(Product product, Part.@Nullable Vectors vectors) {
    // Half a surrogate pair would become a question mark in the record's key.
    InvalidInputException.check(
        UTF_8.newEncoder().canEncode(product.id()), "id", "is not valid Unicode");
    return new EncodedProduct(new StoredProduct(product, vectors))
        .checkSize(Kind.CONTENT)
        .checkSize(Kind.OFFERS);
  }

  /**
   * The same product with other offers, by variant id.
   *
   * @throws InvalidInputException if they cannot be stored
   */
  public EncodedProduct withOffers(Map<String, Offer> offers) {
    var changed =
        new EncodedProduct(
            new StoredProduct(
                product().withOffers(variant -> offers.getOrDefault(variant.id(), Offer.NONE)),
                vectors()));
    encoded.forEach(
        (kind, part) -> {
          if (kind != Kind.OFFERS) {
            changed.encoded.put(kind, part);
          }
        });
    return changed.checkSize(Kind.OFFERS);
  }

  private EncodedProduct checkSize(Kind kind) {
    InvalidInputException.check(
        bytes(kind).length <= MAX_BYTES, "", "the product takes more than " + MAX_BYTES + " bytes");
    return this;
  }

  /**
   * Checks the parts that differ from {@code live} against the products topic's own limit.
   *
   * @throws CatalogException if Kafka would refuse one
   */
  public void checkFits(int maxRecordBytes, Optional<EncodedProduct> live) {
    int most = maxRecordBytes - RECORD_OVERHEAD - product().id().getBytes(UTF_8).length;
    for (Kind kind : encoded.keySet()) {
      if (!sameAs(live, kind) && bytes(kind).length > most) {
        throw new CatalogException(
            CatalogException.Kind.TOO_LARGE,
            "The product is too large for the products topic, whose max.message.bytes is "
                + maxRecordBytes
                + ".");
      }
    }
  }

  public Product product() {
    return stored.product();
  }

  public Part.@Nullable Vectors vectors() {
    return stored.vectors();
  }

  boolean has(Kind kind) {
    return encoded.containsKey(kind);
  }

  /** The stored form of a part that it {@link #has}. */
  byte[] bytes(Kind kind) {
    return requireNonNull(encoded.get(kind)).bytes();
  }

  /** Whether storing this in place of {@code other} would write nothing. */
  public boolean sameAs(Optional<EncodedProduct> other) {
    return Stream.of(Kind.values()).allMatch(kind -> sameAs(other, kind));
  }

  int size() {
    return encoded.values().stream().mapToInt(part -> part.bytes().length).sum();
  }

  /** Whether it takes notably more room than {@code other}. A longer price does not. */
  boolean outgrows(Optional<EncodedProduct> other) {
    return encoded.keySet().stream()
        .filter(kind -> !sameAs(other, kind))
        .anyMatch(
            kind ->
                other.isEmpty()
                    || !other.get().has(kind)
                    || bytes(kind).length > 1.1 * other.get().bytes(kind).length + SLACK_BYTES);
  }

  boolean sameAs(Optional<EncodedProduct> other, Kind kind) {
    if (other.isEmpty()) {
      return false;
    }
    Encoded mine = encoded.get(kind);
    Encoded theirs = other.get().encoded.get(kind);
    return Objects.equals(mine, theirs)
        || (mine != null && theirs != null && Arrays.equals(mine.bytes(), theirs.bytes()));
  }
}
