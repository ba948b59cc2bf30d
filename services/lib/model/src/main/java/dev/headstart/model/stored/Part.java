package dev.headstart.model.stored;

import dev.headstart.model.Frozen;
import dev.headstart.model.product.Offer;
import dev.headstart.model.product.Product;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The value stored under a {@link RecordKey}. A product exists once it has content and offers. */
public sealed interface Part {
  RecordKey.Kind kind();

  /** Everything but price and stock. */
  record Content(Product product) implements Part {
    public Content {
      if (!product.variants().stream().allMatch(variant -> variant.offer().equals(Offer.NONE))) {
        product = product.withOffers(_ -> Offer.NONE);
      }
    }

    @Override
    public RecordKey.Kind kind() {
      return RecordKey.Kind.CONTENT;
    }
  }

  /** Stands in for the content of a product that its generation removes. */
  record Removed() implements Part {
    @Override
    public RecordKey.Kind kind() {
      return RecordKey.Kind.CONTENT;
    }
  }

  /** Price and stock by variant id. */
  record Offers(Map<String, Offer> byVariant) implements Part {
    public Offers {
      byVariant = Frozen.map(byVariant);
    }

    public static Offers of(Product product) {
      var byVariant = new LinkedHashMap<String, Offer>();
      product.variants().forEach(variant -> byVariant.put(variant.id(), variant.offer()));
      return new Offers(byVariant);
    }

    /** The offer of one variant; {@link Offer#NONE} if it has none. */
    public Offer offer(String variantId) {
      return byVariant.getOrDefault(variantId, Offer.NONE);
    }

    @Override
    public RecordKey.Kind kind() {
      return RecordKey.Kind.OFFERS;
    }
  }

  /**
   * A product's embeddings.
   *
   * @param model the id of the model that embedded its text; empty if none has
   * @param textHash of the texts embedded, so that unchanged text is never embedded again
   * @param vector of the title, type and description together
   * @param pictures in the order of the product's pictures
   */
  record Vectors(String model, String textHash, Embedding vector, List<PictureVector> pictures)
      implements Part {
    /** Every reader of format 1 expects a text's vector, so this holds a stand-in. */
    public static final Vectors NO_TEXT = new Vectors("", "", new Embedding(new byte[1]));

    public Vectors {
      pictures = Frozen.list(pictures);
    }

    public Vectors(String model, String textHash, Embedding vector) {
      this(model, textHash, vector, List.of());
    }

    public boolean hasText() {
      return !model.isEmpty();
    }

    public Vectors withPictures(List<PictureVector> others) {
      return new Vectors(model, textHash, vector, others);
    }

    @Override
    public RecordKey.Kind kind() {
      return RecordKey.Kind.VECTORS;
    }
  }
}
