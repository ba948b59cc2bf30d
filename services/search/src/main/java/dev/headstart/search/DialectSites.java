package dev.headstart.search;

import static java.util.Objects.requireNonNullElse;

import dev.headstart.model.site.Site;
import dev.headstart.model.site.SiteSettings.Dialect;
import dev.headstart.platform.http.Call;
import dev.headstart.platform.http.Refusal;
import dev.headstart.platform.sites.Sites;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Finds the site of a call to an API that takes no secret. A site that has not switched the API on
 * is never found. While the sites are still loading, each lookup throws a 503 {@link Refusal}.
 */
@Singleton
public final class DialectSites {
  private final Sites sites;

  DialectSites(Sites sites) {
    this.sites = sites;
  }

  public Optional<Site> byId(String id, Dialect dialect) {
    checkLoaded();
    return sites.byId(id).filter(site -> site.settings().apis().contains(dialect));
  }

  /** The site whose {@code hosts} hold the call's Host header, with or without its port. */
  public Optional<Site> byHost(Call call, Dialect dialect) {
    String host = requireNonNullElse(call.header("Host"), "").toLowerCase(Locale.ROOT);
    int colon = host.lastIndexOf(':');
    String name = colon > host.lastIndexOf(']') ? host.substring(0, colon) : host;
    return all(dialect).stream()
        .filter(
            site ->
                site.settings().hosts().contains(name) || site.settings().hosts().contains(host))
        .findFirst();
  }

  /** In order of id. */
  public List<Site> all(Dialect dialect) {
    checkLoaded();
    return sites.all().stream().filter(site -> site.settings().apis().contains(dialect)).toList();
  }

  private void checkLoaded() {
    if (!sites.caughtUp()) {
      throw Refusal.unavailable("The service is starting.");
    }
  }
}
