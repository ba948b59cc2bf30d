package dev.headstart.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headstart.model.filter.Field;
import dev.headstart.model.filter.Filter;
import dev.headstart.model.product.Category;
import dev.headstart.model.product.Image;
import dev.headstart.model.product.Offer;
import dev.headstart.model.product.Price;
import dev.headstart.model.product.Product;
import dev.headstart.model.product.ProductBuilder;
import dev.headstart.model.product.Value;
import dev.headstart.model.product.VariantBuilder;
import dev.headstart.model.product.View;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.model.site.Synonym;
import dev.headstart.model.stored.Embedding;
import dev.headstart.model.stored.Part;
import dev.headstart.model.stored.PartCodec;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
  @Test
  void settingsSurviveARoundTrip() {
    SiteSettings settings =
        settings(
            """
        {'language': 'de', 'apis': ['frosmo'], 'sold_out': 'last', 'facets': ['vendor', {'field': 'price', 'edges': [50]}],
         'synonyms': [['hot tub', 'whirlpool'], {'terms': ['tv'], 'to': ['television']}], 'attribute_types': {'due': 'date'},
         'rules': [{'id': 'r', 'when': {'context': {'signed_in': true}, 'ends_at': '2031-05-04T09:30:00Z'},
                    'hide': {'property': 'tags', 'operator': 'eq', 'value': 'old'}, 'bury': {}}]}
        """);
    assertThat(settings.synonyms())
        .containsExactly(
            Synonym.of(List.of("hot tub", "whirlpool")),
            new Synonym(List.of("tv"), List.of("television")));
    assertThat(settings.rules().getFirst().hide().filter())
        .isEqualTo(Filter.is(Field.Core.TAG, "old"));
    assertThat(Json.read(Json.write(settings), SiteSettings.class)).isEqualTo(settings);
    assertThat(new String(Json.write(settings), UTF_8)).contains("\"apis\":[\"frosmo\"]");
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      {'synonym': []}                                        | synonym: is not a known name
      {'apis': ['solr']}                                     | apis[0]: must be one of [frosmo, bloomreach, govuk, elevate]
      {'max_facet_values': 'many'}                           | max_facet_values: must be a whole number
      {'default_sort': 'cheap'}                              | default_sort: must be one of [relevance
      {'rules': [{'id': 'r'}]}                               | rules[0]: a rule needs pin
      {'rules': [{'id': 'r', 'hide': {'property': 'x'}}]}    | rules[0].hide.operator: is required
      {'rules': [{'id': 'r', 'redirect': 'javascript:x'}]}   | rules[0].redirect: must start with
      {'stores': [{'id': 's', 'lat': 91, 'lon': 0}]}         | stores[0].lat: use -90 to 90
      {'facets': ['vendor', 'vendor']}                       | facets: vendor appears twice
      {'markets': 'UK'}                                      | markets: must be a list
      """)
  void aFaultIsNamedByItsPath(String json, String message) {
    assertThatThrownBy(() -> settings(json))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void everyPartSurvivesItsStoredForm() {
    Value nested =
        Value.of(
            tree("{'a': [1, 2.5, 'x', true, [], {}], 'b': '', 'barcode': 12345678901234567890}"));
    Product product =
        ProductBuilder.builder()
            .id("p")
            .title("T")
            .description("")
            .brand("")
            .hidden(true)
            .attributes(Map.of("n", nested, "empty", new Value.Many(List.of())))
            .categories(List.of(new Category(List.of("A", "B"), "c")))
            .images(List.of(Image.of("u")))
            .views(Map.of("eu", new View(null, null, null)))
            .createdAt(Instant.ofEpochMilli(1))
            .imageVector(List.of(0.1f))
            .variants(
                List.of(
                    VariantBuilder.builder()
                        .id("v")
                        .options(Map.of("Size", ""))
                        .offer(
                            new Offer(
                                0.0, null, 0, Map.of("s", 0), Map.of("eu", new Price(1.5, 2.0))))
                        .build()))
            .build();
    for (Part part :
        List.of(
            new Part.Content(product),
            Part.Offers.of(product),
            Part.Offers.of(product.withOffers(_ -> Offer.NONE)),
            new Part.Removed(),
            new Part.Vectors("m", "h", Embedding.of(new float[] {1, -2})))) {
      assertThat(PartCodec.decode(PartCodec.encode(part))).isEqualTo(part);
    }
    assertThat(nested.toJson().get("barcode").asText()).isEqualTo("12345678901234567890");
  }

  @Test
  void offersKeepAnyIdAndShareTheNamesOfStores() {
    for (int variants : List.of(2, 2000)) {
      var byVariant = new LinkedHashMap<String, Offer>();
      for (int i = 0; i < variants; i++) {
        byVariant.put("thé \"茶\" 🍵 " + i, new Offer(1.0, null, i, Map.of("Malmö", i), Map.of()));
      }
      var read = (Part.Offers) PartCodec.decode(PartCodec.encode(new Part.Offers(byVariant)));

      assertThat(read.byVariant()).containsExactlyEntriesOf(byVariant);
      assertThat(read.byVariant().values())
          .flatMap(offer -> offer.storeStock().keySet())
          .allSatisfy(store -> assertThat(store).isSameAs("Malmö"));
    }
  }

  private static SiteSettings settings(String json) {
    return Json.parse(tree(json), SiteSettings.class);
  }

  private static JsonNode tree(String json) {
    return Json.read(json.replace('\'', '"').getBytes(UTF_8), JsonNode.class);
  }
}
