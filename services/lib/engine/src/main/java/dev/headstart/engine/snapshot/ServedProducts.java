package dev.headstart.engine.snapshot;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.RemovalCause;
import dev.headstart.engine.ResultCaches;
import dev.headstart.engine.rows.Row;
import dev.headstart.engine.store.ContentReader;
import dev.headstart.model.product.Offer;
import dev.headstart.model.product.PrivateFields;
import dev.headstart.model.product.Product;
import dev.headstart.model.stored.Detail;
import java.util.HashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Keeps the products most often shown decoded. All the sites of a process share the one bound. */
final class ServedProducts {
  /** A decoded product takes about this many times the bytes of its record. */
  private static final int GROWTH = 6;

  /** Telling the cache of a use costs more than the use, and a sample ranks rows as well. */
  private static final int USES_FOR_ONE_TOLD = 16;

  /**
   * Decides which rows keep their product, by its weight. Weak keys compare by identity, and let
   * the rows of closed snapshots go.
   */
  private static final Cache<Row, Integer> KEEPING =
      ResultCaches.counted(
          Caffeine.newBuilder()
              .weakKeys()
              .maximumWeight(ResultCaches.BUDGET_BYTES)
              .weigher((Row _, Integer weight) -> weight)
              .evictionListener(ServedProducts::evicted)
              .executor(Runnable::run)
              .build());

  private ServedProducts() {}

  static Product get(Row row, ContentReader reader, PrivateFields privateFields) {
    Product served = row.kept();
    if (served == null) {
      ContentReader.Loaded loaded = reader.load(row.slot(), Detail.WHOLE);
      served = privateFields.strip(withOffers(loaded.product(), row));
      row.keep(served);
      KEEPING.put(row, GROWTH * loaded.bytes());
    } else if (ThreadLocalRandom.current().nextInt(USES_FOR_ONE_TOLD) == 0) {
      var _ = KEEPING.getIfPresent(row);
    }
    return served;
  }

  static Product getOnce(
      Row row, Detail detail, ContentReader reader, PrivateFields privateFields) {
    Product served = row.kept();
    return served != null
        ? served
        : privateFields.strip(withOffers(reader.load(row.slot(), detail).product(), row));
  }

  /** Lets a row with new offers keep the product of the row that it replaces. */
  static void handOver(Row before, Row now) {
    Product served = before.kept();
    Integer weight = served == null ? null : KEEPING.asMap().remove(before);
    if (served != null && weight != null) {
      now.keep(withOffers(served, now));
      KEEPING.put(now, weight);
    }
  }

  private static void evicted(@Nullable Row row, @Nullable Integer weight, RemovalCause cause) {
    if (row != null) {
      row.keep(null);
    }
  }

  static Product withOffers(Product content, Row row) {
    var offers = new HashMap<String, Offer>();
    for (int variant = 0; variant < row.variants(); variant++) {
      offers.put(content.variants().get(variant).id(), row.offer(variant));
    }
    return content.withOffers(variant -> requireNonNull(offers.get(variant.id())));
  }
}
