package dev.headstart.model.signal;

import dev.headstart.model.Frozen;
import java.util.List;
import java.util.Map;

/**
 * What a site's shoppers did in the last 30 days. Every count is of different visitors.
 *
 * @param products by product id
 * @param queries that several visitors used and that found something, most used first
 */
public record Trends(Map<String, Activity> products, List<PopularQuery> queries) {
  public static final Trends NONE = new Trends(Map.of(), List.of());

  /** One product's counts, and the ids of the products most often in a cart with it. */
  public record Activity(int views, int conversions, List<String> boughtWith) {
    public static final Activity NONE = new Activity(0, 0, List.of());

    public Activity {
      boughtWith = Frozen.list(boughtWith);
    }

    /** A conversion says as much as several views. One visitor alone makes nothing popular. */
    public double popularity() {
      return Math.max(views, conversions) < 2 ? 0 : views + 4.0 * conversions;
    }
  }

  /** A query in lower case, and how many visitors used it. */
  public record PopularQuery(String text, int visitors) {}

  public Trends {
    products = Frozen.map(products);
    queries = Frozen.list(queries);
  }

  public Activity of(String productId) {
    return products.getOrDefault(productId, Activity.NONE);
  }
}
