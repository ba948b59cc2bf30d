package dev.headstart.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headstart.engine.snapshot.SiteIndex;
import dev.headstart.model.Json;
import dev.headstart.model.product.OfferBuilder;
import dev.headstart.model.product.Product;
import dev.headstart.model.product.ProductBuilder;
import dev.headstart.model.product.Variant;
import dev.headstart.model.product.VariantBuilder;
import dev.headstart.model.search.SearchRequest;
import dev.headstart.model.search.SearchRequestBuilder;
import dev.headstart.model.search.SearchResult;
import dev.headstart.model.search.Subject;
import dev.headstart.model.signal.Trends;
import dev.headstart.model.signal.Visitor;
import dev.headstart.model.site.Site;
import dev.headstart.model.site.SiteBuilder;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.model.site.SiteSettingsBuilder;
import dev.headstart.model.stored.Embedding;
import dev.headstart.model.stored.Part;
import dev.headstart.model.stored.PartCodec;
import dev.headstart.model.stored.PictureVector;
import dev.headstart.model.stored.RecordKey;
import dev.headstart.query.PreparedQuery;
import dev.headstart.query.QueryPreparer;
import dev.headstart.query.embed.Models;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.lucene.util.IOUtils;

/** A real index in a temporary folder, with the real model, written as the catalog writes it. */
public final class TestShop implements AutoCloseable {
  public static final Models MODELS = new Models(Models.cache());
  private static final Map<String, Part.Vectors> EMBEDDED = new ConcurrentHashMap<>();

  private final Path folder;
  private SiteIndex index;
  private Site site;
  private Trends trends = Trends.NONE;
  private Visitor visitor = Visitor.UNKNOWN;

  public TestShop() {
    this(SiteSettings.DEFAULT);
  }

  public TestShop(SiteSettings settings) {
    site = new Site("shop", 1, settings, "token", null);
    try {
      folder = Files.createTempDirectory("headstart-index");
      index = SiteIndex.open(folder, site);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads JSON in which single quotes stand for double ones. */
  public static <T> T json(String json, Class<T> type) {
    return Json.parse(Json.read(json.replace('\'', '"').getBytes(UTF_8), JsonNode.class), type);
  }

  public static SiteSettings settings(String json) {
    return json(json, SiteSettings.class);
  }

  public static ProductBuilder product(String id, String title) {
    return ProductBuilder.builder().id(id).title(title);
  }

  /** {@code options} are names and values in turn. */
  public static Variant variant(String id, Double price, Integer stock, String... options) {
    var named = new LinkedHashMap<String, String>();
    for (int i = 0; i < options.length; i += 2) {
      named.put(options[i], options[i + 1]);
    }
    return VariantBuilder.builder()
        .id(id)
        .options(named)
        .offer(OfferBuilder.builder().price(price).stock(stock).build())
        .build();
  }

  public static SearchRequestBuilder query(String text) {
    return browse().subject(new Subject.Query(text, false));
  }

  public static SearchRequestBuilder browse() {
    return SearchRequestBuilder.builder().limit(1000);
  }

  public static List<String> ids(SearchResult result) {
    return result.hits().stream().map(hit -> hit.product().id()).toList();
  }

  /** Writes and publishes. */
  public TestShop add(Product... products) {
    return add(List.of(products));
  }

  public TestShop add(Collection<Product> products) {
    products.forEach(product -> write(product, 0));
    index.publish();
    return this;
  }

  /** Writes without publishing. */
  public void write(Product product, long generation) {
    Optional<String> model = MODELS.modelId(site.settings());
    if (model.isPresent()) {
      put(
          product.id(),
          generation,
          EMBEDDED.computeIfAbsent(
              model.get() + Models.textHash(product), _ -> MODELS.embed(site.settings(), product)));
    }
    put(product.id(), generation, Part.Offers.of(product));
    put(product.id(), generation, new Part.Content(product));
  }

  /** Gives a stored product these pictures in place of any others, and the site an image model. */
  public TestShop pictures(String id, float[]... vectors) {
    if (!site.settings().hasImageModel()) {
      configure(SiteSettingsBuilder.builder(site.settings()).imageModel("image").build());
    }
    List<PictureVector> pictures =
        IntStream.range(0, vectors.length)
            .mapToObj(i -> new PictureVector("image@test", id + "/" + i, Embedding.of(vectors[i])))
            .toList();
    try (ProductStore catalogue = index.acquire()) {
      Part.Vectors stored = catalogue.stored(id).orElseThrow().vectors();
      put(id, 0, requireNonNullElse(stored, Part.Vectors.NO_TEXT).withPictures(pictures));
    }
    index.publish();
    return this;
  }

  public void put(String id, long generation, Part part) {
    index.put(new RecordKey(part.kind(), id, generation), PartCodec.encode(part));
  }

  public TestShop remove(String... ids) {
    for (String id : ids) {
      index.keys(id).forEach(index::delete);
    }
    index.publish();
    return this;
  }

  public TestShop configure(SiteSettings settings) {
    site = SiteBuilder.builder(site).revision(site.revision() + 1).settings(settings).build();
    index.configure(site);
    index.publish();
    return this;
  }

  public TestShop with(Trends shared, Visitor asking) {
    trends = shared;
    visitor = asking;
    return this;
  }

  /** Closes the index, losing what has no checkpoint, and opens its folder again. */
  public void reopen() throws IOException {
    index.close();
    index = SiteIndex.open(folder, site);
  }

  public SiteIndex index() {
    return index;
  }

  public Path folder() {
    return folder;
  }

  public PreparedQuery prepare(String text, boolean asTyped) {
    try (Searchable catalogue = index.acquireSearchable()) {
      var preparer = new QueryPreparer(MODELS);
      return preparer.withVisual(
          preparer.prepare(catalogue.site(), catalogue.lexicon(), text, asTyped),
          catalogue.site(),
          catalogue.lexicon());
    }
  }

  public SearchResult search(String text) {
    return search(query(text));
  }

  public SearchResult search(SearchRequestBuilder request) {
    return search(
        request.build(),
        request.subject() instanceof Subject.Query(var text, var asTyped)
            ? prepare(text, asTyped)
            : null);
  }

  public SearchResult search(SearchRequest request, PreparedQuery prepared) {
    try (Searchable catalogue = index.acquireSearchable()) {
      return catalogue.search(
          request, new SearchContext(prepared, trends, visitor, Instant.now(), Budget.UNLIMITED));
    }
  }

  @Override
  public void close() throws IOException {
    index.close();
    IOUtils.rm(folder);
  }
}
