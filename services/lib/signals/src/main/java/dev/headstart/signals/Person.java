package dev.headstart.signals;

import static java.util.Objects.requireNonNullElse;

import dev.headstart.model.signal.ShopperEvent;
import dev.headstart.model.signal.Visitor;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one visitor did. */
final class Person {
  private static final int INTERESTS = 20;
  private static final int RECENT = 20;
  private static final double CART_INTEREST = 3;
  private static final double FAVORITE_INTEREST = 2;

  /** Where the visitor was first seen; null for one whom the shop vouches for. */
  final @Nullable String client;

  final VisitorMarks viewed;
  final VisitorMarks carted;
  final VisitorMarks found;
  final VisitorMarks recentSearches;
  final VisitorMarks recentProducts;
  final VisitorMarks favorites;

  /** Hears of the marks that count towards a site's trends. Each change is 1 or -1. */
  interface Listener {
    void viewed(Person person, String productId, int change);

    void carted(Person person, String productId, int change);

    void found(Person person, String query, int change);
  }

  Person(@Nullable String client, Listener listener) {
    this.client = client;
    viewed = new VisitorMarks(500, (productId, change) -> listener.viewed(this, productId, change));
    carted = new VisitorMarks(100, (productId, change) -> listener.carted(this, productId, change));
    found = new VisitorMarks(100, (query, change) -> listener.found(this, query, change));
    recentSearches = new VisitorMarks(RECENT, (_, _) -> {});
    recentProducts = new VisitorMarks(RECENT, (_, _) -> {});
    favorites = new VisitorMarks(100, (_, _) -> {});
  }

  void add(ShopperEvent event) {
    String product = event.productId();
    String query = QueryText.of(event.query());
    switch (event.type()) {
      case SEARCH -> {
        if (!query.isEmpty() && requireNonNullElse(event.results(), 0) > 0) {
          found.mark(query, event.at());
          recentSearches.mark(query, event.at());
        }
      }
      case CLICK, VIEW -> mark(product, event.at(), viewed, recentProducts);
      case ADD_TO_CART -> mark(product, event.at(), carted);
      case ADD_FAVORITE -> mark(product, event.at(), favorites);
      case REMOVE_FAVORITE -> favorites.drop(product);
      case FORGET_SEARCH -> recentSearches.drop(event.query() == null ? null : query);
      case FORGET_VIEW -> recentProducts.drop(product);
      case IMPRESSION, FEEDBACK, ERASE -> {}
    }
  }

  Stream<VisitorMarks> marks() {
    return Stream.of(viewed, carted, found, recentSearches, recentProducts, favorites);
  }

  int size() {
    return marks().mapToInt(VisitorMarks::size).sum();
  }

  Visitor profile() {
    var interest = new LinkedHashMap<String, Double>();
    viewed.newestFirst().stream()
        .limit(INTERESTS)
        .forEach(id -> interest.merge(id, 1.0, Double::sum));
    carted.newestFirst().stream()
        .limit(INTERESTS)
        .forEach(id -> interest.merge(id, CART_INTEREST, Double::sum));
    favorites.newestFirst().stream()
        .limit(INTERESTS)
        .forEach(id -> interest.merge(id, FAVORITE_INTEREST, Double::sum));
    return new Visitor(
        interest,
        recentSearches.newestFirst(),
        recentProducts.newestFirst(),
        favorites.newestFirst());
  }

  private static void mark(@Nullable String product, Instant at, VisitorMarks... marks) {
    if (product != null) {
      Arrays.stream(marks).forEach(each -> each.mark(product, at));
    }
  }
}
