package dev.headstart.catalog.pictures;

import dev.headstart.catalog.http.AdminRequest;
import dev.headstart.catalog.http.AdminRoute;
import dev.headstart.catalog.http.AdminRoutes;
import dev.headstart.catalog.writing.Writers;
import dev.headstart.platform.http.Reply;
import java.util.List;

/** Reports on a site's pictures, and tries the failed ones again. */
public final class PictureRoutes implements AdminRoutes {
  private static final String PATH = "/sites/{site}/pictures";

  private final PictureService pictures;
  private final Writers writers;

  public PictureRoutes(PictureService pictures, Writers writers) {
    this.pictures = pictures;
    this.writers = writers;
  }

  @Override
  public List<AdminRoute> routes() {
    return List.of(
        AdminRoute.of(
            "GET", PATH, request -> Reply.jsonOf(200, pictures.report(writers.of(request.site())))),
        AdminRoute.of("POST", PATH + "/retry", this::retry));
  }

  private Reply retry(AdminRequest request) throws InterruptedException {
    pictures.retryAll(writers.of(request.site()).home());
    return Reply.empty(202);
  }
}
