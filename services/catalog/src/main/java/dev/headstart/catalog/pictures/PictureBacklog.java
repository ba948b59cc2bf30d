package dev.headstart.catalog.pictures;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The products of one site whose pictures need a look, and the URLs that failed. It holds an id at
 * most once for each stage. Safe on any thread.
 */
final class PictureBacklog {
  /** How many of a product's pictures are embedded. */
  static final int MOST_PICTURES = 4;

  /** The rest after each failure of a URL. The last one repeats. */
  private static final List<Duration> RESTS =
      Stream.of(1, 10, 60, 6 * 60, 24 * 60).map(Duration::ofMinutes).toList();

  /** No product is taken from a stage while an earlier stage has any. */
  enum Stage {
    /** Fetches nothing: drops what is outdated, and shares what other products have. */
    REUSE(0, 256),
    FIRST(1, 24),
    FURTHER(MOST_PICTURES, 8);

    /** How many of a product's leading pictures may be fetched. */
    final int pictures;

    /** How many products are written together, and so how much work a crash can lose. */
    private final int products;

    Stage(int pictures, int products) {
      this.pictures = pictures;
      this.products = products;
    }

    Stage next() {
      return this == REUSE ? FIRST : FURTHER;
    }
  }

  record Batch(Stage stage, List<String> ids) {}

  private static final class Failure {
    final Set<String> products = new HashSet<>();
    String reason = "";
    int count;
    Instant restsUntil = Instant.MIN;
    boolean resting;
  }

  private final Map<Stage, Set<String>> queued = new EnumMap<>(Stage.class);
  private final Map<String, Failure> failures = new HashMap<>();

  synchronized void add(Stage stage, Collection<String> ids) {
    if (!ids.isEmpty()) {
      queued.computeIfAbsent(stage, _ -> new LinkedHashSet<>()).addAll(ids);
    }
  }

  /** Removes the next products. */
  synchronized Optional<Batch> take() {
    return queued.keySet().stream().findFirst().map(this::take);
  }

  private Batch take(Stage stage) {
    Set<String> line = requireNonNull(queued.get(stage));
    List<String> ids = line.stream().limit(stage.products).toList();
    ids.forEach(line::remove);
    queued.values().removeIf(Set::isEmpty);
    return new Batch(stage, ids);
  }

  synchronized int size() {
    return queued.values().stream().mapToInt(Set::size).sum();
  }

  synchronized void failed(String url, String reason, Instant now) {
    Failure failure = failures.computeIfAbsent(url, _ -> new Failure());
    failure.reason = reason;
    failure.restsUntil = now.plus(RESTS.get(Math.min(failure.count++, RESTS.size() - 1)));
    failure.resting = true;
  }

  /** Whether a URL must not be tried now. If so, the product is queued again when it may be. */
  synchronized boolean postpones(String url, String id) {
    Failure failure = failures.get(url);
    if (failure == null || !failure.resting) {
      return false;
    }
    failure.products.add(id);
    return true;
  }

  /** Why a URL failed, unless it is about to be tried again. */
  synchronized Optional<String> failure(String url) {
    return Optional.ofNullable(failures.get(url))
        .filter(failure -> failure.resting)
        .map(failure -> failure.reason);
  }

  /** Queues the products of the URLs whose rest is over by {@code time}. */
  synchronized void retryDue(Instant time) {
    for (Failure failure : failures.values()) {
      if (failure.resting && !failure.restsUntil.isAfter(time)) {
        failure.resting = false;
        add(Stage.REUSE, failure.products);
        failure.products.clear();
      }
    }
  }

  /** Once all products are dealt with, forgets the URLs that were due and did not fail again. */
  synchronized void forgetRetried() {
    failures.values().removeIf(failure -> !failure.resting);
  }
}
