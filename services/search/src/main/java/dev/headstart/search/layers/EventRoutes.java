package dev.headstart.search.layers;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.f4b6a3.ulid.Ulid;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.Json;
import dev.headstart.model.signal.ShopperEvent;
import dev.headstart.model.signal.ShopperEventBuilder;
import dev.headstart.model.stored.Detail;
import dev.headstart.platform.http.Reply;
import dev.headstart.search.SearchCall;
import dev.headstart.search.SearchDispatcher;
import dev.headstart.search.SearchSession;
import dev.headstart.storefront.StorefrontCall;
import dev.headstart.storefront.StorefrontError;
import dev.headstart.storefront.body.BeaconEvent;
import dev.headstart.storefront.body.BodyReader;
import dev.headstart.storefront.body.FeedbackBody;
import dev.headstart.storefront.body.InvalidBodyException;
import dev.headstart.storefront.body.ProductRef;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/** The routes by which a storefront reports what shoppers did and thought. */
@Singleton
final class EventRoutes {
  private static final int MOST_EVENTS = 100;
  private static final Reply CREATED = Reply.json(201, "null".getBytes(UTF_8));

  private final SearchDispatcher searches;
  private final BodyReader bodies;

  record Recorded(String id, String searchId, boolean recorded) {}

  EventRoutes(SearchDispatcher searches, BodyReader bodies) {
    this.searches = searches;
    this.bodies = bodies;
  }

  Uni<Reply> feedback(StorefrontCall call) {
    return call.body(FeedbackBody.class)
        .chain(body -> inSession(call, session -> publishFeedback(session, body)));
  }

  Uni<Reply> beacon(StorefrontCall call) {
    return call.body(JsonNode.class)
        .onFailure(InvalidInputException.class)
        .transform(_ -> StorefrontError.invalidBatch("The body is not valid JSON."))
        .chain(body -> inSession(call, session -> publishBatch(session, body.path("events"))));
  }

  private Uni<Reply> inSession(StorefrontCall call, Function<SearchSession, Reply> work) {
    return searches.run(SearchCall.of(call.site(), call.http()), work);
  }

  /** Only the worker knows which searches were made, so it drops feedback on any other. */
  private static Reply publishFeedback(SearchSession session, FeedbackBody body) {
    String searchId = String.valueOf(SearchCall.searchId(body.searchId(), "search_id"));
    ShopperEvent onSearch =
        ShopperEventBuilder.builder()
            .id(Ulid.fast().toString())
            .site(session.site().id())
            .type(ShopperEvent.Type.FEEDBACK)
            .at(Instant.now())
            .visitorId(body.identity() == null ? null : body.identity().visitorId())
            .attribution(searchId)
            .searchId(searchId)
            .rating(body.rating())
            .text(body.text())
            .build();
    session.track(onSearch);
    for (FeedbackBody.OnProduct product : body.products()) {
      knownId(session, product.productId())
          .map(
              id ->
                  ShopperEventBuilder.builder(onSearch)
                      .id(Ulid.fast().toString())
                      .productId(id)
                      .rating(product.rating())
                      .text(product.feedback())
                      .build())
          .ifPresent(session::track);
    }
    return Reply.jsonOf(200, new Recorded(onSearch.id(), body.searchId(), true));
  }

  private Reply publishBatch(SearchSession session, JsonNode batch) {
    if (!batch.isArray() || batch.isEmpty() || batch.size() > MOST_EVENTS) {
      throw StorefrontError.invalidBatch("Send 1 to " + MOST_EVENTS + " events.");
    }
    int dropped = 0;
    for (JsonNode json : batch) {
      try {
        session.track(toShopperEvent(session, json));
      } catch (InvalidInputException | InvalidBodyException invalid) {
        dropped++;
      }
    }
    return CREATED.withHeader("X-Headstart-Dropped", Integer.toString(dropped));
  }

  private ShopperEvent toShopperEvent(SearchSession session, JsonNode json) {
    BeaconEvent event = bodies.read(json, BeaconEvent.class);
    String productId =
        event.productId() == null
            ? null
            : knownId(session, event.productId())
                .orElseThrow(() -> new InvalidInputException("product_id", "is unknown"));
    Instant now = Instant.now();
    return ShopperEventBuilder.builder()
        // An id made from the event itself is the same when a browser sends it again.
        .id(
            event.eventId() != null
                ? event.eventId()
                : UUID.nameUUIDFromBytes(Json.write(json)).toString())
        .site(session.site().id())
        .type(typeOf(event.eventType()))
        .at(event.timestamp().instant().isAfter(now) ? now : event.timestamp().instant())
        .visitorId(event.visitorId())
        .productId(productId)
        .query(event.query())
        .attribution(event.attributionToken())
        .position(event.position())
        .build();
  }

  /** The catalogue's id for a product that shoppers can see. */
  private static Optional<String> knownId(SearchSession session, ProductRef product) {
    return Stream.of(product.given(), product.bare())
        .filter(id -> session.catalogue().productOnce(id, Detail.OUTLINE).isPresent())
        .findFirst();
  }

  /** Execute has already counted a search, so the browser's report of it must not count again. */
  private static ShopperEvent.Type typeOf(BeaconEvent.Kind kind) {
    return switch (kind) {
      case PRODUCT_CLICK -> ShopperEvent.Type.CLICK;
      case PRODUCT_VIEW -> ShopperEvent.Type.VIEW;
      case ADD_TO_CART -> ShopperEvent.Type.ADD_TO_CART;
      case PRODUCT_IMPRESSION,
          PRODUCT_HOVER,
          PRODUCT_TOUCH,
          COLLECTION_VIEW,
          BLOCK_VIEW,
          SEARCH,
          AUTOCOMPLETE ->
          ShopperEvent.Type.IMPRESSION;
    };
  }
}
