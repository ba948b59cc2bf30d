package dev.headstart.engine.filter;

import dev.headstart.engine.rows.Row;
import dev.headstart.model.search.Hit;
import dev.headstart.model.site.Location;
import dev.headstart.model.site.Store;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the store nearest to a shopper that has a product in stock. */
public final class StoreFinder {
  private static final Comparator<Hit.NearestStore> NEAREST =
      Comparator.comparingDouble(Hit.NearestStore::kilometres)
          .thenComparing(nearest -> nearest.store().id());

  private final Map<String, Hit.NearestStore> byId = new HashMap<>();

  StoreFinder(List<Store> stores, @Nullable Location shopper) {
    if (shopper != null) {
      for (Store store : stores) {
        store
            .location()
            .ifPresent(
                place ->
                    byId.put(store.id(), new Hit.NearestStore(store, shopper.kilometresTo(place))));
      }
    }
  }

  public Hit.@Nullable NearestStore nearest(Row row) {
    Hit.NearestStore nearest = null;
    for (int variant = 0; variant < row.variants() && !byId.isEmpty(); variant++) {
      for (var stock : row.offer(variant).storeStock().entrySet()) {
        Hit.NearestStore store = stock.getValue() > 0 ? byId.get(stock.getKey()) : null;
        if (store != null && (nearest == null || NEAREST.compare(store, nearest) < 0)) {
          nearest = store;
        }
      }
    }
    return nearest;
  }

  double kilometres(Row row) {
    Hit.NearestStore nearest = nearest(row);
    return nearest == null ? Double.NaN : nearest.kilometres();
  }
}
