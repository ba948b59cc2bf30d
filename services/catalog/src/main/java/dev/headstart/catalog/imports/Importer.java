package dev.headstart.catalog.imports;

import dev.headstart.catalog.embedding.ProductEmbedder;
import dev.headstart.catalog.embedding.SiteMaintenance;
import dev.headstart.catalog.failure.CatalogException;
import dev.headstart.catalog.log.CatalogLog;
import dev.headstart.catalog.log.WriteSession;
import dev.headstart.catalog.pictures.PictureService;
import dev.headstart.catalog.sites.SiteStore;
import dev.headstart.catalog.writing.EncodedProduct;
import dev.headstart.engine.ProductStore;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.product.Product;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.model.site.SiteSettingsBuilder;
import dev.headstart.model.stored.Part;
import dev.headstart.model.stored.PictureVector;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Runs one import: reads the file whole, decides whether it may be applied, and applies it. */
public final class Importer {
  private final CatalogLog catalogLog;
  private final SiteStore sites;
  private final ProductEmbedder embedder;
  private final SiteMaintenance maintenance;
  private final PictureService pictures;

  public Importer(
      CatalogLog catalogLog,
      SiteStore sites,
      ProductEmbedder embedder,
      SiteMaintenance maintenance,
      PictureService pictures) {
    this.catalogLog = catalogLog;
    this.sites = sites;
    this.embedder = embedder;
    this.maintenance = maintenance;
    this.pictures = pictures;
  }

  /** The caller sees to it that no other import of the site runs meanwhile. */
  void apply(ImportRun run) throws IOException, InterruptedException {
    ImportJob job = run.job();
    try (Spool spool = run.newSpool()) {
      FeedContents contents =
          FeedContents.read(run.file(), spool, job, run.writer().maxRecordBytes());
      Optional<SiteSettings> settings = contents.settings().map(exported -> adopt(exported, job));
      List<String> dropped = job.options().replaces() ? dropped(run, spool, contents) : List.of();
      if (job.options().dryRun()) {
        dryRun(run, spool, settings.orElse(run.site().settings()), dropped.size());
        return;
      }
      WriteSession session = catalogLog.session();
      if (settings.isPresent()) {
        // First, so that the products are embedded once and no private attribute is ever shown.
        run.writer()
            .importSettings(
                settings.get(),
                run.concurrentWrites(),
                change -> sites.changeSettings(job.site(), change).settings());
      }
      if (run.concurrentWrites().replaced()) {
        job.warn("A replace that began after this import has finished, and wins over this file.");
      }
      var writing = new ImportWriter(run, spool, session, embedder);
      List<String> ids = spool.batches().stream().flatMap(List::stream).toList();
      List<PictureVector> former = pictures.held(run.writer());
      try {
        if (job.options().replaces()) {
          replace(run, writing, dropped, contents.rejectedIds());
        } else {
          writing.upsert();
        }
      } finally {
        pictures.changed(job.home(), ids, former);
      }
      if (job.options().waits()) {
        job.await(pictures.reportWhenDone(job.home(), ids));
      }
      embedder
          .fault(run.site().settings())
          .ifPresent(why -> job.warn("The products are found by their words alone. " + why));
    }
  }

  private void replace(
      ImportRun run, ImportWriter writing, List<String> dropped, Set<String> rejected)
      throws InterruptedException {
    long revision = run.site().revision();
    try {
      writing.replace(dropped, rejected);
    } finally {
      maintenance.sweep(run.job().site());
    }
    if (run.site().revision() != revision) {
      // The model may have changed after some vectors were staged.
      maintenance.embed(run.job().site());
    }
  }

  /** An export's settings as this site can take them. A copy of a site cannot share its hosts. */
  private SiteSettings adopt(SiteSettings exported, ImportJob job) {
    sites.check(exported);
    var hosts = new ArrayList<String>();
    for (String host : exported.hosts()) {
      sites
          .otherSiteWithHost(job.site(), host)
          .ifPresentOrElse(
              other ->
                  job.warn(
                      "The host " + host + " was left out: it belongs to the site " + other + "."),
              () -> hosts.add(host));
    }
    return SiteSettingsBuilder.builder(exported).hosts(hosts).build();
  }

  /** The products that a replace removes. Throws if that looks like an accident. */
  private List<String> dropped(ImportRun run, Spool spool, FeedContents contents)
      throws InterruptedException {
    ImportJob job = run.job();
    InvalidInputException.check(
        !spool.isEmpty() || !contents.anyRejected(),
        "",
        "No row of the file could be used, so nothing was replaced.");
    List<String> live = liveIds(run);
    List<String> absent =
        live.stream().filter(id -> !spool.has(id) && !run.concurrentWrites().overrule(id)).toList();
    List<String> dropped =
        absent.stream().filter(id -> !contents.rejectedIds().contains(id)).toList();
    if (absent.size() > dropped.size()) {
      job.warn(
          "Products that stay as they were because their rows were rejected: "
              + (absent.size() - dropped.size())
              + ".");
    }
    if (!job.options().force() && dropped.size() > live.size() / 2) {
      throw CatalogException.conflict(
          "The file would remove "
              + dropped.size()
              + " of the "
              + live.size()
              + " products, which is over half. If that is right, repeat it with force=true.");
    }
    if (!job.options().force() && !dropped.isEmpty() && contents.namelessLine().isPresent()) {
      throw CatalogException.conflict(
          "Line "
              + contents.namelessLine().get()
              + " was rejected and names no product, so it may be one of the "
              + dropped.size()
              + " that the file would remove. Correct it, or repeat the import with force=true.");
    }
    return dropped;
  }

  private List<String> liveIds(ImportRun run) throws InterruptedException {
    if (!run.job().options().dryRun()) {
      // Listed in a step, when the index shows every write.
      return run.writer().step(catalogLog.session(), draft -> draft.before().ids());
    }
    try (ProductStore catalogue = run.writer().catalogue()) {
      return catalogue.ids();
    }
  }

  private void dryRun(ImportRun run, Spool spool, SiteSettings settings, int removed)
      throws InterruptedException {
    ImportJob job = run.job();
    try (ProductStore catalogue = run.writer().catalogue()) {
      for (String id : spool.batches().stream().flatMap(List::stream).toList()) {
        job.checkNotStopped();
        Product product = spool.product(id).orElseThrow();
        Optional<EncodedProduct> live =
            catalogue
                .stored(id)
                .map(stored -> EncodedProduct.of(stored.product(), stored.vectors()));
        Part.Vectors vectors = live.map(EncodedProduct::vectors).orElse(null);
        boolean embeds = !embedder.fits(settings, product, vectors);
        boolean changes = embeds || !EncodedProduct.of(product, vectors).sameAs(live);
        job.wrote(new ImportJob.Tally(embeds ? 1 : 0, changes ? 1 : 0, changes ? 0 : 1, 0));
      }
    }
    job.wrote(new ImportJob.Tally(0, 0, 0, removed));
  }
}
