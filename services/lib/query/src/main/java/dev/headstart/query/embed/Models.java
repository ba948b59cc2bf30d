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
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The embedding models of one process, each loaded when first used. Safe for any number of threads;
 * embedding runs on the caller's thread and takes milliseconds, so keep it off event loops. A model
 * that is missing or fails gives no vectors, so its sites are searched by words.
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

  /** By name, why a model did not load. It is not tried again, as its id may no longer be true. */
  private final Map<String, String> broken = new ConcurrentHashMap<>();

  private final Consumer<String> onFailure;

  /**
   * The bundled models, and one for each folder in {@code folder} that holds {@code model.onnx} and
   * {@code tokenizer.json}.
   */
  public Models(@Nullable Path folder) {
    this(folder, _ -> {});
  }

  /** {@code onFailure} hears why, each time that something has to do without its model. */
  public Models(@Nullable Path folder, Consumer<String> onFailure) {
    this.onFailure = onFailure;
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
          add(child);
        }
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read the models in " + folder, e);
      }
    }
  }

  private void add(Path folder) {
    String name = folder.getFileName().toString();
    try {
      sources.put(name, ModelSource.folder(folder));
    } catch (IOException | RuntimeException e) {
      markBroken(name, e);
    }
  }

  /**
   * The id of the site's text model; empty when meaning is off or the model cannot be used here.
   */
  public Optional<String> modelId(SiteSettings settings) {
    return source(textModel(settings)).map(ModelSource::id);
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

  /**
   * Loads the models that {@code wanted} names and {@code before} did not.
   *
   * @throws InvalidInputException naming the setting, if one does not load
   */
  public void checkLoads(SiteSettings wanted, SiteSettings before) {
    checkLoads(wanted.model(), before.model(), "model");
    checkLoads(wanted.visualModel(), before.visualModel(), "visual_model");
  }

  /** Loads the site's models now, so that its first query does not wait for them. */
  public void load(SiteSettings settings) {
    var _ = use(textModel(settings), (_, embedder) -> embedder);
    var _ = use(settings.visualModel(), (_, embedder) -> embedder);
  }

  /** Why the site's text model cannot be used here, if it has one and that is known. */
  public Optional<String> fault(SiteSettings settings) {
    return fault(textModel(settings));
  }

  /** The hash that {@link #embed} would store for this product, at a small part of the cost. */
  public static String textHash(Product product) {
    return ProductText.of(product).hash();
  }

  /**
   * The product's vectors. Call it from several threads to use several cores.
   *
   * @return empty if the site has no model, or the model fails
   */
  public Optional<Part.Vectors> tryEmbed(SiteSettings settings, Product product) {
    var text = ProductText.of(product);
    return use(
        textModel(settings),
        (id, embedder) -> {
          productsEmbedded.increment();
          return new Part.Vectors(id, text.hash(), embedder.passage(text.title(), text.rest()));
        });
  }

  /** As {@link #tryEmbed}, for a caller that cannot do without the vectors. */
  public Part.Vectors embed(SiteSettings settings, Product product) {
    return tryEmbed(settings, product)
        .orElseThrow(() -> new IllegalStateException("the site has no working text model"));
  }

  /** How many times {@link #embed} has run. */
  public long productsEmbedded() {
    return productsEmbedded.sum();
  }

  /** The mean of a query's wordings in the space of the site's text model. */
  public Optional<QueryVector> embedQuery(SiteSettings settings, List<String> wordings) {
    return queryVector(textModel(settings), wordings);
  }

  /** The query in the space of the site's image vectors. */
  public Optional<QueryVector> embedVisualQuery(SiteSettings settings, String query) {
    return queryVector(settings.visualModel(), List.of(query));
  }

  /** Short names that many queries are compared with, each embedded once; none without a model. */
  public List<Embedding> embedNames(SiteSettings settings, List<String> names) {
    return use(textModel(settings), (_, embedder) -> names.stream().map(embedder::name).toList())
        .orElse(List.of());
  }

  private Optional<QueryVector> queryVector(@Nullable String name, List<String> wordings) {
    return use(
        name,
        (id, embedder) ->
            new QueryVector(
                id,
                Vectors.mean(wordings.stream().map(embedder::query).toList()),
                embedder.unrelated()));
  }

  /** Runs work on a model's id and embedder. One text that fails does not break the model. */
  private <T> Optional<T> use(@Nullable String name, BiFunction<String, Embedder, T> work) {
    Optional<Embedder> embedder = embedder(name);
    fault(name).ifPresent(onFailure);
    try {
      return embedder.flatMap(ready -> source(name).map(source -> work.apply(source.id(), ready)));
    } catch (RuntimeException e) {
      onFailure.accept("The model " + name + " failed on a text: " + e.getMessage());
      return Optional.empty();
    }
  }

  private void checkModel(@Nullable String name, String setting) {
    InvalidInputException.check(
        name == null || name.equals(NONE) || sources.containsKey(name) || broken.containsKey(name),
        setting,
        "must be " + NONE + " or one of " + sources.keySet());
  }

  private void checkLoads(@Nullable String name, @Nullable String before, String setting) {
    if (name != null && !name.equals(before) && embedder(name).isEmpty()) {
      fault(name)
          .ifPresent(
              why -> {
                throw new InvalidInputException(setting, why);
              });
    }
  }

  private static @Nullable String textModel(SiteSettings settings) {
    return settings.model() == null && settings.language().equals("en")
        ? DEFAULT
        : settings.model();
  }

  private Optional<ModelSource> source(@Nullable String name) {
    return name == null || broken.containsKey(name)
        ? Optional.empty()
        : Optional.ofNullable(sources.get(name));
  }

  private Optional<String> fault(@Nullable String name) {
    return name == null || name.equals(NONE) || source(name).isPresent()
        ? Optional.empty()
        : Optional.of(broken.getOrDefault(name, "The model " + name + " is not installed."));
  }

  private Optional<Embedder> embedder(@Nullable String name) {
    if (name == null) {
      return Optional.empty();
    }
    return source(name).map(source -> loaded.computeIfAbsent(name, _ -> open(name, source)));
  }

  private @Nullable Embedder open(String name, ModelSource source) {
    try {
      return new Embedder(source);
    } catch (IOException | RuntimeException | LinkageError e) {
      // A LinkageError is a native library that cannot be unpacked or does not run here.
      markBroken(name, e);
      return null;
    }
  }

  private void markBroken(String name, Throwable cause) {
    broken.put(name, "The model " + name + " cannot be loaded: " + cause);
  }

  /** Frees the models. No call may be running, and none may follow. */
  @Override
  public void close() {
    loaded.values().forEach(Embedder::close);
    loaded.clear();
  }
}
