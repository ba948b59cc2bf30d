package dev.headstart.search.web;

import dev.headstart.platform.http.Api;
import dev.headstart.platform.http.Call;
import dev.headstart.platform.http.Reply;
import dev.headstart.web.WebFiles;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves the demo shop, and the demo catalogue's drawings in any colour. */
@Singleton
final class ShopApi implements Api {
  private static final String ASSETS = "/assets/";
  private static final Pattern PICTURE = Pattern.compile("/pictures/([a-z-]+)/([0-9a-f]{6})\\.svg");

  /** Each drawing sets this on its root element, and paints the product in currentColor. */
  private static final String UNTINTED = "color=\"#8b929a\"";

  private final WebFiles assets = new WebFiles("shop", "common", "client/src");
  private final WebFiles drawings = new WebFiles("pictures");

  @Override
  public String name() {
    return "shop";
  }

  @Override
  public boolean serves(Call call) {
    String path = call.rawPath();
    return path.equals("/") || path.startsWith(ASSETS) || PICTURE.matcher(path).matches();
  }

  @Override
  public Uni<Reply> handle(Call call) {
    String path = call.rawPath();
    Matcher picture = PICTURE.matcher(path);
    if (picture.matches()) {
      String tinted = "color=\"#" + picture.group(2) + "\"";
      return drawings.serve(
          call,
          "pictures/" + picture.group(1) + ".svg",
          drawing -> drawing.replace(UNTINTED, tinted).asAsset(call));
    }
    if (path.startsWith(ASSETS)) {
      return assets.serve(call, path.substring(ASSETS.length()), file -> file.asAsset(call));
    }
    return assets.serve(call, "shop/index.html", page -> page.asPage(call, List.of()));
  }

  @Override
  public Reply failed(Call call, Throwable failure) {
    return WebFiles.failure();
  }
}
