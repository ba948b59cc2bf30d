package dev.headstart.catalog.console;

import dev.headstart.platform.http.Api;
import dev.headstart.platform.http.Call;
import dev.headstart.platform.http.Reply;
import dev.headstart.web.WebFiles;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Serves the console's files. They hold no data and need no token: all that the console shows comes
 * from the admin API.
 */
@Singleton
final class ConsoleApi implements Api {
  private static final String PAGE = "/console";
  private static final String ASSETS = PAGE + "/assets/";
  private static final String NO_STOREFRONT = "data-storefront=\"\"";

  private final WebFiles files = new WebFiles("console", "console/pages", "common", "client/src");
  private final Optional<String> storefront;

  /**
   * @param storefrontUrl where browsers reach the storefront API, if not at this service's address
   */
  ConsoleApi(@ConfigProperty(name = "headstart.storefront-url") Optional<URI> storefrontUrl) {
    this.storefront = storefrontUrl.map(ConsoleApi::origin);
  }

  /** The result goes into a header and an attribute, which a parsed host and port cannot break. */
  static String origin(URI url) {
    boolean web = "http".equals(url.getScheme()) || "https".equals(url.getScheme());
    if (!web || url.getHost() == null || url.getPath().length() > 1) {
      throw new IllegalArgumentException(
          "HEADSTART_STOREFRONT_URL must be an origin such as https://search.example.com");
    }
    return url.getScheme() + "://" + url.getHost() + (url.getPort() < 0 ? "" : ":" + url.getPort());
  }

  @Override
  public String name() {
    return "console";
  }

  @Override
  public boolean serves(Call call) {
    String path = call.rawPath();
    return path.equals(PAGE) || path.equals(PAGE + "/") || path.startsWith(ASSETS);
  }

  @Override
  public Uni<Reply> handle(Call call) {
    if (call.rawPath().startsWith(ASSETS)) {
      return files.serve(
          call, call.rawPath().substring(ASSETS.length()), file -> file.asAsset(call));
    }
    String attribute = "data-storefront=\"" + storefront.orElse("") + "\"";
    return files.serve(
        call,
        "console/index.html",
        page -> page.replace(NO_STOREFRONT, attribute).asPage(call, storefront.stream().toList()));
  }

  @Override
  public Reply failed(Call call, Throwable failure) {
    return WebFiles.failure();
  }
}
