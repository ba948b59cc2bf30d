package dev.headstart.search.elevate;

import dev.headstart.engine.Searchable;
import dev.headstart.model.Frozen;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.product.Product;
import dev.headstart.model.search.Subject;
import dev.headstart.model.signal.ShopperEvent;
import dev.headstart.model.signal.ShopperEventBuilder;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The body of a notification. Each kind reads the parts that it has. */
record Notification(
    @Nullable String ticket,
    @Nullable String productKey,
    @Nullable String variantKey,
    @Nullable List<String> phrases,
    @Nullable List<String> productKeys,
    boolean removeAll) {
  static final Notification EMPTY = new Notification(null, null, null, null, null, false);

  private static final int MAX_REMOVED = 100;

  /** Named as in the path. */
  enum Kind {
    CLICK,
    ADD_TO_CART,
    AD_IMPRESSION,
    ADD_FAVORITE,
    REMOVE_FAVORITE,
    REMOVE_RECENT_SEARCHES,
    REMOVE_RECENTLY_VIEWED,
    END
  }

  /** What it says happened. A ticket or key that names no product on sale says nothing. */
  List<ShopperEvent> events(Kind kind, Visit visit, Searchable catalogue) {
    return switch (kind) {
      case CLICK -> ticketed(ShopperEvent.Type.CLICK, visit, catalogue);
      case ADD_TO_CART -> ticketed(ShopperEvent.Type.ADD_TO_CART, visit, catalogue);
      case AD_IMPRESSION -> ticketed(ShopperEvent.Type.IMPRESSION, visit, catalogue);
      case ADD_FAVORITE ->
          favorite(visit, catalogue)
              .map(id -> visit.event(ShopperEvent.Type.ADD_FAVORITE).productId(id).build())
              .stream()
              .toList();
      // A favourite that has since left the catalogue can still be removed.
      case REMOVE_FAVORITE ->
          favorite(visit, catalogue)
              .or(
                  () ->
                      Optional.ofNullable(productKey)
                          .filter(key -> key.length() <= Product.MAX_ID_LENGTH))
              .map(id -> visit.event(ShopperEvent.Type.REMOVE_FAVORITE).productId(id).build())
              .stream()
              .toList();
      case REMOVE_RECENT_SEARCHES ->
          removals(
              phrases,
              "phrases",
              () -> visit.event(ShopperEvent.Type.FORGET_SEARCH),
              ShopperEventBuilder::query);
      case REMOVE_RECENTLY_VIEWED ->
          removals(
              productKeys,
              "productKeys",
              () -> visit.event(ShopperEvent.Type.FORGET_VIEW),
              ShopperEventBuilder::productId);
      // Nothing is kept by session, so there is nothing to end.
      case END -> List.of();
    };
  }

  /** The event's id follows from the ticket and the session, so a resend counts once. */
  private List<ShopperEvent> ticketed(ShopperEvent.Type type, Visit visit, Searchable catalogue) {
    String text = InvalidInputException.requireText(ticket, "ticket");
    return Ticket.decode(text)
        .filter(read -> visit.product(catalogue, read.product()).isPresent())
        .map(
            read ->
                visit
                    .event(type)
                    .id(visit.idOf(type.name(), text))
                    .productId(read.product())
                    .query(read.query())
                    .build())
        .stream()
        .toList();
  }

  private Optional<String> favorite(Visit visit, Searchable catalogue) {
    Optional<Product> product =
        productKey == null || productKey.isBlank()
            ? visit.owner(
                catalogue,
                InvalidInputException.requireText(variantKey, "productKey or variantKey"))
            : visit.product(catalogue, productKey);
    return product.map(Product::id);
  }

  private List<ShopperEvent> removals(
      @Nullable List<String> given,
      String field,
      Supplier<ShopperEventBuilder> event,
      BiFunction<ShopperEventBuilder, String, ShopperEventBuilder> naming) {
    if (removeAll) {
      return List.of(event.get().build());
    }
    List<String> items = Frozen.list(InvalidInputException.require(given, field + " or removeAll"));
    InvalidInputException.check(items.size() <= MAX_REMOVED, field, "name at most " + MAX_REMOVED);
    return items.stream()
        .filter(item -> !item.isBlank() && Subject.Query.fits(item))
        .map(item -> naming.apply(event.get(), item).build())
        .toList();
  }
}
