package dev.headstart.catalog.products;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.headstart.catalog.embedding.ProductEmbedder;
import dev.headstart.catalog.failure.CatalogException;
import dev.headstart.catalog.http.AdminRequest;
import dev.headstart.catalog.http.AdminRoute;
import dev.headstart.catalog.http.AdminRoutes;
import dev.headstart.catalog.http.Tagged;
import dev.headstart.catalog.log.SiteFinder;
import dev.headstart.catalog.pictures.PictureService;
import dev.headstart.catalog.writing.Amendment;
import dev.headstart.catalog.writing.EncodedProduct;
import dev.headstart.catalog.writing.SiteWriter;
import dev.headstart.catalog.writing.WritePlan;
import dev.headstart.catalog.writing.Writers;
import dev.headstart.engine.ProductStore;
import dev.headstart.feeds.json.NativeProducts;
import dev.headstart.model.Json;
import dev.headstart.model.product.Product;
import dev.headstart.platform.http.Reply;
import dev.headstart.replica.KafkaReplica;
import dev.headstart.replica.ReplicaSite;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;

/** One product at a time, and all of them as an export. */
public final class ProductRoutes implements AdminRoutes {
  private static final String PATH = "/sites/{site}/products/{id}";

  private final KafkaReplica replica;
  private final Writers writers;
  private final ProductEmbedder embedder;
  private final PictureService pictures;

  public ProductRoutes(
      KafkaReplica replica, Writers writers, ProductEmbedder embedder, PictureService pictures) {
    this.replica = replica;
    this.writers = writers;
    this.embedder = embedder;
    this.pictures = pictures;
  }

  @Override
  public List<AdminRoute> routes() {
    return List.of(
        AdminRoute.of("GET", PATH, this::get),
        AdminRoute.of("PUT", PATH, this::put),
        AdminRoute.of("PATCH", PATH, this::patch),
        AdminRoute.of("DELETE", PATH, this::delete),
        AdminRoute.of("GET", "/sites/{site}/export", this::export));
  }

  private Reply get(AdminRequest request) throws InterruptedException {
    try (ProductStore catalogue = SiteFinder.catalogue(replica, request.site())) {
      return Tagged.reply(
          200,
          NativeProducts.write(
              catalogue.stored(request.path("id")).orElseThrow(() -> missing(request)).product()));
    }
  }

  private Reply put(AdminRequest request) throws InterruptedException {
    SiteWriter writer = writers.of(request.site());
    Product product = NativeProducts.read(request.objectWithId("id"));
    boolean created =
        writer.edit(
            draft -> {
              Optional<EncodedProduct> current = current(request, draft);
              store(draft, product, current);
              draft.note(product.id(), new Amendment.Whole());
              return current.isEmpty();
            });
    pictures.changed(writer.home(), List.of(product.id()), List.of());
    return Tagged.reply(created ? 201 : 200, NativeProducts.write(product));
  }

  private Reply patch(AdminRequest request) throws InterruptedException {
    ObjectNode patch = request.object();
    SiteWriter writer = writers.of(request.site());
    Product patched =
        writer.edit(
            draft -> {
              Optional<EncodedProduct> current = current(request, draft);
              Product before = current.orElseThrow(() -> missing(request)).product();
              Product after = NativeProducts.patch(before, patch.deepCopy());
              store(draft, after, current);
              draft.note(after.id(), Patches.amendment(patch, before));
              return after;
            });
    pictures.changed(writer.home(), List.of(patched.id()), List.of());
    return Tagged.reply(200, NativeProducts.write(patched));
  }

  private Reply delete(AdminRequest request) throws InterruptedException {
    String id = request.path("id");
    boolean existed =
        writers
            .of(request.site())
            .edit(
                draft -> {
                  boolean present = current(request, draft).isPresent();
                  if (present) {
                    draft.delete(id);
                    draft.note(id, new Amendment.Whole());
                  }
                  return present;
                });
    if (!existed) {
      throw missing(request);
    }
    return Reply.empty(204);
  }

  private static Optional<EncodedProduct> current(AdminRequest request, WritePlan draft) {
    Optional<EncodedProduct> current = draft.get(request.path("id"));
    request.checkPreconditions(() -> current.map(parts -> NativeProducts.write(parts.product())));
    return current;
  }

  private void store(WritePlan draft, Product product, Optional<EncodedProduct> current) {
    draft.put(
        EncodedProduct.of(
            product,
            embedder.vectors(
                draft.settings(),
                product,
                null,
                current.map(EncodedProduct::vectors).orElse(null))));
  }

  private static CatalogException missing(AdminRequest request) {
    return CatalogException.notFound("product " + request.path("id"));
  }

  private Reply export(AdminRequest request) throws InterruptedException {
    ReplicaSite site = SiteFinder.site(replica, request.site());
    // Refuse now, while the status can still say so.
    SiteFinder.catalogue(replica, site).close();
    return Reply.streamed(
            200,
            "application/x-ndjson; charset=utf-8",
            body -> {
              try (ProductStore catalogue =
                  site.acquire().orElseThrow(() -> SiteFinder.behind(replica, site))) {
                var out = new BufferedOutputStream(body, 64 << 10);
                List<String> ids = catalogue.ids().stream().sorted().toList();
                writeLine(
                    out, NativeProducts.exportHeader(catalogue.site().settings(), ids.size()));
                for (String id : ids) {
                  writeLine(
                      out, NativeProducts.write(catalogue.stored(id).orElseThrow().product()));
                }
                out.flush();
              }
            })
        .withHeader(
            "Content-Disposition",
            "attachment; filename=\"" + site.stored().site().id() + ".jsonl\"");
  }

  private static void writeLine(OutputStream out, JsonNode json) throws IOException {
    out.write(Json.write(json));
    out.write('\n');
  }
}
