package dev.headstart.catalog;

import dev.headstart.catalog.embedding.ModelRoutes;
import dev.headstart.catalog.embedding.ProductEmbedder;
import dev.headstart.catalog.embedding.SiteMaintenance;
import dev.headstart.catalog.fetch.Destinations;
import dev.headstart.catalog.fetch.Fetcher;
import dev.headstart.catalog.http.AdminApi;
import dev.headstart.catalog.http.AdminRoutes;
import dev.headstart.catalog.http.OpenApiRoutes;
import dev.headstart.catalog.imports.ImportQueue;
import dev.headstart.catalog.imports.ImportRoutes;
import dev.headstart.catalog.imports.Importer;
import dev.headstart.catalog.log.CatalogLog;
import dev.headstart.catalog.pictures.PictureEmbedder;
import dev.headstart.catalog.pictures.PictureRoutes;
import dev.headstart.catalog.pictures.PictureService;
import dev.headstart.catalog.products.OfferRoutes;
import dev.headstart.catalog.products.ProductRoutes;
import dev.headstart.catalog.sites.MerchandisingRoutes;
import dev.headstart.catalog.sites.SiteRoutes;
import dev.headstart.catalog.sites.SiteStore;
import dev.headstart.catalog.writing.Writers;
import dev.headstart.platform.PlatformConfig;
import dev.headstart.platform.Readiness;
import dev.headstart.platform.http.Api;
import dev.headstart.platform.kafka.Kafka;
import dev.headstart.platform.sites.Sites;
import dev.headstart.query.embed.Models;
import dev.headstart.replica.KafkaReplica;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Wires the catalog service. */
@Startup
@Singleton
public final class CatalogService implements Readiness, AutoCloseable {
  private final CatalogLog catalogLog;
  private final ProductEmbedder embedder;
  private final SiteMaintenance maintenance;
  private final Fetcher fetcher;
  private final PictureService pictures;
  private final ImportQueue imports;
  private final AdminApi api;

  public CatalogService(
      CatalogConfig config,
      PlatformConfig platform,
      Kafka kafka,
      Sites sites,
      KafkaReplica replica,
      Models models,
      MeterRegistry registry,
      @All List<AdminRoutes> moreRoutes) {
    String token =
        config
            .adminToken()
            .map(String::strip)
            .filter(text -> !text.isEmpty())
            .orElseThrow(
                () ->
                    new ConfigurationException(
                        "Set HEADSTART_ADMIN_TOKEN: the catalog service does not start without an admin token"));
    if (platform.sites().isPresent()) {
      throw new ConfigurationException(
          "Unset HEADSTART_SITES: the catalog service writes every site");
    }
    fetcher = new Fetcher(destinations(config));
    catalogLog = new CatalogLog(kafka, replica, registry);
    int embedThreads = config.embedThreads().orElse(Runtime.getRuntime().availableProcessors());
    embedder = new ProductEmbedder(models, embedThreads, registry);
    var writers = new Writers(catalogLog, replica);
    maintenance = new SiteMaintenance(catalogLog, writers, embedder);
    pictures =
        new PictureService(
            catalogLog,
            replica,
            writers,
            new PictureEmbedder(fetcher, models, embedThreads, registry),
            registry);
    // Settings are held to the size of a body, so that what a GET gives can be PUT back.
    var store =
        new SiteStore(
            catalogLog, replica, sites, models, AdminApi.MAX_BODY_BYTES, this::embedAgain);
    Path uploads = platform.dataDir().resolve("imports");
    try {
      imports =
          new ImportQueue(
              uploads, new Importer(catalogLog, store, embedder, maintenance, pictures), registry);
    } catch (IOException e) {
      throw new ConfigurationException("HEADSTART_DATA_DIR: cannot use " + uploads, e);
    }
    Stream<AdminRoutes> own =
        Stream.of(
            new SiteRoutes(store, replica, writers),
            new MerchandisingRoutes(store, replica),
            new ProductRoutes(replica, writers, embedder, pictures),
            new PictureRoutes(pictures, writers),
            new OfferRoutes(writers),
            new ImportRoutes(imports, writers, catalogLog, config.importMaxBytes()),
            new ModelRoutes(models),
            new OpenApiRoutes());
    api =
        new AdminApi(
            token,
            Stream.concat(own, moreRoutes.stream())
                .flatMap(family -> family.routes().stream())
                .toList());
    // An earlier run may have stopped in mid-import, or had another model.
    catalogLog.start(
        () ->
            replica.sites().stream()
                .map(site -> site.stored().site().id())
                .forEach(
                    id -> {
                      maintenance.sweep(id);
                      embedAgain(id);
                    }));
  }

  private static Destinations destinations(CatalogConfig config) {
    try {
      return new Destinations(config.fetchAllow().orElse(List.of()), InetAddress::getAllByName);
    } catch (IllegalArgumentException e) {
      throw new ConfigurationException("HEADSTART_FETCH_ALLOW: " + e.getMessage(), e);
    }
  }

  private void embedAgain(String site) {
    maintenance.embed(site);
    pictures.changedAll(site);
  }

  @Produces
  @Singleton
  public Api api() {
    return api;
  }

  @Override
  public Optional<String> waitingFor() {
    return catalogLog.waitingFor();
  }

  /** Comes before any bean is destroyed, while the pictures that are done can still be written. */
  void stop(@Observes ShutdownEvent event) {
    pictures.close();
  }

  @PreDestroy
  @Override
  public void close() {
    imports.close();
    maintenance.close();
    pictures.close();
    fetcher.close();
    embedder.close();
    catalogLog.close();
    api.close();
  }
}
