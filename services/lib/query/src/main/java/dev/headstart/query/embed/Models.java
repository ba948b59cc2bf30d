package dev.headstart.query.embed;

import dev.headstart.model.InvalidInputException;
import dev.headstart.model.product.Product;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.model.stored.Embedding;
import dev.headstart.model.stored.Part;
import dev.headstart.query.text.TextField;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The embedding models of one process, each loaded when first used. Safe for any number of threads;
 * embedding runs on the caller's thread and takes milliseconds, so keep it off event loops.
 */
public final class Models implements AutoCloseable {
  /** The bundled model that English sites use unless they name another. */
  public static final String DEFAULT = "all-minilm-l6-v2";

  /** A second bundled model, also English. */
  public static final String E5 = "e5-small-v2";

  /** The {@code model} setting that switches meaning off. */
  public static final String NONE = "none";

  private final Map<String, ModelSource> sources = new TreeMap<>();
  private final Map<String, Embedder> loaded = new ConcurrentHashMap<>();
  private final LongAdder productsEmbedded = new LongAdder();

  /**
   * The bundled models, and one for each folder in {@code folder} that holds {@code model.onnx} and
   * {@code tokenizer.json}.
   */
  public Models(@Nullable Path folder) {
    sources.put(DEFAULT, ModelSource.bundled(DEFAULT, "all-minilm-l6-v2-q", ModelConfig.PLAIN));
    sources.put(
        E5,
        ModelSource.bundled(
            E5,
            "e5-small-v2-q",
            new ModelConfig(ModelConfig.Pooling.MEAN, "query: ", "passage: ")));
    if (folder != null) {
      try (Stream<Path> children = Files.list(folder)) {
        for (Path child : children.filter(ModelSource::isModel).toList()) {
          sources.put(child.getFileName().toString(), ModelSource.folder(child));
        }
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read the models in " + folder, e);
      }
    }
  }

  /** The id of the site's text model; empty when meaning is off or this process lacks the model. */
  public Optional<String> modelId(SiteSettings settings) {
    return textSource(settings).map(ModelSource::id);
  }

  /** The id of the text encoder for the site's image vectors. */
  public Optional<String> visualModelId(SiteSettings settings) {
    return source(settings.visualModel()).map(ModelSource::id);
  }

  /**
   * Checks the settings that search by text depends on: the models and the field weights. Every
   * language is accepted; one without a stemmer is searched by its whole words.
   *
   * @throws InvalidInputException naming the setting
   */
  public void check(SiteSettings settings) {
    checkModel(settings.model(), "model");
    checkModel(settings.visualModel(), "visual_model");
    TextField.check(settings.fieldWeights());
  }

  /** Loads the site's models now, so that its first query does not wait for them. */
  public void load(SiteSettings settings) {
    textSource(settings).ifPresent(this::embedder);
    source(settings.visualModel()).ifPresent(this::embedder);
  }

  /** The hash that {@link #embed} would store for this product, at a small part of the cost. */
  public static String textHash(Product product) {
    return ProductText.of(product).hash();
  }

  /**
   * The product's vectors. Call it from several threads to use several cores.
   *
   * @throws IllegalStateException when {@link #modelId} is empty
   */
  public Part.Vectors embed(SiteSettings settings, Product product) {
    ModelSource source =
        textSource(settings)
            .orElseThrow(() -> new IllegalStateException("the site has no text model"));
    Embedder embedder = embedder(source);
    var text = ProductText.of(product);
    productsEmbedded.increment();
    return new Part.Vectors(source.id(), text.hash(), embedder.passage(text.title(), text.rest()));
  }

  /** How many times {@link #embed} has run. */
  public long productsEmbedded() {
    return productsEmbedded.sum();
  }

  /** The mean of a query's wordings in the space of the site's text model. */
  public Optional<QueryVector> embedQuery(SiteSettings settings, List<String> wordings) {
    return textSource(settings).map(source -> queryVector(source, wordings));
  }

  /** The query in the space of the site's image vectors. */
  public Optional<QueryVector> embedVisualQuery(SiteSettings settings, String query) {
    return source(settings.visualModel()).map(source -> queryVector(source, List.of(query)));
  }

  /** Short names that many queries are compared with, each embedded once; none without a model. */
  public List<Embedding> embedNames(SiteSettings settings, List<String> names) {
    return textSource(settings)
        .map(this::embedder)
        .map(embedder -> names.stream().map(embedder::name).toList())
        .orElse(List.of());
  }

  private QueryVector queryVector(ModelSource source, List<String> wordings) {
    Embedder embedder = embedder(source);
    return new QueryVector(
        source.id(),
        Vectors.mean(wordings.stream().map(embedder::query).toList()),
        embedder.unrelated());
  }

  private void checkModel(@Nullable String name, String setting) {
    InvalidInputException.check(
        name == null || name.equals(NONE) || sources.containsKey(name),
        setting,
        "must be " + NONE + " or one of " + sources.keySet());
  }

  private Optional<ModelSource> textSource(SiteSettings settings) {
    return source(
        settings.model() == null && settings.language().equals("en") ? DEFAULT : settings.model());
  }

  private Optional<ModelSource> source(@Nullable String name) {
    return Optional.ofNullable(name).map(sources::get);
  }

  private Embedder embedder(ModelSource source) {
    return loaded.computeIfAbsent(
        source.id(),
        id -> {
          try {
            return new Embedder(source);
          } catch (IOException e) {
            throw new UncheckedIOException(
                "cannot load the model " + id + ": " + e.getMessage(), e);
          }
        });
  }

  /** Frees the models. No call may be running, and none may follow. */
  @Override
  public void close() {
    loaded.values().forEach(Embedder::close);
    loaded.clear();
  }
}
