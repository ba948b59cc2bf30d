package dev.headstart.e2e.storefront;

import static dev.headstart.e2e.harness.Eventually.eventually;
import static dev.headstart.e2e.harness.Listings.IDS;
import static dev.headstart.e2e.harness.Listings.ids;
import static dev.headstart.e2e.harness.Listings.lists;
import static dev.headstart.e2e.harness.Listings.listsInAnyOrder;
import static dev.headstart.e2e.harness.RelaxedJson.isJson;
import static dev.headstart.e2e.harness.RelaxedJson.json;
import static dev.headstart.e2e.harness.Specs.server;
import static dev.headstart.e2e.harness.Specs.storefront;
import static dev.headstart.e2e.storefront.Shops.browse;
import static dev.headstart.e2e.storefront.Shops.facets;
import static dev.headstart.e2e.storefront.Shops.open;
import static dev.headstart.e2e.storefront.Shops.prepare;
import static dev.headstart.e2e.storefront.Shops.rainwear;
import static dev.headstart.e2e.storefront.Shops.refuses;
import static dev.headstart.e2e.storefront.Shops.search;
import static dev.headstart.e2e.storefront.Shops.suggestions;
import static dev.headstart.e2e.storefront.Shops.where;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasEntry;
import static org.hamcrest.Matchers.hasKey;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.matchesPattern;
import static org.hamcrest.Matchers.not;

import dev.headstart.e2e.harness.Eventually;
import dev.headstart.e2e.harness.TestSite;
import io.restassured.response.Response;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrepareAndExecuteTest {
  private static final String CROCKFORD = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
  private static final String PREPARED = "X-Headstart-Prepared";

  private final TestSite shop = rainwear();

  private static Response searchPrepared(TestSite site, String query, String searchId) {
    return search(site, query, "{search_id: '" + searchId + "'}");
  }

  @Test
  void prepareAnswersWithAUlid() {
    given(storefront(shop))
        .body("{}")
        .when()
        .post("/search/rain/prepare")
        .then()
        .statusCode(202)
        .body("search_id", matchesPattern("[" + CROCKFORD + "]{26}"));
  }

  @ParameterizedTest
  @CsvSource({"prepare, 202", "execute, 200"})
  void everyFlatFieldIsTakenWith123ForEachNumber(String step, int status) {
    String body =
        """
        {attributes: ['id'], filter_group: {}, pagination: {page: 123, limit: 123}, facets: ['x'],
         retrieveFacetCount: true, includeFacetRanges: true, userToken: 'x', preview_id: 'x',
         discountEntitlements: [{}], discounts: [], responseOptions: {}, search_id: null,
         identity: {sessionId: 'x', customerId: 'x', deviceId: 'x', companyLocationId: 'x'},
         tuning: {textualWeight: 123, visualWeight: 123, multipleFactor: 123, minimumMatch: 123, topK: 123},
         context: {path: 'x', referrer_path: 'x', marketing_source: 'x', marketing_medium: 'x',
           marketing_campaign: 'x', marketing_term: 'x', marketing_content: 'x', geo_city: 'x',
           geo_state: 'x', geo_country: 'x', cart_empty: true, signed_in: true, cart_value: 123,
           num_cart_items: 123, num_orders: 123}}
        """;

    given(storefront(shop))
        .body(json(body))
        .when()
        .post("/search/rain/{step}", step)
        .then()
        .statusCode(status);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "251", "'many'"})
  void prepareNamesABadLimit(String limit) {
    given(storefront(shop))
        .body(json("{pagination: {limit: " + limit + "}}"))
        .when()
        .post("/search/rain/prepare")
        .then()
        .spec(refuses("pagination.limit"));
  }

  @Test
  void anIdChangesOnlyTheHeaders() {
    String id = shop.prepareHit("rain");
    Response hit = searchPrepared(shop, "rain", id);
    List<?> results = hit.path("results");

    hit.then()
        .spec(listsInAnyOrder("9100", "9200"))
        .header(PREPARED, "hit")
        .header(
            "Server-Timing",
            matchesPattern(
                "lookup;dur=[\\d.]+, queue;dur=[\\d.]+, search;dur=[\\d.]+, saved;dur=[\\d.]+"))
        .body("$", hasEntry("attributionToken", hit.header("x-request-id")));
    search(shop, "rain")
        .then()
        .statusCode(200)
        .header(PREPARED, "miss")
        .header(
            "Server-Timing", allOf(containsString("prepare;dur="), not(containsString("saved"))))
        .body("results", equalTo(results));
    searchPrepared(shop, "rain", id).then().statusCode(200).body("results", equalTo(results));
  }

  @Test
  void anIdSixMinutesOldIsAMiss() {
    var id = new StringBuilder();
    for (long time = System.currentTimeMillis() - 6 * 60_000; id.length() < 10; time /= 32) {
      id.insert(0, CROCKFORD.charAt((int) (time % 32)));
    }

    searchPrepared(shop, "rain", id + "0".repeat(16))
        .then()
        .statusCode(200)
        .header(PREPARED, "miss")
        .body(IDS, equalTo(ids(search(shop, "rain"))));
  }

  @Test
  void anotherQuerysIdIsIgnored() {
    searchPrepared(shop, "scarf", shop.prepareHit("rain"))
        .then()
        .statusCode(200)
        .header(PREPARED, "miss")
        .body("results[0].id", is(9300));
  }

  @Test
  void executeNeverWaitsForPrepare() {
    TestSite sdk =
        shop.on(shop.admin(), shop.storefront().with("X-SDK-Client", "commerce-blocks-sdk/3.0.0"));
    for (TestSite caller : List.of(shop, sdk)) {
      searchPrepared(caller, "rain", prepare(caller, "rain"))
          .then()
          .statusCode(200)
          .body(IDS, equalTo(ids(search(shop, "rain"))));
    }
  }

  @Test
  void aChangeOfWordsIsAMissOnlyForTheQueriesThatItChanges() {
    TestSite site =
        open(
            "{}",
            "[{id: 'coat', title: 'Rain Jacket'}, {id: 'hat', title: 'Sombrero'}, {id: 'mug', title: 'Mug'}]");
    String typo = site.prepareHit("jackel");
    String hidden = site.prepareHit("sombrerro");
    String other = site.prepareHit("mug");
    site.load(
        json("{id: 'toy', title: 'Jackel'}")
            + "\n"
            + json("{id: 'hat', title: 'Sombrero', hidden: true}"));

    searchPrepared(site, "jackel", typo)
        .then()
        .header(PREPARED, "miss")
        .body("results[0].id", is("toy"));
    searchPrepared(site, "sombrerro", hidden)
        .then()
        .spec(lists())
        .body(not(containsString("sombrero")));
    searchPrepared(site, "mug", other).then().spec(lists("mug")).header(PREPARED, "hit");
  }

  @Test
  void oneSitesTokenNeverReadsAnothersProducts() {
    TestSite other = open("{}", "[{id: 'butt', title: 'Rain Barrel', brand: 'Fallow'}]");

    searchPrepared(other, "rain", shop.prepareHit("rain"))
        .then()
        .spec(lists("butt"))
        .header(PREPARED, "miss");
    browse(other, "{" + where("id in [9100, 9200]") + "}").then().spec(lists());
    browse(other, "{dynamicLinking: {products: [9100]}}").then().spec(lists("butt"));
    facets(other, "all", "{facets: ['vendor'], retrieveFacetCount: true}")
        .then()
        .statusCode(200)
        .body("facets", isJson("{vendor: {Fallow: 1}}"));
    given(storefront(other))
        .body("{}")
        .when()
        .post("/search/content/rain/execute")
        .then()
        .statusCode(200)
        .body("results", empty());
    assertThat(suggestions(other, "rai")).containsExactly("rain barrel");
    given(storefront(other)).body("{}").when().post("/search/product/9100").then().statusCode(404);
    browse(other, "clothing", "{}").then().statusCode(404);
  }

  @Test
  void aQueryThatAnotherApiPreparedAheadSavesTimeButIsNoHit() {
    TestSite site = open("{apis: ['bloomreach']}", "[{id: 'butt', title: 'Rain Barrel'}]");

    eventually(
        Eventually.LIMIT,
        () -> {
          given(server(site.storefront()))
              .queryParam("q", "rai")
              .queryParam("domain_key", site.id())
              .when()
              .get("/api/v2/suggest/")
              .then()
              .statusCode(200);
          search(site, "rain barrel")
              .then()
              .statusCode(200)
              .header("Server-Timing", containsString("saved"))
              .header(PREPARED, "miss");
        });
  }

  @Test
  void aCorrectionIsReportedAndCanBeDeclined() {
    search(shop, "jakcet")
        .then()
        .statusCode(200)
        .body("results[0].id", is(9100))
        .body("_meta.correctedQuery", is("jacket"));
    search(shop, "jakcet", "{asTyped: true}")
        .then()
        .statusCode(200)
        .body("$", not(hasKey("_meta")));
  }

  @Test
  void explainShowsTheQueryAndEachScore() {
    search(shop, "rain", "{explain: true, attributes: ['id']}")
        .then()
        .statusCode(200)
        .body("_meta.explain.query.query", is("rain"))
        .body("results[0]._explain.score.doubleValue()", greaterThan(0.0))
        .body("results[0]._explain.parts", hasSize(greaterThan(0)));
  }

  @Test
  void tuningReachesTheEngine() {
    String best = ids(search(shop, "rain")).getFirst();

    search(shop, "rain", "{tuning: {minimumMatch: 100}}").then().spec(lists(best));
  }
}
