package dev.headstart.query.embed;

import static java.util.Objects.requireNonNull;

import dev.headstart.query.embed.ModelSource.Opener;
import dev.headstart.query.onnx.Network;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One installed model, whose parts are each loaded when first used. Once one has failed to load,
 * the model is not tried again, as its id may no longer be true. Safe for any thread.
 */
final class Model implements AutoCloseable {
  private final String name;
  private final Lazy<ModelSource> source;
  private final Lazy<Embedder> embedder;
  private final Lazy<Calibration> calibration;
  private final Lazy<Network> pictures;

  private volatile @Nullable String fault;

  private final class Lazy<T> {
    private final Opener<T> opener;
    private volatile @Nullable T value;

    Lazy(Opener<T> opener) {
      this.opener = opener;
    }

    Optional<T> get() {
      if (value == null && fault == null) {
        open();
      }
      return fault == null ? loaded() : Optional.empty();
    }

    Optional<T> loaded() {
      return Optional.ofNullable(value);
    }

    private synchronized void open() {
      try {
        if (value == null && fault == null) {
          value = opener.open();
        }
      } catch (IOException | RuntimeException | LinkageError e) {
        if (fault == null) {
          fault = "The model " + name + " cannot be loaded: " + NativeLibraries.explain(e);
        }
      }
    }
  }

  Model(String name, Opener<ModelSource> files) {
    this.name = name;
    source = new Lazy<>(files);
    embedder = new Lazy<>(() -> new Embedder(source.get().orElseThrow()));
    calibration =
        new Lazy<>(
            () ->
                new Calibration(
                    embedder().orElseThrow(), id().equals(Optional.of(Models.DEFAULT))));
    pictures = new Lazy<>(() -> requireNonNull(source.get().orElseThrow().pictures()).open());
  }

  Optional<String> id() {
    return source.get().map(ModelSource::id);
  }

  Optional<ModelKind> kind() {
    return source.get().map(ModelSource::kind);
  }

  Optional<Embedder> embedder() {
    return embedder.get();
  }

  /** Embeds the mean of a query's wordings. */
  Optional<Function<List<String>, QueryVector>> queries() {
    return embedder().flatMap(model -> calibration.get().map(fit -> queries(model, fit)));
  }

  private Function<List<String>, QueryVector> queries(Embedder model, Calibration fit) {
    return wordings ->
        fit.apply(id().orElseThrow(), Vectors.mean(wordings.stream().map(model::query).toList()));
  }

  Optional<Network> pictures() {
    return kind().filter(ModelKind.IMAGE::equals).flatMap(_ -> pictures.get());
  }

  /** Why it did not load, if that has been tried. */
  Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  @Override
  public void close() {
    embedder.loaded().ifPresent(Embedder::close);
    pictures.loaded().ifPresent(Network::close);
  }
}
