package dev.headstart.catalog.writing;

import dev.headstart.catalog.failure.CatalogException;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.product.Product;
import dev.headstart.model.site.SiteSettings;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The writes accepted since an import arrived, which win over its file. It is kept in memory, since
 * a crash ends the import too. Safe on any thread.
 */
public final class ConcurrentWrites {
  private static final int MOST_AMENDMENTS = 500_000;

  private final long number;
  private final Set<String> whole = new HashSet<>();
  private final Map<String, LinkedHashMap<String, UnaryOperator<Product>>> partial =
      new HashMap<>();
  private final Set<String> touched = new LinkedHashSet<>();
  private final ConcurrentSettings settings;
  private int amendments;
  private boolean inDoubt;

  /** Once a later replace has been committed: the only products that it left as they were. */
  private @Nullable Set<String> spared;

  ConcurrentWrites(long number, SiteSettings settings) {
    this.number = number;
    this.settings = new ConcurrentSettings(settings);
  }

  /** Rises with each import to arrive. */
  long number() {
    return number;
  }

  ConcurrentSettings settings() {
    return settings;
  }

  /** A later replace has set or removed every product but {@code except}. */
  synchronized void recordReplace(Set<String> except) {
    if (spared == null) {
      spared = new HashSet<>(except);
    } else {
      spared.retainAll(except);
    }
  }

  /** Kafka did not say whether it stored a later write, so nobody knows what should win. */
  synchronized void recordDoubt() {
    inDoubt = true;
  }

  /** Whether a later write has decided the whole product, so that the file has no say in it. */
  public synchronized boolean overrule(String id) {
    return whole.contains(id) || (spared != null && !spared.contains(id));
  }

  /** Whether a replace that arrived later has been committed. */
  public synchronized boolean replaced() {
    return spared != null;
  }

  synchronized void record(String id, Amendment amendment) {
    if (amendments > MOST_AMENDMENTS) {
      return;
    }
    touched.add(id);
    if (overrule(id)) {
      return;
    }
    switch (amendment) {
      case Amendment.Whole _ -> {
        whole.add(id);
        amendments++;
      }
      case Amendment.Partial(var fields, var change) -> {
        var changes = partial.computeIfAbsent(id, _ -> new LinkedHashMap<>());
        amendments += changes.putLast(fields, change) == null ? 1 : 0;
      }
    }
  }

  /** What a product should become, given the file's version of it and the live one. */
  public synchronized Optional<Product> resolve(
      String id, Optional<Product> fromFile, Optional<Product> live) {
    checkComplete();
    touched.remove(id);
    if (overrule(id)) {
      return live;
    }
    try {
      return fromFile.map(product -> amend(id, product));
    } catch (InvalidInputException doesNotFitTheFile) {
      return live;
    }
  }

  private Product amend(String id, Product product) {
    Product amended = product;
    var changes = partial.get(id);
    if (changes != null) {
      for (UnaryOperator<Product> change : changes.values()) {
        amended = change.apply(amended);
      }
    }
    return amended;
  }

  /** The products written to since they were last resolved. */
  public synchronized List<String> unresolved() {
    checkComplete();
    return List.copyOf(touched);
  }

  synchronized void checkComplete() {
    if (inDoubt) {
      throw CatalogException.unavailable(
          "Kafka did not confirm a later write to the site, which this import might undo. Send the file again.");
    }
    if (amendments > MOST_AMENDMENTS) {
      throw CatalogException.conflict(
          "More than "
              + MOST_AMENDMENTS
              + " other changes arrived during the import. Send the file again.");
    }
  }
}
