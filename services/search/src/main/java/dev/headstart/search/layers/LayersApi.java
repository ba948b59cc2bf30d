package dev.headstart.search.layers;

import dev.headstart.model.InvalidInputException;
import dev.headstart.model.search.Subject;
import dev.headstart.model.site.SortOrder;
import dev.headstart.platform.http.Api;
import dev.headstart.platform.http.Call;
import dev.headstart.platform.http.Reply;
import dev.headstart.search.SearchCall;
import dev.headstart.search.SearchDispatcher;
import dev.headstart.search.SearchSession;
import dev.headstart.search.layers.render.CardCache;
import dev.headstart.storefront.StorefrontCall;
import dev.headstart.storefront.StorefrontEdge;
import dev.headstart.storefront.StorefrontError;
import dev.headstart.storefront.StorefrontRoute;
import dev.headstart.storefront.body.ListingBody;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.BiFunction;

/** The native storefront API, but for prepare, which is a service of its own. */
@Singleton
final class LayersApi implements Api {
  private final StorefrontEdge edge;
  private final SearchDispatcher searches;
  private final EventRoutes events;
  private final ImageRoutes images;
  private final CardCache cards;

  LayersApi(
      StorefrontEdge edge,
      SearchDispatcher searches,
      EventRoutes events,
      ImageRoutes images,
      CardCache cards) {
    this.edge = edge;
    this.searches = searches;
    this.events = events;
    this.images = images;
    this.cards = cards;
  }

  @Override
  public String name() {
    return "storefront";
  }

  /** Asked early: it takes most calls, and its prefix is no other API's. */
  @Override
  public int order() {
    return -10;
  }

  @Override
  public boolean serves(Call call) {
    return StorefrontRoute.covers(call.rawPath()) && !StorefrontEdge.isPrepare(call);
  }

  @Override
  public Uni<Reply> handle(Call call) {
    return edge.handle(call, this::answer);
  }

  @Override
  public Reply failed(Call call, Throwable failure) {
    // The engine has its own name for this API's filter_group.
    return edge.failed(
        call,
        failure instanceof InvalidInputException invalid && invalid.field().equals("filter")
            ? new InvalidInputException("filter_group", invalid.reason())
            : failure);
  }

  private Uni<Reply> answer(StorefrontCall call) {
    return switch (call.route()) {
      case EXECUTE -> byText(call, Listing::search);
      case CONTENT -> byText(call, Listing::content);
      case BROWSE -> bySegment(call, "handle", Listing::browse);
      case FACETS -> bySegment(call, "handle", Listing::facets);
      case SIMILAR -> bySegment(call, "id", Listing::similar);
      case BLOCK -> bySegment(call, "id", BlockRoutes::answer);
      case COMPLETE ->
          searches.run(
              SearchCall.of(call.site(), call.http()), Completion.read(call.http())::answer);
      case SORT_ORDERS ->
          searches.run(SearchCall.of(call.site(), call.http()), LayersApi::sortOrders);
      case FEEDBACK -> events.feedback(call);
      case BEACON -> events.beacon(call);
      case IMAGE_SEARCH -> images.search(call);
      case IMAGE_UPLOAD -> images.upload(call);
      case PREPARE -> throw StorefrontError.notFound("route");
    };
  }

  private Uni<Reply> byText(StorefrontCall call, BiFunction<Listing, Subject.Query, Reply> route) {
    String text = call.query();
    return call.body(ListingBody.class)
        .chain(
            body -> {
              var query = new Subject.Query(text, body.asTyped());
              SearchCall search =
                  SearchCall.of(call.site(), call.http())
                      .withQuery(query, SearchCall.searchId(body.searchId(), "search_id"));
              return searches.run(
                  search,
                  session ->
                      session.finish(
                          route.apply(new Listing(session, cards, body, call.requestId()), query)));
            });
  }

  private Uni<Reply> bySegment(
      StorefrontCall call, String name, BiFunction<Listing, String, Reply> route) {
    String segment = call.segment(name);
    return call.body(ListingBody.class)
        .chain(
            body ->
                searches.run(
                    SearchCall.of(call.site(), call.http()),
                    session ->
                        session.finish(
                            route.apply(
                                new Listing(session, cards, body, call.requestId()), segment))));
  }

  private static Reply sortOrders(SearchSession session) {
    return session.reply(
        json -> {
          json.writeStartObject();
          json.writeArrayFieldStart("sortOrders");
          for (SortOrder order : session.settings().allSortOrders()) {
            json.writeStartObject();
            json.writeStringField("code", order.code());
            json.writeStringField("nickname", order.nickname());
            json.writeEndObject();
          }
          json.writeEndArray();
          json.writeEndObject();
        });
  }
}
