package dev.headstart.model.product;

import static java.util.Objects.requireNonNullElse;

import dev.headstart.model.Frozen;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One thing that can be bought. Its id is unique within its product. */
@RecordBuilder
@RecordBuilder.Options(addClassRetainedGenerated = true)
public record Variant(
    String id,
    @Nullable String sku,
    @Nullable String barcode,
    @Nullable String title,
    @Nullable String imageUrl,
    Map<String, String> options,
    Map<String, Value> attributes,
    Offer offer) {
  public Variant {
    id = Product.checkId(id, "variants.id");
    options = Frozen.map(options);
    attributes = Frozen.map(attributes);
    offer = requireNonNullElse(offer, Offer.NONE);
  }

  /** Its own title, else its option values joined by slashes; empty without either. */
  public String label() {
    return title != null ? title : String.join(" / ", options.values());
  }
}
