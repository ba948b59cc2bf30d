package dev.headstart.search.elevate;

import dev.headstart.model.InvalidInputException;
import dev.headstart.platform.http.Api;
import dev.headstart.platform.http.Call;
import dev.headstart.platform.http.Reply;
import dev.headstart.search.DialectSites;
import dev.headstart.search.SearchCall;
import dev.headstart.search.SearchDispatcher;
import dev.headstart.search.dialect.AnyOrigin;
import dev.headstart.search.dialect.Failure;
import dev.headstart.search.dialect.Parameters;
import dev.headstart.search.dialect.VendorJson;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Answers Voyado Elevate's storefront queries and notifications, and its product group export. */
@Singleton
final class ElevateApi implements Api {
  private static final String STOREFRONT = "/api/storefront/v3/";
  private static final Pattern ROUTE =
      Pattern.compile(STOREFRONT + "(?<family>queries|notifications)/(?<name>[a-z-]+)/?");
  private static final List<String> EXPORTS =
      List.of("/api/admin/v3/export/product-groups", "/api/v2/export/product-groups");
  private static final int MAX_BODY_BYTES = 256 * 1024;

  private final DialectSites sites;
  private final SearchDispatcher searches;
  private final Export export;

  private record ErrorBody(String message) {}

  ElevateApi(DialectSites sites, SearchDispatcher searches) {
    this.sites = sites;
    this.searches = searches;
    this.export = new Export(searches);
  }

  @Override
  public String name() {
    return "elevate";
  }

  @Override
  public boolean serves(Call call) {
    return call.rawPath().startsWith(STOREFRONT) || EXPORTS.contains(call.rawPath());
  }

  @Override
  public Uni<Reply> handle(Call call) {
    if (EXPORTS.contains(call.rawPath())) {
      allow(call, "GET");
      var parameters = new Parameters(call);
      return export.answer(call, parameters, () -> Market.choose(call, parameters, sites));
    }
    if (call.method().equals("OPTIONS")) {
      return Uni.createFrom().item(AnyOrigin.preflight("GET, POST"));
    }
    var route = ROUTE.matcher(call.rawPath());
    if (!route.matches()) {
      throw unknownRoute();
    }
    return route.group("family").equals("queries")
        ? query(call, route.group("name"))
        : notification(call, route.group("name"));
  }

  @Override
  public Reply failed(Call call, Throwable thrown) {
    Failure failure = Failure.of(thrown);
    return AnyOrigin.allow(
        Reply.json(failure.status(), VendorJson.write(new ErrorBody(failure.message()))));
  }

  private Uni<Reply> query(Call call, String name) {
    QueryRoute route = byPathName(QueryRoute.values(), name);
    allow(call, "GET", "POST");
    Visit visit = visit(call);
    Parameters parameters = visit.parameters();
    String touchpoint = parameters.required("touchpoint");
    InvalidInputException.check(
        touchpoint.equalsIgnoreCase("desktop") || touchpoint.equalsIgnoreCase("mobile"),
        "touchpoint",
        "must be DESKTOP or MOBILE");
    SearchCall searchCall = parameters.asking(visit.searchCall(), route.subject(parameters));
    return call.body(MAX_BODY_BYTES)
        .chain(
            body ->
                searches.run(
                    searchCall,
                    session -> {
                      var storefront =
                          new MarketView(
                              session,
                              visit,
                              likeliest -> searches.prepareAhead(session.site(), likeliest, call));
                      Object page =
                          route.answer(
                              storefront, BodyParser.read(body, Body.class).orElse(Body.EMPTY));
                      return session.finish(
                          AnyOrigin.allow(
                              Reply.json(200, VendorJson.write(page, session.budget()))));
                    }));
  }

  private Uni<Reply> notification(Call call, String name) {
    Notification.Kind kind = byPathName(Notification.Kind.values(), name);
    allow(call, "POST");
    Visit visit = visit(call);
    return call.body(MAX_BODY_BYTES)
        .chain(
            body ->
                searches.run(
                    visit.searchCall(),
                    session -> {
                      BodyParser.read(body, Notification.class)
                          .orElse(Notification.EMPTY)
                          .events(kind, visit, session.catalogue())
                          .forEach(session::track);
                      return AnyOrigin.allow(Reply.empty(204));
                    }));
  }

  private Visit visit(Call call) {
    var parameters = new Parameters(call);
    return new Visit(call, parameters, Market.choose(call, parameters, sites));
  }

  private static <E extends Enum<E>> E byPathName(E[] routes, String name) {
    String wanted = name.toUpperCase(Locale.ROOT).replace('-', '_');
    return Arrays.stream(routes)
        .filter(route -> route.name().equals(wanted))
        .findFirst()
        .orElseThrow(ElevateApi::unknownRoute);
  }

  private static void allow(Call call, String... methods) {
    if (!List.of(methods).contains(call.method())) {
      throw Failure.rejection(405, "Use " + String.join(" or ", methods));
    }
  }

  private static RuntimeException unknownRoute() {
    return Failure.rejection(404, "Unknown route");
  }
}
