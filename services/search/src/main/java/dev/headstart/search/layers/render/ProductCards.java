package dev.headstart.search.layers.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.headstart.engine.CardStyle;
import dev.headstart.model.Json;
import dev.headstart.model.Sha256;
import dev.headstart.model.search.Hit;
import dev.headstart.model.search.Viewpoint;
import dev.headstart.model.stored.Detail;
import dev.headstart.search.JsonBody;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes each result as a JSON object of its own, which the engine keeps for later searches. */
public final class ProductCards implements CardStyle {
  private final Presentation how;
  private final UUID id;

  /** All that a card depends on beside its product. */
  private record Look(long siteRevision, Viewpoint viewpoint, List<String> attributes) {}

  private ProductCards(Presentation how, List<String> attributes) {
    this.how = how;
    var digest =
        ByteBuffer.wrap(
            Sha256.of(
                Json.write(
                    new Look(how.catalogue().site().revision(), how.viewpoint(), attributes))));
    id = new UUID(digest.getLong(), digest.getLong());
  }

  /**
   * Absent where results differ from search to search, or are whole products, too long to keep.
   *
   * @param attributes what the presentation's pick was made from
   */
  public static @Nullable ProductCards of(Presentation how, List<String> attributes) {
    // Whether a category is a leaf depends on the other products.
    boolean varies =
        how.explain() || how.viewpoint().location() != null || how.pick().field("category") != null;
    return varies ? null : new ProductCards(how, attributes);
  }

  @Override
  public UUID id() {
    return id;
  }

  @Override
  public Detail detail() {
    return how.pick().isWithin(ProductJson.IN_OUTLINE) ? Detail.OUTLINE : Detail.WHOLE;
  }

  @Override
  public String write(Hit hit) {
    return new String(
        JsonBody.write(
            json ->
                Shape.write(
                    json,
                    ProductJson.SHAPE.of(new ProductJson(hit.product(), hit, how)),
                    how.pick())),
        UTF_8);
  }
}
