package dev.headstart.catalog.imports;

import dev.headstart.catalog.failure.CatalogException;
import dev.headstart.catalog.http.AdminRequest;
import dev.headstart.catalog.http.AdminRoute;
import dev.headstart.catalog.http.AdminRoutes;
import dev.headstart.catalog.http.Statuses;
import dev.headstart.catalog.imports.ImportOptions.Mode;
import dev.headstart.catalog.log.CatalogLog;
import dev.headstart.catalog.writing.SiteWriter;
import dev.headstart.catalog.writing.Writers;
import dev.headstart.feeds.api.FeedOptions;
import dev.headstart.model.InvalidInputException;
import dev.headstart.platform.http.Call;
import dev.headstart.platform.http.Refusal;
import dev.headstart.platform.http.Reply;
import io.smallrye.mutiny.Uni;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Starts, shows and stops imports. */
public final class ImportRoutes implements AdminRoutes {
  private static final String PATH = "/sites/{site}/imports";

  private final ImportQueue imports;
  private final Writers writers;
  private final CatalogLog catalogLog;
  private final long maxBytes;

  /** {@code maxBytes} bounds a file, packed or unpacked. */
  public ImportRoutes(ImportQueue imports, Writers writers, CatalogLog catalogLog, long maxBytes) {
    this.imports = imports;
    this.writers = writers;
    this.catalogLog = catalogLog;
    this.maxBytes = maxBytes;
  }

  @Override
  public List<AdminRoute> routes() {
    return List.of(
        AdminRoute.upload(PATH, this::start)
            .taking("mode", "wait", "dry_run", "force", "encoding", "decimal"),
        AdminRoute.of(
            "GET",
            PATH,
            request ->
                Reply.jsonOf(
                    200,
                    Map.of("imports", jobs(request).stream().map(ImportJob::report).toList()))),
        AdminRoute.of("GET", PATH + "/{id}", request -> Reply.jsonOf(200, job(request).report())),
        AdminRoute.of("DELETE", PATH + "/{id}", this::stop));
  }

  private Uni<Reply> start(AdminRequest request, Call call) throws InterruptedException {
    var options = options(request);
    SiteWriter writer = writers.of(request.site());
    if (!options.dryRun()) {
      // Refuse now, not after the upload.
      var _ = catalogLog.session();
    }
    return imports
        .receive((file, most) -> save(call, file, most), options, writer)
        .chain(
            job -> {
              Uni<Integer> status =
                  options.waits()
                      ? Uni.createFrom()
                          .completionStage(job.settled())
                          .map(failure -> failure.map(Statuses::of).orElse(200))
                      : Uni.createFrom().item(202);
              return status.map(
                  code ->
                      Reply.jsonOf(code, job.report())
                          .withHeader(
                              "Location",
                              "/admin/v1/sites/" + job.site() + "/imports/" + job.id()));
            });
  }

  private static Uni<Long> save(Call call, Path file, long most) {
    return call.saveBody(file, most)
        .onFailure(failure -> failure instanceof Refusal refusal && refusal.status() == 413)
        .transform(
            refusal ->
                new CatalogException(
                    CatalogException.Kind.TOO_LARGE, String.valueOf(refusal.getMessage())));
  }

  private ImportOptions options(AdminRequest request) {
    Mode mode =
        switch (request.parameter("mode").orElse("upsert")) {
          case "upsert" -> Mode.UPSERT;
          case "replace" -> Mode.REPLACE;
          default -> throw new InvalidInputException("mode", "must be upsert or replace");
        };
    return new ImportOptions(
        mode,
        request.flag("wait"),
        request.flag("dry_run"),
        request.flag("force"),
        FeedOptions.of(
            maxBytes,
            mode == Mode.REPLACE,
            request.parameter("encoding").orElse(null),
            request.parameter("decimal").orElse(null)));
  }

  private Reply stop(AdminRequest request) throws InterruptedException {
    ImportJob job = job(request);
    job.stop();
    return Reply.jsonOf(202, job.report());
  }

  private List<ImportJob> jobs(AdminRequest request) throws InterruptedException {
    return imports.of(writers.of(request.site()).home());
  }

  private ImportJob job(AdminRequest request) throws InterruptedException {
    String id = request.path("id");
    return jobs(request).stream()
        .filter(job -> job.id().equals(id))
        .findFirst()
        .orElseThrow(
            () -> CatalogException.notFound("import " + id + " since the catalog service started"));
  }
}
