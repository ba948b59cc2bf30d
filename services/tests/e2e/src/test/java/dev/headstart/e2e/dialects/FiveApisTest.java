package dev.headstart.e2e.dialects;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headstart.e2e.harness.Http;
import dev.headstart.e2e.harness.Server;
import dev.headstart.e2e.harness.TestSite;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One engine answers all five APIs, so one question gets the same products and total from each. */
class FiveApisTest {
  private static final List<String> TYPES =
      List.of("Sofa", "Table Lamp", "Oak Table", "Wool Rug", "Desk Chair");
  private static final List<String> BRANDS = List.of("Alder", "Birk");
  private static final List<String> COLORS = List.of("red", "green", "grey");

  private static TestSite site;

  private record Answer(int total, List<String> ids) {}

  /** Thirty products of two variants each, with no price twice, and a hidden twin of the first. */
  @BeforeAll
  static void load() {
    var feed = new StringBuilder();
    for (int i = 0; i <= 30; i++) {
      feed.append(
          """
          {"id":"p%d","title":"%s","brand":"%s","hidden":%b,"variants":[\
          {"id":"a","price":%d,"options":{"color":"%s","size":"S"}},{"id":"b","price":%d,"options":{"color":"%s","size":"L"}}]}
          """
              .formatted(
                  i,
                  TYPES.get(i % 5),
                  BRANDS.get(i % 2),
                  i == 30,
                  100 + i * 7 % 31,
                  COLORS.get(i % 3),
                  200 + i * 11 % 31,
                  COLORS.get((i + 1) % 3)));
    }
    site =
        Server.shared()
            .newSite(
                "{\"apis\": [\"frosmo\", \"bloomreach\", \"govuk\", \"elevate\"], \"synonyms\": [[\"perch\", \"chair\"]]}")
            .load(feed.toString());
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      textBlock =
          """
      a word,          table,     Alder, red,   S, 2
      two words,       wool rug,  Birk,  green, L, 1
      a typo,          tabel,     Birk,  grey,  L, 2
      a synonym,       perch,     Alder, green, S, 1
      an everyday one, couch,     Alder, red,   S, 1
      nonsense,        zzqx,      Alder, red,   S, 0
      """)
  void allGiveTheSameProductsInTheSameOrder(
      String why, String query, String brand, String color, String size, int narrowed) {
    List<Answer> all = ask(query, Map.of());
    List<Answer> ofOneVariant = ask(query, Map.of("brand", brand, "color", color, "size", size));

    assertThat(all).hasSize(5).containsOnly(all.getFirst());
    assertThat(ofOneVariant).containsOnly(ofOneVariant.getFirst());
    assertThat(all.getFirst().ids())
        .hasSize(all.getFirst().total())
        .hasSizeGreaterThanOrEqualTo(6 * narrowed)
        .doesNotContain("p30");
    assertThat(ofOneVariant.getFirst().total())
        .isGreaterThanOrEqualTo(narrowed)
        .isLessThanOrEqualTo(all.getFirst().total() / 2);
  }

  @Test
  void anEmojiIsOneCharacterOfAQuery() {
    String longest = "😀".repeat(512);
    assertThat(ask("😀".repeat(300), Map.of())).containsOnly(new Answer(0, List.of()));
    site.prepareHit(longest);
    site.search(longest + "x").expect(422);
  }

  /** Cheapest first, with each of {@code wanted} true of one and the same variant. */
  private static List<Answer> ask(String query, Map<String, String> wanted) {
    Http http = Server.shared().http();
    String q = "q=" + Http.encode(query);
    String conditions =
        join(wanted, "{\"property\":\"%s\",\"operator\":\"eq\",\"values\":[\"%s\"]}", ",")
            .replaceAll("\"(color|size)\"", "\"options.$1\"");

    JsonNode layers =
        site.search(
                query,
                "{\"sort_order_code\":\"price_asc\",\"pagination\":{\"limit\":50},\"filter_group\":{\"expressions\":["
                    + conditions
                    + "]}}")
            .ok();
    JsonNode frosmo =
        http.get(
                "/search?origin="
                    + site.id()
                    + "&"
                    + q
                    + "&sortBy=price:asc&perPage=50&filter="
                    + Http.encode(join(wanted, "%s:=%s", "&&")))
            .ok();
    JsonNode govuk =
        http.get(
                "/sites/"
                    + site.id()
                    + "/search.json?"
                    + q
                    + "&order=price&count=50"
                    + join(wanted, "&filter_%s=%s", ""))
            .ok();
    JsonNode bloomreach =
        new Bloomreach(site)
            .get(q + "&sort=sale_price asc&rows=50" + join(wanted, "&fq=%s:\"%s\"", ""))
            .ok();
    JsonNode elevate =
        new Elevate(site, site.id())
            .send("search-page?" + q + "&sort=PRICE_ASCENDING" + join(wanted, "&f.%s=%s", ""))
            .ok();

    return List.of(
        new Answer(
            layers.required("totalResults").asInt(),
            Expectations.texts(layers.required("results"), "id")),
        new Answer(
            frosmo.required("found").asInt(),
            frosmo.required("ids").valueStream().map(JsonNode::asText).toList()),
        new Answer(
            govuk.required("total").asInt(), Expectations.texts(govuk.required("results"), "_id")),
        new Answer(
            bloomreach.requiredAt("/response/numFound").asInt(), Expectations.ids(bloomreach)),
        new Answer(
            elevate.requiredAt("/primaryList/totalHits").asInt(), Expectations.ids(elevate)));
  }

  private static String join(Map<String, String> wanted, String format, String separator) {
    return wanted.entrySet().stream()
        .map(entry -> format.formatted(entry.getKey(), entry.getValue()))
        .collect(Collectors.joining(separator));
  }
}
