package dev.headstart.search;

import static dev.headstart.engine.TestShop.product;
import static dev.headstart.engine.TestShop.settings;
import static dev.headstart.engine.TestShop.variant;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.engine.Budget;
import dev.headstart.engine.Searchable;
import dev.headstart.engine.TestShop;
import dev.headstart.engine.suggest.Suggester;
import dev.headstart.engine.suggest.Suggestion;
import dev.headstart.model.product.Product;
import dev.headstart.model.signal.Trends;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuggesterFactoryTest {
  private static final List<Product> PRODUCTS =
      List.of(
          product("1", "Stainless Steel Kettle, 1.5 L")
              .brand("Orla")
              .productType("Kettles")
              .build(),
          product("2", "Stainless Steel Wrench").brand("Venn").build(),
          product("3", "French Press").brand("Orla").build(),
          product("4", "Crème Brûlée Torch").build(),
          product("5", "Baker's Twine").description("Spun from hemp.").build(),
          product("6", "Router AX3000").build(),
          product("7", "Copper Kettle")
              .productType("Kettles")
              .variants(List.of(variant("v", 5.0, 0)))
              .build(),
          product("8", "Secret Samovar").hidden(true).build(),
          product("9", "Shipping times").contentType("page").build());

  private final TestShop shop = new TestShop(settings("{'model': 'none'}")).add(PRODUCTS);

  /** Each index that is made in the background takes a permit. */
  private final Semaphore mayIndex = new Semaphore(0);

  private final PhraseIndexes phrases = new PhraseIndexes(_ -> whenPermitted());
  private final SuggesterFactory suggestions = new SuggesterFactory(phrases, TestShop.MODELS);

  @AfterEach
  void close() throws IOException {
    phrases.close();
    shop.close();
  }

  private Optional<Searchable> whenPermitted() {
    try {
      mayIndex.acquire();
      return Optional.of(shop.index().acquireSearchable());
    } catch (InterruptedException closed) {
      return Optional.empty();
    }
  }

  private List<String> complete(String typed, String... popular) {
    return complete(typed, 3, popular);
  }

  private List<String> completeAll(String typed) {
    return complete(typed, 10);
  }

  private List<String> complete(String typed, int limit, String... popular) {
    var trends =
        new Trends(
            Map.of(), Stream.of(popular).map(query -> new Trends.PopularQuery(query, 3)).toList());
    try (Searchable catalogue = shop.index().acquireSearchable()) {
      Suggester suggester = suggestions.suggester(catalogue, trends, Budget.UNLIMITED);
      return (typed.isEmpty() ? suggester.trending(limit) : suggester.complete(typed, limit))
          .stream().map(Suggestion::text).toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      a product type leads         | ket        | kettles
      a shared run, no fragment    | stai       | stainless steel
      the last word is a prefix    | orla k     | orla kettles
      any order                    | press fre  | french press
      words of no one phrase       | hemp tw    | hemp twine
      words of no one product      | hemp ket   |
      a space too few            | frenchpr   | french press
      a space too many           | ket tle    | kettles
      accents                      | CREME bru  | crème brûlée torch
      apostrophes                  | bakers t   | baker's twine
      swapped letters              | wrnech     | stainless steel wrench
      a typo in half a word        | staim      | stainless steel
      a typo in the first letter   | xopper     | copper kettle
      two typos in a long word     | stainlase  | stainless steel
      digits are never corrected   | ax5000     |
      short words are not guessed  | kat        |
      a draft                      | samov      |
      a document                   | shipp      |
      no letters                   | %%         |
      """)
  void offersFirst(String why, String typed, String first) {
    assertThat(complete(typed).stream().findFirst().orElse(null)).isEqualTo(first);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Norvale Cordless Stick Vacuum Cleaner, 45 Minute Runtime, Bagless, Washable Filter | norv  | norvale cordless stick vacuum cleaner
      Norvale Cordless Stick Vacuum Cleaner, 45 Minute Runtime, Bagless, Washable Filter | washa | washable
      Lumo 55" Frame TV                                                                  | lumo  | lumo 55" frame tv
      Sugar-Free Lemonade                                                                | suga  | sugar-free lemonade
      Pyjamas without Pockets                                                            | pyj   | pyjamas without pockets
      Pine Stud 2 x 4                                                                    | pine  | pine stud 2 x 4
      İpek® Scarf                                                                        | ipe   | ipek scarf
      """)
  void aTitleGivesAWholeName(String title, String typed, String offered) {
    shop.add(product("10", title).build());

    assertThat(complete(typed)).containsExactly(offered);
  }

  @Test
  void sharedPhrasesEndInTheirNounAndRepeatNoWord() {
    add(
        "Dry-Tex Under Glove",
        "Dry-Tex Under Mitt",
        "Dry-Tex Leather Glove",
        "Dry-Tex Leather Mitt",
        "Volt 2m USB Cable USB cable USB A Black",
        "Volt 3m USB Cable USB cable USB B Red",
        "Volt USB Hub",
        "Volt Audio Cable");

    assertThat(completeAll("dry"))
        .containsExactlyInAnyOrder(
            "dry-tex",
            "dry-tex under glove",
            "dry-tex under mitt",
            "dry-tex leather glove",
            "dry-tex leather mitt");
    assertThat(completeAll("usb c"))
        .containsExactlyInAnyOrder("usb cable", "volt 2m usb cable", "volt 3m usb cable");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      built in                    | couch      | couch
      from a prefix, before typos | couc       | couch
      after other words           | velvet cou | velvet couch
      before the last word        | couch cov  | couch cover
      with a typo                 | cuoch      | couch
      the merchant's              | boi        | boiling jug
      on its second word          | boiling j  | boiling jug
      for nothing that is sold    | trolle     |
      for nothing that is shown   | urn        |
      for words of no one product | copper cou |
      """)
  void knowsSynonyms(String why, String typed, String first) {
    shop.configure(
        settings("{'model': 'none', 'synonyms': [['kettle', 'boiling jug'], ['samovar', 'urn']]}"));
    add("Velvet Sofa", "Linen Sofa Cover", "Court Sneakers");

    assertThat(complete(typed).stream().findFirst().orElse(null)).isEqualTo(first);
  }

  @Test
  void aSynonymIsFollowedByTheCataloguesOwnWords() {
    add("Velvet Sofa", "Cover for Sofa");
    assertThat(completeAll("couc")).containsExactly("couch", "sofa", "velvet sofa");

    shop.configure(settings("{'model': 'none', 'built_in_synonyms': false}"));
    assertThat(complete("couc")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"isik", "IŞIK", "ışık"})
  void turkishKeepsItsTwoIs(String typed) {
    shop.configure(settings("{'model': 'none', 'language': 'tr'}"));
    add("IŞIKLI Çocuk BİSİKLETİ");

    assertThat(complete(typed)).containsExactly("ışıklı çocuk bisikleti");
  }

  @Test
  void aPhraseNeedsAProductWithAllItsWordsThoughSearchWouldRelaxThem() {
    shop.configure(
        settings(
            """
        {'model': 'none',
         'rules': [{'id': 'r', 'hide': {'property': 'id', 'operator': 'eq', 'values': ['7']}}]}
        """));

    assertThat(shop.search("hemp kettle").total()).isPositive();
    assertThat(completeAll("copp")).isEmpty();
    assertThat(completeAll("hemp ket")).isEmpty();
  }

  @Test
  void aKnownWordIsNotTakenForATypo() {
    assertThat(complete("wrench", "french press")).containsExactly("stainless steel wrench");
  }

  @Test
  void popularQueriesLeadUnlessMisspeltOrEmpty() {
    assertThat(complete("ket", "ketchup", "kettle coper", "kettle copper"))
        .startsWith("kettle copper", "kettles")
        .hasSize(3);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a product's words          | kettle steel                 | true
      with linking words         | a kettle in copper           | true
      from a description         | baker's hemp twine           | true
      a measure                  | kettle 1.5 l                 | true
      a model number             | ax3000 router                | true
      a synonym                  | copper boiling jug           | true
      a stranger's words         | kettle makers are crooks     | false
      a telephone number         | kettle 0800 555 0199         | false
      a number as a price        | kettle under 5550199         | false
      a word that is denied      | kettle without asbestos      | false
      a denial                   | orla kettle not copper       | false
      a denial of its own word   | no kettle                    | false
      words of two products      | kettle wrench                | false
      a hidden product's word    | kettle samovar               | false
      a word joined on           | kettlecrooks                 | false
      a word in quotes           | kettle "crooks"              | false
      a web address              | kettle.example               | false
      a picture                  | kettle 💩                    | false
      another script             | kettle мошенники             | false
      text that runs backwards   | kettle \u202Esteel           | false
      a row of punctuation       | kettle ... steel             | false
      a chant                    | kettle kettle kettle         | false
      a sentence                 | this is my kettle and it is to be steel | false
      """)
  void aPopularQueryNeedsAProductWithEveryWord(String why, String query, boolean offered) {
    // A rule that pins a product gives every query a result.
    shop.configure(
        settings(
            """
        {'model': 'none', 'synonyms': [['kettle', 'boiling jug']],
         'rules': [{'id': 'r', 'pin': ['3']}]}
        """));

    assertThat(complete("", query).contains(query)).isEqualTo(offered);
    assertThat(complete(query.substring(0, 3), query).contains(query)).isEqualTo(offered);
  }

  @Test
  void aBlockedPhraseIsInNoSuggestionFromAnySource() {
    shop.configure(
        settings(
            """
        {'model': 'none', 'synonyms': [['kettle', 'boiling jug']],
         'blocked_suggestions': ['STAINLESS-steel', 'jugs', 'twine hemp', 'ket']}
        """));

    assertThat(completeAll("stai")).containsExactly("stainless");
    assertThat(completeAll("boil")).isEmpty();
    assertThat(complete("", "twine hemp", "hemp twine")).containsExactly("hemp twine");
    assertThat(completeAll("ket")).contains("kettles").noneMatch(text -> text.contains("steel"));
  }

  @ParameterizedTest
  @CsvSource({
    "PHILIPS Buharlı Ütü,         , phi,       philips buharlı ütü",
    "PHILIPS Buharlı Ütü,  PHILIPS, PHILIPS b, philips buharlı ütü",
    "Intel HDMI Kablo,            , int,       intel hdmi kablo",
    "ADIDAS KIRMIZI AYAKKABI, ADIDAS, kirm,    adidas kırmızı ayakkabı",
    "CALVIN KLEIN Kemer, CALVIN KLEIN, kem,    calvin klein kemer",
    "IŞIL Lamba,              IŞIL, lam,       ışıl lamba"
  })
  void turkishLeavesTheDotOnForeignNames(String title, String brand, String typed, String offered) {
    shop.configure(settings("{'model': 'none', 'language': 'tr'}"));
    shop.add(product("10", title).brand(brand).build());

    assertThat(completeAll(typed)).contains(offered);
  }

  @Test
  void whatShoppersCannotSeeIsNotOffered() {
    assertThat(complete("rout")).containsExactly("router ax3000");
    shop.configure(
        settings(
            """
        {'model': 'none', 'sold_out': 'hide',
         'rules': [{'id': 'r', 'hide': {'property': 'id', 'operator': 'eq', 'values': ['6']}}]}
        """));

    assertThat(complete("rout")).isEmpty();
    assertThat(complete("copp", "copper")).doesNotContain("copper");
  }

  @Test
  void aLargeCatalogueAnswersWhileItsIndexIsBeingMade() throws InterruptedException {
    shop.add(
        IntStream.range(0, 1000).mapToObj(i -> product("b" + i, "Bolt " + i).build()).toList());
    assertThat(complete("ket")).startsWith("kettles");
    assertThat(complete("ax30")).contains("router ax3000");
    assertThat(complete("wrnech")).contains("stainless steel wrench");

    mayIndex.release();
    for (int tries = 0; tries < 1200 && isBehind(); tries++) {
      Thread.sleep(50);
    }
    assertThat(isBehind()).isFalse();
    shop.remove("6");
    add("Zither", "Bolero", "Copper Wrench");

    assertThat(complete("rout")).isEmpty();
    assertThat(complete("zit")).containsExactly("zither");
    assertThat(complete("bol")).contains("bolt", "bolero");
    assertThat(complete("copper w")).containsExactly("copper wrench");
    assertThat(isBehind()).isTrue();
  }

  private boolean isBehind() {
    try (Searchable catalogue = shop.index().acquireSearchable()) {
      return phrases.of(catalogue).behind();
    }
  }

  private void add(String... titles) {
    shop.add(Stream.of(titles).map(title -> product(title, title).build()).toList());
  }
}
