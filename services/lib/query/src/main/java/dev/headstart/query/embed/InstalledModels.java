package dev.headstart.query.embed;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The bundled models and those in a folder, by name. One that arrives later is found too. */
final class InstalledModels implements AutoCloseable {
  private final @Nullable Path folder;
  private final Map<String, Model> byName = new ConcurrentHashMap<>();

  InstalledModels(@Nullable Path folder) {
    this.folder = folder;
    // First, as an operator's model takes the place of a bundled one of the same name.
    scan();
    bundle(Models.DEFAULT, "all-minilm-l6-v2-q", ModelConfig.PLAIN);
    bundle(
        Models.E5,
        "e5-small-v2-q",
        new ModelConfig(ModelConfig.Pooling.MEAN, "query: ", "passage: "));
  }

  Optional<Model> find(String name) {
    if (!byName.containsKey(name)) {
      scan();
    }
    return Optional.ofNullable(byName.get(name));
  }

  Set<String> names() {
    scan();
    return new TreeSet<>(byName.keySet());
  }

  private void bundle(String name, String resource, ModelConfig config) {
    byName.putIfAbsent(name, new Model(name, () -> ModelSource.bundled(name, resource, config)));
  }

  private void scan() {
    for (ModelFolder found : folder == null ? List.<ModelFolder>of() : ModelFolder.allIn(folder)) {
      byName.computeIfAbsent(found.name(), name -> new Model(name, found::source));
    }
  }

  @Override
  public void close() {
    byName.values().forEach(Model::close);
    byName.clear();
  }
}
