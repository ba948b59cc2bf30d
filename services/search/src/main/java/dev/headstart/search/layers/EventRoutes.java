package dev.headstart.search.layers;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.f4b6a3.ulid.Ulid;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.Json;
import dev.headstart.model.signal.ShopperEvent;
import dev.headstart.model.signal.ShopperEventBuilder;
import dev.headstart.model.site.Site;
import dev.headstart.platform.http.Reply;
import dev.headstart.platform.limits.Admission;
import dev.headstart.search.SearchCall;
import dev.headstart.search.Tracker;
import dev.headstart.storefront.StorefrontCall;
import dev.headstart.storefront.StorefrontError;
import dev.headstart.storefront.body.BeaconEvent;
import dev.headstart.storefront.body.BodyReader;
import dev.headstart.storefront.body.FeedbackBody;
import dev.headstart.storefront.body.InvalidBodyException;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.UUID;

/** The routes by which a storefront reports what shoppers did and thought. */
@Singleton
final class EventRoutes {
  private static final int MOST_EVENTS = 100;
  private static final Reply CREATED = Reply.json(201, "null".getBytes(UTF_8));

  private final Admission admission;
  private final BodyReader bodies;
  private final Tracker tracker;

  record Recorded(String id, String searchId, boolean recorded) {}

  EventRoutes(Admission admission, BodyReader bodies, Tracker tracker) {
    this.admission = admission;
    this.bodies = bodies;
    this.tracker = tracker;
  }

  Uni<Reply> feedback(StorefrontCall call) {
    admission.admit(call.site(), call.http());
    return call.body(FeedbackBody.class)
        .map(
            body -> {
              String searchId = String.valueOf(SearchCall.searchId(body.searchId(), "search_id"));
              ShopperEvent onSearch =
                  ShopperEventBuilder.builder()
                      .id(Ulid.fast().toString())
                      .site(call.site().id())
                      .type(ShopperEvent.Type.FEEDBACK)
                      .at(Instant.now())
                      .visitorId(body.identity() == null ? null : body.identity().visitorId())
                      .attribution(searchId)
                      .rating(body.rating())
                      .text(body.text())
                      .build();
              tracker.publish(call.http(), onSearch);
              for (FeedbackBody.OnProduct product : body.products()) {
                tracker.publish(
                    call.http(),
                    ShopperEventBuilder.builder(onSearch)
                        .id(Ulid.fast().toString())
                        .productId(product.productId().bare())
                        .rating(product.rating())
                        .text(product.feedback())
                        .build());
              }
              return Reply.jsonOf(200, new Recorded(onSearch.id(), body.searchId(), true));
            });
  }

  Uni<Reply> beacon(StorefrontCall call) {
    admission.admit(call.site(), call.http());
    return call.body(JsonNode.class)
        .onFailure(InvalidInputException.class)
        .transform(_ -> StorefrontError.invalidBatch("The body is not valid JSON."))
        .map(body -> publishBatch(call, body.path("events")));
  }

  private Reply publishBatch(StorefrontCall call, JsonNode batch) {
    if (!batch.isArray() || batch.isEmpty() || batch.size() > MOST_EVENTS) {
      throw StorefrontError.invalidBatch("Send 1 to " + MOST_EVENTS + " events.");
    }
    int dropped = 0;
    for (JsonNode json : batch) {
      try {
        tracker.publish(call.http(), toShopperEvent(call.site(), json));
      } catch (InvalidInputException | InvalidBodyException invalid) {
        dropped++;
      }
    }
    return CREATED.withHeader("X-Headstart-Dropped", Integer.toString(dropped));
  }

  private ShopperEvent toShopperEvent(Site site, JsonNode json) {
    BeaconEvent event = bodies.read(json, BeaconEvent.class);
    Instant now = Instant.now();
    return ShopperEventBuilder.builder()
        // An id made from the event itself is the same when a browser sends it again.
        .id(
            event.eventId() != null
                ? event.eventId()
                : UUID.nameUUIDFromBytes(Json.write(json)).toString())
        .site(site.id())
        .type(typeOf(event.eventType()))
        .at(event.timestamp().instant().isAfter(now) ? now : event.timestamp().instant())
        .visitorId(event.visitorId())
        .productId(event.productId() == null ? null : event.productId().bare())
        .query(event.query())
        .attribution(event.attributionToken())
        .position(event.position())
        .build();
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
