package dev.headstart.catalog.writing;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.engine.ProductStore;
import dev.headstart.engine.StoredProduct;
import dev.headstart.engine.TestShop;
import dev.headstart.engine.snapshot.SiteIndex;
import dev.headstart.model.product.Product;
import dev.headstart.model.site.Site;
import dev.headstart.model.site.SiteBuilder;
import dev.headstart.model.stored.Embedding;
import dev.headstart.model.stored.Part;
import dev.headstart.model.stored.RecordKey;
import dev.headstart.replica.log.Change;
import dev.headstart.replica.log.ProductRecords;
import dev.headstart.replica.log.SiteHome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Random writes, staged generations and sweeps, planned on a real index. However Kafka compacts the
 * records, reading them gives the catalogue that a plain map says.
 */
class CompactionTest {
  private static final Site SITE = SiteBuilder.builder().id("shop").storefrontToken("t").build();
  private static final SiteHome HOME = new SiteHome("shop", 1, 0);
  private static final List<String> IDS = List.of("a", "b/1", "commit", "d", "é", "f");

  @TempDir Path folder;
  private final List<Change> log = new ArrayList<>();
  private final Map<String, StoredProduct> expected = new TreeMap<>();
  private Random random;
  private SiteIndex index;
  private int replays;

  /** By product, what the open generation makes of it; null when none is open. */
  private Map<String, Optional<StoredProduct>> staged;

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void anyCompactionGivesTheSameCatalogue(long seed) throws IOException {
    random = new Random(seed);
    try (SiteIndex opened = SiteIndex.open(folder.resolve("writer"), SITE)) {
      index = opened;
      for (int step = 1; step <= 120; step++) {
        act();
        assertThat(contents(index)).as("after step %d", step).isEqualTo(expected);
        if (step % 20 == 0) {
          assertThat(replay(compact(random.nextDouble())))
              .as("compacted after step %d", step)
              .isEqualTo(expected);
        }
      }
      staged = null;
      sweepAll();
    }
    List<Change> kept = compact(1);
    assertThat(replay(kept)).isEqualTo(expected);
    assertThat(kept)
        .as("nothing is left over")
        .filteredOn(change -> !(change instanceof Change.Commit))
        .hasSize(
            expected.values().stream().mapToInt(stored -> stored.vectors() == null ? 2 : 3).sum());
  }

  private void act() {
    String id = IDS.get(random.nextInt(IDS.size()));
    switch (random.nextInt(10)) {
      case 0, 1, 2 -> writeNow(id);
      case 3 -> transact(draft -> draft.sweep(id, staged != null));
      case 4, 5, 6, 7 -> {
        if (staged == null) {
          IDS.stream()
              .filter(each -> index.keys(each).stream().anyMatch(index.uncommittedKeys()::contains))
              .forEach(each -> transact(draft -> draft.sweep(each, false)));
          staged = new HashMap<>();
        }
        stage(id, randomVersion(id));
      }
      default -> {
        if (staged != null && random.nextInt(3) > 0) {
          transact(WritePlan::commitGeneration);
          staged.forEach(this::expect);
        }
        staged = null;
      }
    }
  }

  private void writeNow(String id) {
    Optional<StoredProduct> version = randomVersion(id);
    transact(
        draft ->
            version.map(EncodedProduct::new).ifPresentOrElse(draft::put, () -> draft.delete(id)));
    expect(id, version);
    if (staged != null && staged.containsKey(id)) {
      stage(id, random.nextBoolean() ? version : staged.get(id));
    }
  }

  private void stage(String id, Optional<StoredProduct> version) {
    // A generation never takes vectors away, so what it stages always has some.
    Optional<StoredProduct> embedded =
        version.map(
            stored ->
                new StoredProduct(
                    stored.product(), requireNonNullElse(stored.vectors(), vectors(0))));
    transact(draft -> draft.stage(id, embedded.map(EncodedProduct::new)));
    staged.put(id, embedded);
  }

  private void sweepAll() {
    Stream.concat(index.obsoleteKeys().stream(), index.uncommittedKeys().stream())
        .map(RecordKey::productId)
        .distinct()
        .forEach(id -> transact(draft -> draft.sweep(id, false)));
  }

  private void expect(String id, Optional<StoredProduct> version) {
    expected.compute(id, (_, _) -> version.orElse(null));
  }

  /** Few values, so that a part often equals the one before. */
  private Optional<StoredProduct> randomVersion(String id) {
    Product product =
        TestShop.product(id, "Mug " + random.nextInt(2))
            .variants(List.of(TestShop.variant("v", 1.0 + random.nextInt(2), 1)))
            .build();
    return random.nextInt(4) == 0
        ? Optional.empty()
        : Optional.of(
            new StoredProduct(product, random.nextInt(4) == 0 ? null : vectors(random.nextInt(2))));
  }

  private static Part.Vectors vectors(int which) {
    return new Part.Vectors("model", "hash" + which, Embedding.of(new float[] {1, which}));
  }

  private void transact(Consumer<WritePlan> edit) {
    try (ProductStore catalogue = index.acquire()) {
      var draft = new WritePlan(index::keys, catalogue, SITE.settings(), Integer.MAX_VALUE);
      edit.accept(draft);
      List<Change> changes = draft.changes();
      log.addAll(changes);
      apply(changes, index);
    }
  }

  /**
   * Drops each record that has a successor with the given chance, and likewise each tombstone that
   * has no earlier record left.
   */
  private List<Change> compact(double chance) {
    List<String> keys =
        log.stream().map(change -> ProductRecords.write("products", HOME, change).key()).toList();
    var kept = new ArrayList<Change>();
    var keptKeys = new HashSet<String>();
    for (int i = 0; i < log.size(); i++) {
      boolean spare =
          keys.lastIndexOf(keys.get(i)) > i
              || (log.get(i) instanceof Change.Tombstone && !keptKeys.contains(keys.get(i)));
      if (!spare || random.nextDouble() >= chance) {
        kept.add(log.get(i));
        keptKeys.add(keys.get(i));
      }
    }
    return kept;
  }

  private Map<String, StoredProduct> replay(List<Change> changes) throws IOException {
    try (SiteIndex replica = SiteIndex.open(folder.resolve("replay" + replays++), SITE)) {
      apply(changes, replica);
      return contents(replica);
    }
  }

  private static void apply(List<Change> changes, SiteIndex target) {
    for (Change change : changes) {
      var record = ProductRecords.write("products", HOME, change);
      ProductRecords.read(record.key(), record.value()).applyTo(target);
    }
    target.publish();
  }

  private static Map<String, StoredProduct> contents(SiteIndex source) {
    try (ProductStore catalogue = source.acquire()) {
      return catalogue.ids().stream()
          .collect(Collectors.toMap(id -> id, id -> catalogue.stored(id).orElseThrow()));
    }
  }
}
