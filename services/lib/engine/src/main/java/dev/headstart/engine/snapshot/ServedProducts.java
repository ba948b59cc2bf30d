package dev.headstart.engine.snapshot;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.headstart.engine.rows.Row;
import dev.headstart.engine.store.ContentReader;
import dev.headstart.model.product.Offer;
import dev.headstart.model.product.PrivateFields;
import dev.headstart.model.product.Product;
import java.util.HashMap;

/** Keeps the products most often shown decoded. All the sites of a process share the one bound. */
final class ServedProducts {
  /** A decoded product takes about this many times the bytes of its record. */
  private static final int GROWTH = 6;

  private static final long BUDGET = Runtime.getRuntime().maxMemory() / 8;

  // Weak keys compare by identity, and let the rows of closed snapshots go.
  private static final Cache<Row, ContentReader.Loaded> CACHE =
      Caffeine.newBuilder()
          .weakKeys()
          .maximumWeight(BUDGET)
          .weigher((Row _, ContentReader.Loaded loaded) -> GROWTH * loaded.bytes())
          .executor(Runnable::run)
          .build();

  private ServedProducts() {}

  static Product get(Row row, ContentReader reader, PrivateFields privateFields) {
    ContentReader.Loaded served = CACHE.getIfPresent(row);
    if (served == null) {
      ContentReader.Loaded loaded = reader.load(row.slot());
      served =
          new ContentReader.Loaded(
              privateFields.strip(withOffers(loaded.product(), row)), loaded.bytes());
      CACHE.put(row, served);
    }
    return served.product();
  }

  static Product withOffers(Product content, Row row) {
    var offers = new HashMap<String, Offer>();
    for (int variant = 0; variant < row.variants(); variant++) {
      offers.put(content.variants().get(variant).id(), row.offer(variant));
    }
    return content.withOffers(variant -> requireNonNull(offers.get(variant.id())));
  }
}
