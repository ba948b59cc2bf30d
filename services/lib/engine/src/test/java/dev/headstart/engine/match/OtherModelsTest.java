package dev.headstart.engine.match;

import static dev.headstart.engine.TestShop.ids;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.engine.TestShop;
import dev.headstart.query.RealModels;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The thresholds for meaning hold with models that they were not set on. */
class OtherModelsTest {
  private static final List<String> NONSENSE =
      List.of("xqzvk", "asdfghjkl", "kjhgf poiuy", "blorptang", "ぬへもるぽ", "жщфыв");

  private static final String[] SPANISH = {
    "Zapatillas de correr para hombre",
    "Aspiradora sin cable",
    "Cafetera italiana de aluminio",
    "Mochila escolar impermeable",
    "Jaula para pájaros",
    "Taza de café",
    "Riñonera deportiva",
    "VOLTREGA 001530N1"
  };

  private static TestShop shop(String language, String model, String... titles) {
    return new TestShop(
            TestShop.settings("{'language': '%s', 'model': '%s'}".formatted(language, model)))
        .add(Stream.of(titles).map(title -> TestShop.product(title, title).build()).toList());
  }

  @Test
  void anEnglishQueryFindsSpanishProducts() throws IOException {
    RealModels.need("multilingual");
    try (var shop = shop("es", "multilingual", SPANISH)) {
      assertThat(ids(shop.search("running shoes"))).startsWith(SPANISH[0]);
      assertThat(ids(shop.search("vacuum cleaner"))).startsWith(SPANISH[1]);
      assertThat(shop.search("bird cage").correctedQuery()).isNull();
      assertThat(ids(shop.search("bird cage"))).startsWith(SPANISH[4]);
      assertThat(ids(shop.search("riñonera interior"))).startsWith(SPANISH[6]);
      assertThat(NONSENSE).allSatisfy(query -> assertThat(ids(shop.search(query))).isEmpty());
    }
  }

  @Test
  void aProductTitledInEnglishDoesNotHideItsTranslations() throws IOException {
    RealModels.need("multilingual");
    String[] titles = {"Soap", "Jabón de manos con glicerina, 3 unidades", "Taza de café"};
    try (var shop = shop("es", "multilingual", titles)) {
      assertThat(ids(shop.search("soap"))).containsExactly(titles[0], titles[1]);
    }
  }

  @Test
  void aJapaneseQueryFindsByMeaningAndByPartOfItsWords() throws IOException {
    RealModels.need("multilingual");
    String[] titles = {"携帯 扇風機 首掛け", "コーヒーメーカー", "ランニングシューズ", "チョロQ!"};
    try (var shop = shop("ja", "multilingual", titles)) {
      assertThat(ids(shop.search("ハンディ扇風機"))).startsWith(titles[0]);
      assertThat(ids(shop.search("走るための靴"))).startsWith(titles[2]);
      assertThat(ids(shop.search("ヌヘモランルポ"))).as("one pair in common").isEmpty();
      assertThat(NONSENSE).allSatisfy(query -> assertThat(ids(shop.search(query))).isEmpty());
    }
  }

  @Test
  void aModelWhoseCosinesAreAllHighFindsNoNonsense() throws IOException {
    String[] titles = {"Stainless Steel Kettle", "Wool Socks", "Garden Hose", "XK-200 Zorvex"};
    try (var shop = shop("en", "e5-small-v2", titles)) {
      assertThat(ids(shop.search("teapot"))).containsExactly(titles[0]);
      assertThat(NONSENSE).allSatisfy(query -> assertThat(ids(shop.search(query))).isEmpty());
    }
  }
}
