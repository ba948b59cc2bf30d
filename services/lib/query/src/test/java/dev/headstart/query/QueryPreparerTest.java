package dev.headstart.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.model.InvalidInputException;
import dev.headstart.model.product.OfferBuilder;
import dev.headstart.model.product.Product;
import dev.headstart.model.product.ProductBuilder;
import dev.headstart.model.product.Variant;
import dev.headstart.model.product.VariantBuilder;
import dev.headstart.model.site.Site;
import dev.headstart.model.site.SiteBuilder;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.model.site.SiteSettingsBuilder;
import dev.headstart.model.stored.Part;
import dev.headstart.query.embed.Models;
import dev.headstart.query.expander.Expansion;
import dev.headstart.query.lexicon.Lexicon;
import dev.headstart.query.lexicon.LexiconBuilder;
import dev.headstart.query.wire.WireWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QueryPreparerTest {
  private static final Models MODELS = new Models(null);
  private static final QueryPreparer PREPARER = new QueryPreparer(MODELS);
  private static final Site SITE = new Site("shop", 7, SiteSettings.DEFAULT, "token", null);

  private static Lexicon lexicon() {
    Variant red = VariantBuilder.builder().id("v").options(Map.of("Color", "Red")).build();
    var builder = new LexiconBuilder(SiteSettings.DEFAULT);
    builder.add(
        ProductBuilder.builder()
            .id("1")
            .title("Oslo Velvet Sofa")
            .brand("Orla")
            .productType("Sofas")
            .variants(List.of(red))
            .build());
    builder.add(ProductBuilder.builder().id("2").title("Garden Rake").productType("Tools").build());
    return builder.snapshot();
  }

  @AfterAll
  static void closeModels() {
    MODELS.close();
  }

  @Test
  void explainsHowTheQueryWasRead() {
    QueryExplanation read =
        PREPARER
            .prepare(SITE, lexicon(), "orla red velvte couch without legs under 500", false)
            .explain();
    assertThat(read.correctedQuery()).isEqualTo("orla red velvet couch without legs under 500");
    assertThat(read.terms())
        .extracting(QueryExplanation.Term::role)
        .containsExactly("brand", "condition", "word", "word");
    assertThat(read.kind()).isEqualTo("couch");
    assertThat(read.conditions())
        .containsExactly(
            new QueryExplanation.Read("colour", "red", "orla velvet couch without legs under 500"),
            new QueryExplanation.Read(
                "exclusion", "without legs", "orla red velvet couch under 500"),
            new QueryExplanation.Read("price", "under 500", "orla red velvet couch without legs"));
    assertThat(read.terms().getLast().alternatives()).containsExactly("sofa");
    assertThat(read.excluded()).containsExactly("legs");
    assertThat(read.maxPrice()).isEqualTo(500);
    assertThat(PREPARER.prepare(SITE, lexicon(), "couch", false).explain().productTypes())
        .containsExactly("Sofas");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sofa",
        "",
        "🙂",
        "orla \"red sofa\" 2x4 KT-4410 no legs between 5 and 10.5",
        "red sofa on sale 2 m",
        "AB-1234, CD-5678",
        "somewhere to sit",
        "velvte 耳机"
      })
  void theStoredFormGivesBackTheSameQuery(String query) {
    var answer = new Expansion.Answer("Sofas", "red", null, List.of("velvet sofa"));
    PreparedQuery prepared = PREPARER.prepare(SITE, lexicon(), query, false, answer);
    assertThat(PreparedQueryCodec.decode(PreparedQueryCodec.encode(prepared))).contains(prepared);
    assertThat(PREPARER.prepare(SITE, lexicon(), query, false, answer)).isEqualTo(prepared);
  }

  @Test
  void damagedBytesAndOtherVersionsAreMisses() {
    byte[] bytes =
        PreparedQueryCodec.encode(PREPARER.prepare(SITE, lexicon(), "velvet sofa", false));
    assertThat(bytes).hasSizeLessThan(700);
    for (int i = 0; i < bytes.length; i++) {
      byte[] flipped = bytes.clone();
      flipped[i] ^= 1;
      assertThat(PreparedQueryCodec.decode(flipped)).isEmpty();
      assertThat(PreparedQueryCodec.decode(Arrays.copyOf(bytes, i))).isEmpty();
    }
    assertThat(PreparedQueryCodec.decode(new WireWriter().number(999).toBytes())).isEmpty();
  }

  @Test
  void aPreparedQueryIsValidOnlyForWhatItWasMadeFor() {
    PreparedQuery prepared = PREPARER.prepare(SITE, lexicon(), "sofa", false);
    SiteSettings otherModel = SiteSettingsBuilder.builder().model(Models.E5).build();
    assertThat(PREPARER.isValidFor(prepared, SITE, lexicon(), "sofa", false)).isTrue();
    assertThat(PREPARER.isValidFor(prepared, SITE, lexicon(), "sofas", false)).isFalse();
    assertThat(PREPARER.isValidFor(prepared, SITE, lexicon(), "sofa", true)).isFalse();
    assertThat(
            List.of(
                SiteBuilder.builder(SITE).id("other"),
                SiteBuilder.builder(SITE).revision(8),
                SiteBuilder.builder(SITE).settings(otherModel)))
        .noneMatch(site -> PREPARER.isValidFor(prepared, site.build(), lexicon(), "sofa", false));
  }

  @Test
  void aChangeOfTheCatalogueOutdatesOnlyTheQueriesThatItReadsDifferently() {
    var builder = new LexiconBuilder(SiteSettings.DEFAULT);
    builder.add(Catalogues.product("Kettle Descaler"));
    builder.add(Catalogues.product("Garden Rake"));
    PreparedQuery kettle = PREPARER.prepare(SITE, builder.snapshot(), "kettle", false);
    PreparedQuery rake = PREPARER.prepare(SITE, builder.snapshot(), "rake", false);

    builder.add(Catalogues.product("Steel Kettle"));

    assertThat(PREPARER.isValidFor(kettle, SITE, builder.snapshot(), "kettle", false)).isFalse();
    assertThat(PREPARER.isValidFor(rake, SITE, builder.snapshot(), "rake", false)).isTrue();
  }

  @Test
  void tooLongAQueryIsRefused() {
    assertThatThrownBy(() -> PREPARER.prepare(SITE, Lexicon.EMPTY, "a".repeat(5000), false))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("too long");
  }

  @Test
  void otherLanguagesHaveMeaningOnlyWithANamedModel() {
    assertThat(MODELS.modelId(SiteSettingsBuilder.builder().language("de").build())).isEmpty();
    assertThat(
            MODELS.modelId(SiteSettingsBuilder.builder().language("de").model(Models.E5).build()))
        .contains(Models.E5);
    assertThatThrownBy(() -> MODELS.check(SiteSettingsBuilder.builder().model("../etc").build()))
        .hasMessageContaining("model: must be none or one of");
    assertThatThrownBy(
            () ->
                MODELS.check(
                    SiteSettingsBuilder.builder().fieldWeights(Map.of("titel", 2.0)).build()))
        .hasMessageContaining("field_weights.titel");
  }

  @Test
  void markupAndPricesAreNotEmbedded() {
    Product plain =
        ProductBuilder.builder().id("a").title("Apron").description("Waxed & washable").build();
    Product marked =
        ProductBuilder.builder(plain)
            .description("<div class=\"promo\">Waxed &amp; washable</div>")
            .build()
            .withOffers(_ -> OfferBuilder.builder().price(5.0).build());
    assertThat(MODELS.embed(SiteSettings.DEFAULT, marked))
        .isEqualTo(MODELS.embed(SiteSettings.DEFAULT, plain));
    assertThat(Models.textHash(ProductBuilder.builder(plain).title("Smock").build()))
        .isNotEqualTo(Models.textHash(plain));
  }

  @Test
  void anOperatorsModelGetsANewIdWhenItsFilesChange(@TempDir Path folder) throws IOException {
    Path own = Files.createDirectory(folder.resolve("own"));
    for (var file : Map.of("model.onnx", ".onnx", "tokenizer.json", "-tokenizer.json").entrySet()) {
      try (var in = Models.class.getResourceAsStream("/all-minilm-l6-v2-q" + file.getValue())) {
        Files.copy(in, own.resolve(file.getKey()));
      }
    }
    SiteSettings settings = SiteSettingsBuilder.builder().model("own").build();
    Product product = Catalogues.product("Wool Socks");
    try (var models = new Models(folder)) {
      Part.Vectors vectors = models.embed(settings, product);
      assertThat(vectors.vector()).isEqualTo(MODELS.embed(SiteSettings.DEFAULT, product).vector());
      // Stored vectors carry this id, so another for the same files would embed a site again.
      assertThat(vectors.model()).isEqualTo("own@362faa35fa73baf4389454a5");
      Files.writeString(own.resolve("model.json"), "{\"pooling\": \"cls\"}");
      try (var changed = new Models(folder)) {
        assertThat(changed.modelId(settings).orElseThrow())
            .startsWith("own@")
            .isNotEqualTo(vectors.model());
        assertThat(changed.embed(settings, product).vector()).isNotEqualTo(vectors.vector());
      }
    }
  }
}
