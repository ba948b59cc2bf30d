package dev.headstart.catalog.embedding;

import dev.headstart.catalog.http.AdminRoute;
import dev.headstart.catalog.http.AdminRoutes;
import dev.headstart.platform.http.Reply;
import dev.headstart.query.embed.Models;
import java.util.List;

/** Lists the models that a site's settings can name. */
public final class ModelRoutes implements AdminRoutes {
  private record Installed(String name) {}

  private record Listing(List<Installed> models) {}

  private final Models models;

  public ModelRoutes(Models models) {
    this.models = models;
  }

  @Override
  public List<AdminRoute> routes() {
    return List.of(AdminRoute.of("GET", "/models", _ -> list()));
  }

  private Reply list() {
    return Reply.jsonOf(200, new Listing(models.names().stream().map(Installed::new).toList()));
  }
}
