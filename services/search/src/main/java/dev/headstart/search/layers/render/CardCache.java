package dev.headstart.search.layers.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.headstart.engine.ResultCaches;
import dev.headstart.model.Json;
import dev.headstart.model.Sha256;
import dev.headstart.model.product.Product;
import dev.headstart.model.search.HitReference;
import dev.headstart.model.search.Viewpoint;
import dev.headstart.model.stored.Detail;
import dev.headstart.search.JsonWriter;
import dev.headstart.search.SearchSession;
import dev.headstart.search.dialect.LazyList;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Keeps cards, which are results already written as JSON. A search whose cards are all here neither
 * decodes nor writes a product. All the sites of a process share the one bound.
 */
@Singleton
public final class CardCache {

  /** What an entry takes beside the characters of its card. */
  private static final int ENTRY_BYTES = 200;

  /** Telling the cache of a use costs more than the use, and a sample ranks cards as well. */
  private static final int USES_FOR_ONE_TOLD = 16;

  private final Cache<Key, Card> cards =
      ResultCaches.counted(
          Caffeine.newBuilder()
              .maximumWeight(ResultCaches.BUDGET_BYTES)
              .weigher((Key _, Card card) -> ENTRY_BYTES + card.bytes())
              .executor(Runnable::run)
              .build());

  /** All that a card depends on beside its product and the variant shown. */
  private record Look(String site, long revision, Viewpoint viewpoint, List<String> attributes) {}

  /**
   * The look is held as 128 bits of its digest, so a key is small and quick to compare. The version
   * is no part of it, so that a changed product's card takes the place of the old one.
   */
  private record Key(long lookHigh, long lookLow, String productId, int variant) {}

  private record Card(long version, String json) {
    /** A string takes two bytes for each character unless all of them are in Latin-1. */
    int bytes() {
      return json.chars().allMatch(unit -> unit <= 0xFF) ? json.length() : 2 * json.length();
    }
  }

  /** Whether results written in this way depend on nothing but their products and variants. */
  public static boolean suits(Presentation how) {
    // Whether a category is a leaf depends on the other products.
    return !how.explain()
        && how.viewpoint().location() == null
        && how.pick().field("category") == null;
  }

  /**
   * The cards of a page, of which those that are missing or out of date are written as the list is
   * read.
   *
   * @param session the session that gave the page
   * @param how a presentation that {@link #suits} cards
   * @param attributes what the presentation's pick was made from
   */
  public List<String> of(
      List<HitReference> page, SearchSession session, Presentation how, List<String> attributes) {
    var look = new Look(how.site().id(), how.site().revision(), how.viewpoint(), attributes);
    ByteBuffer digest = ByteBuffer.wrap(Sha256.of(Json.write(look)));
    long high = digest.getLong();
    long low = digest.getLong();
    return new LazyList<>(
        page,
        hit -> {
          var key = new Key(high, low, hit.productId(), hit.variant());
          Card card = kept(key);
          if (card == null || card.version() != hit.version()) {
            card = new Card(hit.version(), write(hit, session, how));
            cards.put(key, card);
          }
          return card.json();
        });
  }

  private @Nullable Card kept(Key key) {
    return ThreadLocalRandom.current().nextInt(USES_FOR_ONE_TOLD) == 0
        ? cards.getIfPresent(key)
        : cards.policy().getIfPresentQuietly(key);
  }

  private static String write(HitReference hit, SearchSession session, Presentation how) {
    Detail detail = how.pick().isWithin(ProductJson.IN_OUTLINE) ? Detail.OUTLINE : Detail.WHOLE;
    Product product = session.catalogue().productOnce(hit.productId(), detail).orElseThrow();
    var result = new ProductJson(product, product.variants().get(hit.variant()), null, how);
    JsonWriter card = json -> Shape.write(json, ProductJson.SHAPE.of(result), how.pick());
    return new String(session.budget().write(Json.MAPPER, card), UTF_8);
  }
}
