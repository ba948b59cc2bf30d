package dev.headstart.query.embed;

import dev.headstart.model.InvalidInputException;
import dev.headstart.model.product.Product;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.model.stored.Embedding;
import dev.headstart.model.stored.Part;
import dev.headstart.query.onnx.Siglip;
import dev.headstart.query.text.TextField;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The models of one process, each loaded when first used. Safe for any number of threads; a model
 * is read and run on the caller's thread, so keep every call off event loops. A model that is
 * missing or fails gives no result, so its sites are searched without it.
 */
public final class Models implements AutoCloseable {
  /** The bundled model that English sites use unless they name another. */
  public static final String DEFAULT = "all-minilm-l6-v2";

  /** A second bundled model, also English. */
  public static final String E5 = "e5-small-v2";

  /** The {@code model} setting that switches meaning off. */
  public static final String NONE = SiteSettings.NO_MODEL;

  private final InstalledModels installed;
  private final LongAdder productsEmbedded = new LongAdder();
  private final Consumer<String> onFailure;

  /** The bundled models, and one for each {@link ModelFolder} in {@code folder}. */
  public Models(@Nullable Path folder) {
    this(folder, _ -> {});
  }

  /** {@code onFailure} hears why, each time that something has to do without its model. */
  public Models(@Nullable Path folder, Consumer<String> onFailure) {
    this.onFailure = onFailure;
    installed = new InstalledModels(folder);
  }

  /** The folder of models, unless a setting names another. It need not exist. */
  public static Path cache() {
    return variable("XDG_CACHE_HOME")
        .map(Path::of)
        .orElseGet(
            () -> Path.of(variable("HOME").orElse(System.getProperty("user.home")), ".cache"))
        .resolve("headstart", "models");
  }

  /** The names of the models that are there now. */
  public Set<String> names() {
    return installed.names();
  }

  /**
   * The id of the site's text model; empty when meaning is off or the model cannot be used here.
   */
  public Optional<String> modelId(SiteSettings settings) {
    return id(textModel(settings));
  }

  /** The id of the text encoder in the space of the site's picture vectors. */
  public Optional<String> visualModelId(SiteSettings settings) {
    return id(visualModel(settings));
  }

  /** The id of the model that embeds the site's pictures. */
  public Optional<String> imageModelId(SiteSettings settings) {
    return id(ModelSetting.IMAGE_MODEL.named(settings));
  }

  /**
   * Checks the settings that search by text depends on: the models and the field weights. Every
   * language is accepted; one without a stemmer is searched by its whole words.
   *
   * @throws InvalidInputException naming the setting
   */
  public void check(SiteSettings settings) {
    for (ModelSetting setting : ModelSetting.values()) {
      if (setting.named(settings).filter(name -> installed.find(name).isEmpty()).isPresent()) {
        throw new InvalidInputException(
            setting.key(),
            "must be %s or one of %s; \"headstart models pull\" installs others"
                .formatted(NONE, names()));
      }
    }
    TextField.check(settings.fieldWeights());
  }

  /**
   * Loads the models that {@code wanted} names and {@code before} did not.
   *
   * @throws InvalidInputException naming the setting, if one does not load or is of another kind
   */
  public void checkLoads(SiteSettings wanted, SiteSettings before) {
    for (ModelSetting setting : ModelSetting.values()) {
      Optional<String> name = setting.named(wanted);
      if (!name.equals(setting.named(before))) {
        name.flatMap(installed::find).ifPresent(model -> checkLoads(setting, model));
      }
    }
  }

  /** Loads the site's models now, so that its first query does not wait for them. */
  public void load(SiteSettings settings) {
    var _ = use(textModel(settings), Model::queries, (id, _) -> id);
    var _ = use(visualModel(settings), Model::embedder, (id, _) -> id);
  }

  /** Why the site's text model cannot be used here, if it has one and that is known. */
  public Optional<String> fault(SiteSettings settings) {
    return textModel(settings).flatMap(this::fault);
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
        Model::embedder,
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
    return use(textModel(settings), Model::queries, (_, queries) -> queries.apply(wordings));
  }

  /** The query in the space of the site's picture vectors. */
  public Optional<QueryVector> embedVisualQuery(SiteSettings settings, String query) {
    return use(
        visualModel(settings),
        Model::embedder,
        (id, embedder) -> QueryVector.unscaled(id, embedder.query(query)));
  }

  /** A picture in the space of the site's image model. It takes 24 bytes for each pixel. */
  public Optional<QueryVector> embedPicture(SiteSettings settings, BufferedImage picture) {
    return use(
        ModelSetting.IMAGE_MODEL.named(settings),
        Model::pictures,
        (id, network) -> {
          long[] shape = {1, 3, picture.getHeight(), picture.getWidth()};
          float[] vector = network.run(Siglip.PIXELS, Pixels.planes(picture), shape).values();
          return QueryVector.unscaled(id, Embedding.of(vector));
        });
  }

  /** Short names that many queries are compared with, each embedded once; none without a model. */
  public List<Embedding> embedNames(SiteSettings settings, List<String> names) {
    return use(
            textModel(settings),
            Model::embedder,
            (_, embedder) -> names.stream().map(embedder::name).toList())
        .orElse(List.of());
  }

  /** Runs work on a model's id and one of its parts. One input that fails does not break it. */
  private <P, T> Optional<T> use(
      Optional<String> name, Function<Model, Optional<P>> part, BiFunction<String, P, T> work) {
    Optional<P> ready = name.flatMap(installed::find).flatMap(part);
    name.flatMap(this::fault).ifPresent(onFailure);
    try {
      return ready.flatMap(loaded -> id(name).map(id -> work.apply(id, loaded)));
    } catch (RuntimeException e) {
      onFailure.accept(
          "The model " + name.orElseThrow() + " failed on an input: " + e.getMessage());
      return Optional.empty();
    }
  }

  private static void checkLoads(ModelSetting setting, Model model) {
    Optional<ModelKind> kind = model.kind();
    if (kind.isPresent() && !setting.kinds().contains(kind.get())) {
      throw new InvalidInputException(
          setting.key(),
          "cannot be a model of the kind " + kind.get().name().toLowerCase(Locale.ROOT));
    }
    var _ = setting == ModelSetting.IMAGE_MODEL ? model.pictures() : model.embedder();
    Optional<String> fault = model.fault();
    if (fault.isPresent()) {
      throw new InvalidInputException(setting.key(), fault.get());
    }
  }

  private static Optional<String> textModel(SiteSettings settings) {
    return settings.model() == null && settings.language().equals("en")
        ? Optional.of(DEFAULT)
        : ModelSetting.MODEL.named(settings);
  }

  private static Optional<String> visualModel(SiteSettings settings) {
    return ModelSetting.VISUAL_MODEL
        .named(settings)
        .or(() -> ModelSetting.IMAGE_MODEL.named(settings));
  }

  private Optional<String> id(Optional<String> name) {
    return name.flatMap(installed::find).flatMap(Model::id);
  }

  private Optional<String> fault(String name) {
    return installed
        .find(name)
        .map(Model::fault)
        .orElseGet(() -> Optional.of("The model " + name + " is not installed."));
  }

  private static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
  }

  /** Frees the models. No call may be running, and none may follow. */
  @Override
  public void close() {
    installed.close();
  }
}
