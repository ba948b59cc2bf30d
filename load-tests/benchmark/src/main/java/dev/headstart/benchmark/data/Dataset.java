package dev.headstart.benchmark.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headstart.feeds.json.NativeProducts;
import dev.headstart.model.Json;
import dev.headstart.model.product.Offer;
import dev.headstart.model.product.OfferBuilder;
import dev.headstart.model.product.Product;
import dev.headstart.model.product.ProductBuilder;
import dev.headstart.model.product.Value;
import dev.headstart.model.product.VariantBuilder;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.model.stored.Embedding;
import dev.headstart.model.stored.Part;
import dev.headstart.query.embed.Models;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** A judged set's catalogue, embedded, and as many varied copies of it as a run needs. */
public final class Dataset {
  private static final Pattern DIGITS = Pattern.compile("\\d{2,}");
  private static final List<String> EDITIONS =
      List.of(
          "Pro", "Plus", "Lite", "Mini", "Max", "Classic", "Edition", "Select", "Prime", "Compact",
          "Ultra");

  /**
   * Leaves a copy's vector at a cosine of about 0.93 to the original's, as a sibling model's is.
   */
  private static final double NOISE = 0.4;

  private final Path folder;
  private final List<Product> products;
  private List<BenchmarkProduct> items = List.of();

  public Dataset(Path folder) throws IOException {
    this.folder = folder;
    try (var lines =
        new BufferedReader(
            new InputStreamReader(new GZIPInputStream(Files.newInputStream(feed())), UTF_8))) {
      products =
          lines
              .lines()
              .map(line -> NativeProducts.read(Json.read(line.getBytes(UTF_8), JsonNode.class)))
              .toList();
    }
  }

  /**
   * Makes the {@link #items}, reading their vectors from {@code cache} where an earlier run left
   * them.
   */
  public void embed(Path cache, Models models) throws IOException {
    var known = new ConcurrentHashMap<String, Part.Vectors>();
    if (Files.exists(cache)) {
      Arrays.stream(Json.read(Files.readAllBytes(cache), Part.Vectors[].class))
          .forEach(vectors -> known.put(vectors.model() + vectors.textHash(), vectors));
    }
    String model = models.modelId(SiteSettings.DEFAULT).orElseThrow();
    items =
        products.parallelStream()
            .map(
                product ->
                    new BenchmarkProduct(
                        product,
                        known.computeIfAbsent(
                            model + Models.textHash(product),
                            _ -> models.embed(SiteSettings.DEFAULT, product))))
            .toList();
    Files.write(cache, Json.write(items.stream().map(BenchmarkProduct::vectors).toList()));
  }

  public Path feed() {
    return folder.resolve("products.jsonl.gz");
  }

  public List<String> judgedQueries() throws IOException {
    return Files.readAllLines(folder.resolve("queries.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t")[1])
        .toList();
  }

  public List<Product> products() {
    return products;
  }

  public List<BenchmarkProduct> items() {
    return items;
  }

  /**
   * The catalogue, then {@code times - 1} copies with other codes, editions, prices and vectors.
   */
  public Stream<BenchmarkProduct> multiplied(int times) {
    return IntStream.range(0, times * items.size())
        .mapToObj(
            number ->
                number < items.size()
                    ? items.get(number)
                    : copy(items.get(number % items.size()), number));
  }

  private static BenchmarkProduct copy(BenchmarkProduct original, int number) {
    var random = new Random(new java.util.SplittableRandom(number).nextLong());
    Product product = original.product();
    String id = product.id() + "-" + number;
    var attributes = new LinkedHashMap<>(product.attributes());
    attributes.computeIfPresent(
        "ean",
        (_, _) ->
            new Value.Text(Long.toString(random.nextLong(1_000_000_000_000L, 9_999_999_999_999L))));
    Offer offer = product.variants().getFirst().offer();
    Double price =
        offer.price() == null
            ? null
            : Math.round(offer.price() * random.nextDouble(70, 130)) / 100.0;
    Product varied =
        ProductBuilder.builder(product)
            .id(id)
            .attributes(attributes)
            .title(
                DIGITS
                        .matcher(product.title())
                        .replaceFirst(_ -> Integer.toString(random.nextInt(10, 10_000)))
                    + " "
                    + EDITIONS.get(random.nextInt(EDITIONS.size())))
            .variants(
                List.of(
                    VariantBuilder.builder()
                        .id(id)
                        .offer(OfferBuilder.builder(offer).price(price).build())
                        .build()))
            .build();
    Part.Vectors vectors = original.vectors();
    return new BenchmarkProduct(
        varied,
        new Part.Vectors(
            vectors.model(), Models.textHash(varied), shaken(vectors.vector(), random)));
  }

  private static Embedding shaken(Embedding embedding, Random random) {
    float[] vector = new float[embedding.values().length];
    double reach = NOISE * Math.sqrt(3.0 / vector.length);
    for (int i = 0; i < vector.length; i++) {
      vector[i] =
          (float)
              (embedding.values()[i] * embedding.inverseNorm() + random.nextDouble(-reach, reach));
    }
    return Embedding.of(vector);
  }
}
