package dev.headstart.platform.limits;

import dev.headstart.model.site.Site;
import dev.headstart.platform.PlatformConfig;
import dev.headstart.platform.http.Call;
import dev.headstart.platform.http.Refusal;
import dev.headstart.platform.sites.Sites;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a storefront call, its site known, may go on. Limits count in this process only.
 */
@Singleton
public final class Admission {
  private static final Logger LOG = Logger.getLogger(Admission.class);

  private final OneClientWatch watch = new OneClientWatch(LOG::warn, System::nanoTime);
  private final Sites sites;
  private final Rates searches;
  private final Rates prepares;

  Admission(Sites sites, PlatformConfig config) {
    this.sites = sites;
    // Apart, so that a shopper who types fast is not refused the search that follows.
    this.searches = Rates.of(config.limits());
    this.prepares = Rates.of(config.limits());
  }

  /**
   * Admits any storefront call but prepare.
   *
   * @throws Refusal 403 for a wrong server key, 421 for a site that this process does not serve,
   *     429 past a rate limit
   */
  public void admit(Site site, Call call) {
    if (!sites.serves(site.id())) {
      throw Refusal.notServedHere(site.id());
    }
    if (call.header(Callers.KEY_HEADER) != null && !Callers.hasServerKey(site, call)) {
      throw Refusal.forbidden(Callers.KEY_HEADER + " is not among the site's server_keys.");
    }
    String client = Callers.clientOf(site, call);
    if (client != null && Callers.isTracked(call)) {
      watch.saw(client);
    }
    if (!searches.allow(site, client)) {
      throw Refusal.rateLimited();
    }
  }

  /** Whether a prepare call is within the rate limits. */
  public boolean allowsPrepare(Site site, Call call) {
    return prepares.allow(site, Callers.clientOf(site, call));
  }

  private record Rates(@Nullable RateLimiter perClient, @Nullable RateLimiter perSite) {
    static Rates of(PlatformConfig.LimitSettings limits) {
      return new Rates(
          limiter(limits.clientRate(), limits.burst()), limiter(limits.siteRate(), limits.burst()));
    }

    private static @Nullable RateLimiter limiter(int rate, Duration burst) {
      return rate == 0
          ? null
          : new RateLimiter(rate, Duration.ofSeconds(1), burst, System::nanoTime);
    }

    /** The client first, so that one who floods does not spend the site's allowance. */
    boolean allow(Site site, @Nullable String client) {
      return (perClient == null || client == null || perClient.tryAcquire(site.id() + ' ' + client))
          && (perSite == null || perSite.tryAcquire(site.id()));
    }
  }
}
