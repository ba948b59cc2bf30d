package dev.headstart.search.bloomreach;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.site.Site;
import dev.headstart.model.site.SiteSettings.Dialect;
import dev.headstart.model.site.dialect.BloomreachSettings;
import dev.headstart.platform.http.Api;
import dev.headstart.platform.http.Call;
import dev.headstart.platform.http.PercentEncoding;
import dev.headstart.platform.http.Reply;
import dev.headstart.platform.sites.Secrets;
import dev.headstart.search.DialectSites;
import dev.headstart.search.SearchCall;
import dev.headstart.search.SearchDispatcher;
import dev.headstart.search.dialect.AnyOrigin;
import dev.headstart.search.dialect.Failure;
import dev.headstart.search.dialect.Parameters;
import dev.headstart.search.dialect.VendorJson;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;

/** Answers Bloomreach Discovery's search, category, autosuggest and widget calls. */
@Singleton
final class BloomreachApi implements Api {
  private static final Logger LOG = Logger.getLogger(BloomreachApi.class);
  private static final Pattern ROUTE =
      Pattern.compile(
          "/api/(?:v1/(?<core>core)|v2/suggest|v2/widgets/(?<kind>[^/]+)/(?<widget>[^/]+))/?");
  private static final List<String> PREFIXES =
      List.of("/api/v1/core", "/api/v2/suggest", "/api/v2/widgets");
  private static final int MAX_URI_BYTES = 16_384;
  private static final Pattern CALLBACK = Pattern.compile("[A-Za-z_$][\\w$.]{0,127}");
  private static final Set<String> NO_CALLBACK = Set.of("br_server", "br_app");

  private final DialectSites sites;
  private final SearchDispatcher searches;

  private record ErrorBody(@JsonProperty("status_code") int status, String message) {}

  BloomreachApi(DialectSites sites, SearchDispatcher searches) {
    this.sites = sites;
    this.searches = searches;
  }

  @Override
  public String name() {
    return "bloomreach";
  }

  @Override
  public boolean serves(Call call) {
    return PREFIXES.stream().anyMatch(call.rawPath()::startsWith);
  }

  @Override
  public Uni<Reply> handle(Call call) {
    if (call.method().equals("OPTIONS")) {
      return Uni.createFrom().item(AnyOrigin.preflight("GET"));
    }
    var route = route(call);
    var parameters = new Parameters(call);
    Optional<String> callback =
        parameters.text("callback").filter(name -> !NO_CALLBACK.contains(name));
    InvalidInputException.check(
        callback.stream().allMatch(CALLBACK.asMatchPredicate()),
        "callback",
        "must be the name of a JavaScript function");

    boolean suggest = route.group("core") == null && route.group("kind") == null;
    Optional<String> key =
        parameters
            .text("domain_key")
            .or(() -> suggest ? Suggest.catalogue(parameters) : Optional.empty());
    Site site =
        site(
            key.orElseThrow(() -> new InvalidInputException("", "domain_key is required")),
            parameters);
    LOG.debugf(
        "Bloomreach request %s of site %s",
        Tracking.requestId(parameters).orElse("without an id"), site.id());

    Question<?> question;
    if (suggest) {
      question = new Suggest(parameters, likeliest -> searches.prepareAhead(site, likeliest, call));
    } else if (route.group("core") != null) {
      question = new CoreSearch(parameters);
    } else {
      question =
          new WidgetSearch(
              route.group("kind"),
              PercentEncoding.decodeSegment(route.group("widget"), "widget id"),
              parameters,
              site.settings());
    }
    return searches.run(
        parameters.asking(SearchCall.of(site, call), question.subject()),
        session ->
            session.finish(
                reply(VendorJson.write(question.answer(session), session.budget()), callback)));
  }

  @Override
  public Reply failed(Call call, Throwable thrown) {
    Failure failure = Failure.of(thrown);
    return AnyOrigin.allow(
        Reply.json(
            failure.status(),
            VendorJson.write(new ErrorBody(failure.status(), failure.message()))));
  }

  private static java.util.regex.Matcher route(Call call) {
    // Each byte of the request line arrives as one char.
    if (call.rawPath().length() + (call.rawQuery().isEmpty() ? 0 : 1 + call.rawQuery().length())
        > MAX_URI_BYTES) {
      throw Failure.rejection(414, "URI Too Long");
    }
    var route = ROUTE.matcher(call.rawPath());
    if (!route.matches()) {
      throw Failure.rejection(404, "Not found");
    }
    if (!call.method().equals("GET") && !call.method().equals("HEAD")) {
      throw Failure.rejection(405, "Use GET");
    }
    return route;
  }

  /** A site that has not switched this API on is as unknown as one that does not exist. */
  private Site site(String key, Parameters parameters) {
    Site site =
        sites
            .byId(key, Dialect.BLOOMREACH)
            .orElseThrow(() -> new InvalidInputException("", "unknown domain_key " + key));
    String authKey =
        requireNonNullElse(site.settings().bloomreach(), BloomreachSettings.DEFAULT).authKey();
    if (authKey != null
        && parameters
            .text("auth_key")
            .filter(given -> !Secrets.matches(authKey, given))
            .isPresent()) {
      throw Failure.rejection(403, "invalid auth_key");
    }
    return site;
  }

  private static Reply reply(byte[] json, Optional<String> callback) {
    return AnyOrigin.allow(
        callback
            .map(
                name ->
                    Reply.of(
                        200,
                        "application/javascript; charset=utf-8",
                        (name + "(" + new String(json, UTF_8) + ")").getBytes(UTF_8)))
            .orElseGet(() -> Reply.json(200, json)));
  }
}
