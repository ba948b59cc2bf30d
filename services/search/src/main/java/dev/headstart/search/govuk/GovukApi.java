package dev.headstart.search.govuk;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.site.Site;
import dev.headstart.model.site.SiteSettings.Dialect;
import dev.headstart.platform.SearchId;
import dev.headstart.platform.http.Api;
import dev.headstart.platform.http.Call;
import dev.headstart.platform.http.Reply;
import dev.headstart.search.DialectSites;
import dev.headstart.search.SearchCall;
import dev.headstart.search.SearchDispatcher;
import dev.headstart.search.dialect.AnyOrigin;
import dev.headstart.search.dialect.Decoded;
import dev.headstart.search.dialect.Failure;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The GOV.UK Search API: {@code GET /search.json}, also under {@code /api} and {@code /sites/SITE}.
 */
@Singleton
final class GovukApi implements Api {
  private static final String ROUTE = "/search.json";
  private static final Pattern PATH = Pattern.compile("(?:/sites/([^/]+))?(?:/api)?/search\\.json");

  private final DialectSites sites;
  private final SearchDispatcher searches;

  /** The body of every error. */
  record Problem(String error) {}

  GovukApi(DialectSites sites, SearchDispatcher searches) {
    this.sites = sites;
    this.searches = searches;
  }

  @Override
  public String name() {
    return "govuk";
  }

  @Override
  public boolean serves(Call call) {
    return call.rawPath().endsWith(ROUTE) && PATH.matcher(call.rawPath()).matches();
  }

  @Override
  public Uni<Reply> handle(Call call) {
    if (call.method().equals("OPTIONS")) {
      return Uni.createFrom().item(AnyOrigin.preflight("GET"));
    }
    if (!call.method().equals("GET")) {
      return Uni.createFrom().item(problem(405, "Use GET").withHeader("Allow", "GET, OPTIONS"));
    }
    Site site = site(call).orElseThrow(() -> Failure.rejection(404, "Unknown site"));
    // Faults are reported together, and most need the catalogue, so these are left for later.
    Parameters unchecked = Parameters.ofQuery(call.rawQuery(), new ArrayList<>());
    SearchId id = unchecked.once("search_id").flatMap(SearchId::parse).orElse(null);
    SearchCall search = SearchCall.of(site, call);
    return searches.run(
        Question.query(unchecked).map(query -> search.withQuery(query, id)).orElse(search),
        session -> {
          var answer = new Answer(session, call.rawQuery());
          answer.completions().stream()
              .findFirst()
              .ifPresent(likeliest -> searches.prepareAhead(site, likeliest, call));
          ObjectNode body = answer.write();
          return AnyOrigin.allow(session.finish(session.reply(json -> json.writeTree(body))));
        });
  }

  @Override
  public Reply failed(Call call, Throwable thrown) {
    Failure failure = Failure.of(thrown);
    return problem(
        thrown instanceof InvalidInputException ? 422 : failure.status(), failure.message());
  }

  private Optional<Site> site(Call call) {
    var path = PATH.matcher(call.rawPath());
    if (path.matches() && path.group(1) != null) {
      return sites.byId(Decoded.of(path.group(1)).text(), Dialect.GOVUK);
    }
    return sites
        .byHost(call, Dialect.GOVUK)
        .or(
            () -> {
              List<Site> all = sites.all(Dialect.GOVUK);
              return all.stream()
                  .filter(
                      site ->
                          all.size() == 1
                              || (site.settings().govuk() != null
                                  && site.settings().govuk().defaultSite()))
                  .findFirst();
            });
  }

  private static Reply problem(int status, String message) {
    return AnyOrigin.allow(Reply.jsonOf(status, new Problem(message)));
  }
}
