package dev.headstart.engine;

import static dev.headstart.engine.TestShop.browse;
import static dev.headstart.engine.TestShop.ids;
import static dev.headstart.engine.TestShop.product;
import static dev.headstart.engine.TestShop.variant;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.engine.snapshot.Snapshot;
import dev.headstart.model.filter.Field;
import dev.headstart.model.filter.Filter;
import dev.headstart.model.product.Value;
import dev.headstart.model.product.VariantBuilder;
import dev.headstart.model.search.SearchRequest;
import dev.headstart.model.search.Subject;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.model.stored.Detail;
import dev.headstart.model.stored.Embedding;
import dev.headstart.model.stored.Part;
import dev.headstart.model.stored.RecordKey;
import dev.headstart.model.stored.RecordKey.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SiteIndexTest {
  private final TestShop shop = new TestShop(TestShop.settings("{'model': 'none'}"));

  @BeforeEach
  void twoMugs() {
    shop.add(product("a", "Red Mug").build(), product("b", "Blue Mug").build());
  }

  @AfterEach
  void close() throws IOException {
    shop.close();
  }

  @Test
  void aGenerationShowsAllAtOnceAndOnlyWhenCommitted() throws IOException {
    stageNewCatalogue();
    shop.index().publish();
    assertThat(ids(shop.search("mug"))).containsExactlyInAnyOrder("a", "b");
    shop.index().checkpoint(Map.of());
    shop.reopen();
    assertThat(ids(shop.search("mug"))).containsExactlyInAnyOrder("a", "b");
    assertThat(shop.index().uncommittedKeys())
        .extracting(RecordKey::productId)
        .containsOnly("a", "c");

    shop.index().commitGeneration(1);
    shop.index().publish();
    assertThat(ids(shop.search("mug"))).containsExactlyInAnyOrder("b", "c");
    assertThat(shop.index().uncommittedKeys()).isEmpty();
  }

  @Test
  void sweepingObsoleteKeysNeverChangesTheCatalogue() {
    stageNewCatalogue();
    shop.write(product("b", "Navy Mug").build(), 1);
    shop.index().commitGeneration(1);
    for (RecordKey key : shop.index().obsoleteKeys()) {
      shop.index().delete(key);
      shop.index().publish();
      assertThat(shop.search(browse()).hits())
          .extracting(hit -> hit.product().title())
          .containsExactly("Navy Mug", "Green Mug");
    }
    assertThat(shop.index().keys("a")).isEmpty();
    assertThat(shop.index().keys("b")).extracting(RecordKey::generation).containsOnly(1L);
  }

  @Test
  void picturesCountOnlyWhileTheSiteHasAnImageModel() {
    shop.pictures("a", new float[] {1, 0}, new float[] {0, 1});
    SiteSettings withModel = shop.index().querySource().site().settings();
    assertThat(pictures(shop, "a")).hasSize(2);
    assertThat(pictures(shop.configure(SiteSettings.DEFAULT), "a")).isEmpty();
    assertThat(pictures(shop.configure(withModel), "a")).hasSize(2);
  }

  private static List<Embedding> pictures(TestShop shop, String id) {
    try (var snapshot = (Snapshot) shop.index().acquire()) {
      return snapshot.find(id).orElseThrow().pictures();
    }
  }

  @Test
  void aSnapshotOutlivesLaterWrites() {
    try (ProductStore before = shop.index().acquire();
        Searchable shown = shop.index().acquireSearchable()) {
      shop.remove("a").add(product("z", "Teapot").build()).add(product("y", "Tray").build());
      assertThat(before.ids()).containsExactly("a", "b");
      assertThat(shown.product("a").orElseThrow().title()).isEqualTo("Red Mug");
    }
  }

  @Test
  void reopeningResumesFromTheCheckpoint() throws IOException {
    shop.index().checkpoint(Map.of("offset", "7"));
    shop.remove("a");
    shop.reopen();
    assertThat(shop.index().lastCheckpoint()).isEqualTo(Map.of("offset", "7"));
    assertThat(ids(shop.search(browse()))).containsExactly("a", "b");
  }

  @Test
  void aDamagedFileIsNoticedOnOpening() throws IOException {
    shop.index().checkpoint(Map.of());
    shop.index().close();
    try (var files = Files.list(shop.folder())) {
      Path largest =
          files.max(Comparator.comparingLong(file -> file.toFile().length())).orElseThrow();
      byte[] bytes = Files.readAllBytes(largest);
      Arrays.fill(bytes, bytes.length / 3, bytes.length / 2, (byte) 7);
      Files.write(largest, bytes);
    }
    assertThatThrownBy(shop::reopen).isInstanceOf(IOException.class);
  }

  @Test
  void aRecordFromALaterFormatIsRefusedAndChangesNothing() {
    assertThatThrownBy(
            () ->
                shop.index()
                    .put(new RecordKey(Kind.CONTENT, "a", 0), new byte[] {2, 'c', '{', '}'}))
        .hasMessageContaining("later version");
    shop.index().publish();
    assertThat(shop.search(browse()).total()).isEqualTo(2);
  }

  @Test
  void hiddenProductsAreStoredButNeverShown() {
    shop.add(
        product("h", "Secret Mug")
            .hidden(true)
            .brand("Unseen")
            .variants(List.of(VariantBuilder.builder().id("v").sku("S-1").build()))
            .build());
    try (ProductStore catalogue = shop.index().acquire();
        Searchable shown = shop.index().acquireSearchable()) {
      assertThat(catalogue.stored("h")).isPresent();
      assertThat(catalogue.idsBySku("S-1")).containsExactly("h");
      assertThat(catalogue.idsByVariantId("v")).contains("h");
      assertThat(shown.product("h")).isEmpty();
      assertThat(shown.productOnce("h", Detail.WHOLE)).isEmpty();
      assertThat(shown.idsByVariantId("v")).doesNotContain("h");
      assertThat(catalogue.schema().inUse(Field.Core.BRAND)).isFalse();
    }
    assertThat(shop.search(browse().subject(new Subject.Listed(List.of("h")))).total()).isZero();
    assertThat(ids(shop.search(browse().pins(List.of(new SearchRequest.Pin("h", 1))))))
        .containsExactly("a", "b");
  }

  @Test
  void anAttributeMadePrivateLeavesResultsSearchAndFilters() {
    var supplier = new Field.Attribute("supplier");
    shop.add(
        product("c", "Tin Cup")
            .attributes(
                Map.of(
                    "supplier", new Value.Text("Quillon"), "Cost per item", new Value.Decimal(2)))
            .variants(List.of(variant("v", 5.0, 1)))
            .build());
    assertThat(
            shop.search(browse().filter(new Filter.Exists(supplier)))
                .hits()
                .getFirst()
                .product()
                .attributes())
        .containsOnlyKeys("supplier");
    assertThat(
            shop.search(browse().filter(new Filter.Exists(new Field.Attribute("Cost per item"))))
                .total())
        .isZero();
    assertThat(ids(shop.search("quillon"))).containsExactly("c");

    shop.configure(TestShop.settings("{'model': 'none', 'private_attributes': ['Supplier']}"));
    assertThat(shop.search(browse().filter(new Filter.Exists(supplier))).total()).isZero();
    assertThat(shop.search("quillon").total()).isZero();
    assertThat(shop.search("cup").hits().getFirst().product().attributes()).isEmpty();
    try (ProductStore catalogue = shop.index().acquire()) {
      assertThat(catalogue.stored("c").orElseThrow().product().attributes()).hasSize(2);
    }
  }

  private void stageNewCatalogue() {
    shop.put("a", 1, new Part.Removed());
    shop.write(product("c", "Green Mug").build(), 1);
  }
}
