package dev.headstart.e2e.storefront;

import static dev.headstart.e2e.harness.Eventually.eventually;
import static dev.headstart.e2e.harness.Listings.ids;
import static dev.headstart.e2e.harness.Listings.lists;
import static dev.headstart.e2e.harness.RelaxedJson.isJson;
import static dev.headstart.e2e.harness.RelaxedJson.json;
import static dev.headstart.e2e.harness.Specs.admin;
import static dev.headstart.e2e.harness.Specs.server;
import static dev.headstart.e2e.harness.Specs.storefront;
import static dev.headstart.e2e.storefront.Shops.UNKNOWN_ULID;
import static dev.headstart.e2e.storefront.Shops.browse;
import static dev.headstart.e2e.storefront.Shops.open;
import static dev.headstart.e2e.storefront.Shops.rainwear;
import static dev.headstart.e2e.storefront.Shops.refuses;
import static dev.headstart.e2e.storefront.Shops.search;
import static dev.headstart.e2e.storefront.Shops.suggestions;
import static dev.headstart.e2e.storefront.Shops.untracked;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.hasKey;
import static org.hamcrest.Matchers.is;

import dev.headstart.e2e.harness.Server;
import dev.headstart.e2e.harness.TestSite;
import io.restassured.response.Response;
import io.restassured.response.ValidatableResponse;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From the beacon, through Kafka, to what the storefront then answers. */
class EventsTest {
  private static final String SIMILAR = "01JFB40000AAAABBBBCCCC0001";
  private static final String POPULAR = "01JFB40000AAAABBBBCCCC0002";
  private static final String TOGETHER = "01JFB40000AAAABBBBCCCC0003";
  private static final String NEWEST = "01JFB40000AAAABBBBCCCC0004";
  private static final String MUGS =
      """
      [{id: '1', title: 'Stone Mug', brand: 'Orla', handle: 'first', categories: ['Mugs'], created_at: '2026-01-01T00:00:00Z'},
       {id: '2', title: 'Stone Mug', brand: 'Orla', categories: ['Mugs'], created_at: '2026-03-01T00:00:00Z'},
       {id: '3', title: 'Stone Mug', brand: 'Orla', categories: ['Mugs'], created_at: '2026-02-01T00:00:00Z'},
       {id: '4', title: 'Garden Rake', brand: 'Venn', created_at: '2026-04-01T00:00:00Z'}]
      """;

  private static String event(String type, String visitor, String more) {
    return "{event_id: '%s', event_type: '%s', timestamp: '%s', session_id: '%s', %s}"
        .formatted(UUID.randomUUID(), type, Instant.now(), visitor, more);
  }

  private static Response beacon(TestSite site, String... events) {
    return given(server(Server.shared().http()))
        .queryParam("token", site.token())
        .body(json("{events: [" + String.join(",", events) + "]}"))
        .when()
        .post("/beacon");
  }

  private static Response feedback(TestSite site, String body) {
    return given(storefront(site)).body(json(body)).when().post("/search/feedback");
  }

  private static void fromFiveVisitors(TestSite site, String type, String more) {
    beacon(
            site,
            IntStream.range(0, 5)
                .mapToObj(visitor -> event(type, "v" + visitor, more))
                .toArray(String[]::new))
        .then()
        .statusCode(201);
  }

  private static ValidatableResponse report(TestSite site) {
    return given(admin(site)).when().get("/reports").then().statusCode(200);
  }

  @Test
  void clicksChangeTheOrder() {
    TestSite site = open("{}", MUGS);
    search(site, "mug").then().spec(lists("1", "2", "3"));

    fromFiveVisitors(site, "product_click", "product_id: 3, position: 3");

    eventually(() -> search(site, "mug").then().spec(lists("3", "1", "2")));
    assertThat(ids(browse(site, "{sort_order_code: 'most_viewed'}"))).startsWith("3");
  }

  @Test
  void aSearchsIdentityAndTheBeaconNameTheSameVisitor() {
    TestSite site =
        open(
            "{}",
            "[{id: 'a', title: 'Mug', brand: 'Orla'}, {id: 'b', title: 'Mug', brand: 'Venn'}, {id: 'rake', title: 'Rake', brand: 'Venn'}]");

    beacon(
            site,
            event("add_to_cart", "by-session", "product_id: 'rake', customer_id: 7"),
            event("add_to_cart", "old-session", "product_id: 'rake', device_id: 'by-device'"))
        .then()
        .statusCode(201);

    eventually(
        () -> {
          search(site, "mug", "{identity: {sessionId: 'by-session', customerId: '7'}}")
              .then()
              .spec(lists("b", "a"));
          search(site, "mug", "{identity: {sessionId: 'new-session', deviceId: 'by-device'}}")
              .then()
              .spec(lists("b", "a"));
        });
    search(site, "mug", "{identity: {sessionId: 'stranger'}}").then().spec(lists("a", "b"));
  }

  @Test
  void searchesClicksAndFeedbackReachTheReport() {
    TestSite site = open("{}", MUGS);
    search(untracked(site), "rake").then().statusCode(200);
    search(site, "mug", "{pagination: {page: 2}}").then().statusCode(200);
    String searchId = Shops.prepare(site, "mug");
    String token =
        search(site, "mug", "{identity: {sessionId: 'v'}, search_id: '" + searchId + "'}")
            .then()
            .statusCode(200)
            .body("$", hasKey("attributionToken"))
            .extract()
            .path("attributionToken");

    beacon(
            site,
            event(
                "product_click",
                "v",
                "product_id: 1, position: 1, attribution_token: '" + token + "'"),
            event("product_click", "v", "product_id: 2"),
            event("search", "v", "query: 'mug'"),
            event("add_to_cart", "v", "product_id: 'invented'"),
            "7",
            "null")
        .then()
        .statusCode(201)
        .header("X-Headstart-Dropped", "4")
        .body(is("null"));
    feedback(
            site,
            "{search_id: '" + UNKNOWN_ULID + "', rating: 'positive', text_feedback: 'Invented'}")
        .then()
        .statusCode(200);
    feedback(
            site,
            "{search_id: '"
                + searchId
                + "', rating: 'negative', text_feedback: 'No teapots', product_feedback: [{product_id: 2, feedback: 'Too small'}, {product_id: 99, feedback: 'Unknown'}]}")
        .then()
        .statusCode(200)
        .body("search_id", is(searchId))
        .body("recorded", is(true));

    eventually(
        () ->
            report(site)
                .body("feedback.text", containsInAnyOrder("No teapots", "Too small"))
                .body("clicked", is(1)));
    report(site)
        .body("searches", is(1))
        .body("added_to_cart", is(0))
        .body("positive_ratings", is(0));
  }

  @Test
  void popularQueriesLeadAutocompleteWhileTheyHaveResults() {
    TestSite site = open("{}", MUGS);
    for (int visitor = 0; visitor < 5; visitor++) {
      for (String query :
          List.of("rake for the garden", "gardne rake", "rake crooks 0800 555 0199")) {
        search(site, query, "{identity: {sessionId: 'v" + visitor + "'}}").then().statusCode(200);
      }
    }

    eventually(
        () ->
            given(storefront(site))
                .when()
                .get("/search/complete")
                .then()
                .statusCode(200)
                .body(
                    "matchedQueries",
                    isJson("[{query_text: 'rake for the garden', num_searches: 3}]")));
    assertThat(suggestions(site, "rak")).containsExactly("rake for the garden", "garden rake");

    given(admin(site)).when().delete("/products/4").then().statusCode(204);
    eventually(() -> assertThat(suggestions(site, "rak")).isEmpty());
  }

  @Test
  void blocksRecommend() {
    TestSite site =
        open(
            """
        {blocks: [{id: '%s', title: 'Alike', strategy: 'similar'}, {id: '%s', strategy: 'popular', anchor: 'collection'},
                  {id: '%s', strategy: 'bought_together', anchor: 'cart'},
                  {id: '%s', strategy: 'newest', filter: {property: 'vendor', operator: 'eq', values: ['Orla']}}]}
        """
                .formatted(SIMILAR, POPULAR, TOGETHER, NEWEST),
            MUGS);
    fromFiveVisitors(site, "add_to_cart", "product_id: 3");
    fromFiveVisitors(site, "add_to_cart", "product_id: 4");

    Response similar =
        block(site, SIMILAR, "{anchor_id: 'gid://shopify/Product/1', excludeProductIds: [2]}");
    assertThat(ids(similar)).startsWith("3").doesNotContain("1", "2");
    similar
        .then()
        .body(
            "block",
            isJson(
                "{id: '"
                    + SIMILAR
                    + "', title: 'Alike', anchor_type: 'product', strategy_type: 'similar', strategy_key: 'similar'}"));
    assertThat(ids(block(site, SIMILAR, "{anchor_handle: 'first'}"))).startsWith("2", "3");
    block(site, SIMILAR, "{}").then().spec(refuses("anchor_id"));
    block(site, SIMILAR, "{anchor_id: '99'}").then().statusCode(404);
    block(site, POPULAR, "{anchor_id: 'nope'}").then().statusCode(404);
    block(site, NEWEST, "{}").then().spec(lists("2", "3", "1"));
    block(site, TOGETHER, "{}").then().spec(lists());
    eventually(
        () -> {
          block(site, POPULAR, "{anchor_id: 'mugs'}").then().spec(lists("3", "1", "2"));
          block(site, TOGETHER, "{context: {productsInCart: [{productId: '3'}]}}")
              .then()
              .spec(lists("4"));
        });
  }

  private static Response block(TestSite site, String id, String body) {
    return given(storefront(site)).body(json(body)).when().post("/blocks/{id}/products", id);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 101})
  void aBatchHoldsOneToAHundredEvents(int size) {
    String[] events =
        Collections.nCopies(size, event("block_view", "v", "block_id: 'b'")).toArray(String[]::new);

    beacon(rainwear(), events)
        .then()
        .statusCode(422)
        .body("$", isJson("{errors: ['Send 1 to 100 events.']}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      {search_id: '01JFB3W8Q5T7X2M9KD4R6HZC0A', rating: 'meh'}                          | rating
      {rating: 'positive'}                                                              | search_id
      {search_id: 'abc'}                                                                | search_id
      {search_id: '01JFB3W8Q5T7X2M9KD4R6HZC0A', product_feedback: [{rating: 'positive'}]} | product_feedback.0.product_id
      """)
  void badFeedbackIsNamed(String body, String field) {
    feedback(rainwear(), body).then().spec(refuses(field));
  }
}
