package dev.headstart.e2e.admin;

import static dev.headstart.e2e.harness.RelaxedJson.isJson;
import static dev.headstart.e2e.harness.RelaxedJson.json;
import static dev.headstart.e2e.harness.Specs.server;
import static dev.headstart.e2e.harness.TestSite.searchPath;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.hasKey;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import dev.headstart.e2e.harness.Server;
import dev.headstart.e2e.harness.TestSite;
import io.restassured.http.Headers;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SitesTest {
  private static final String SITES = "/admin/v1/sites";

  private final RequestSpecification api = server(Server.shared().admin());

  private static Response searchWith(String token) {
    return given(server(Server.shared().http()))
        .header("X-Storefront-Access-Token", token)
        .body("{}")
        .when()
        .post(searchPath("mug", "execute"));
  }

  private static String rotate(RequestSpecification request) {
    return request
        .when()
        .post("/token/rotate")
        .then()
        .statusCode(200)
        .extract()
        .path("storefront_token");
  }

  @Test
  void warnsOfALanguageThatDoesNotExist() {
    TestSite site = Server.shared().newSite("{\"language\": \"xx\"}");
    String shown = site.admin().get(site.path("")).body();
    assertThat(site.admin().put(site.path(""), shown).ok().at("/warnings/0").asText())
        .contains("xx is not an ISO 639-1 code");
    assertThat(
            site.admin().put(site.path(""), shown.replace("\"xx\"", "\"de\"")).ok().has("warnings"))
        .isFalse();
  }

  @Test
  void aSiteKeepsItsTokenAndItsBodyCanBePutBack() {
    String path = SITES + "/kept.Site_1";
    String made =
        given(api)
            .body(json("{apis: ['frosmo'], markets: ['UK'], storefront_token: 'kept-1'}"))
            .when()
            .put(path)
            .then()
            .statusCode(201)
            .body("apis", contains("frosmo"))
            .extract()
            .asString();
    searchWith("kept-1").then().statusCode(200);
    given(api).when().get(path).then().statusCode(200).body("$", isJson(made));
    given(api).body(made).when().put(path).then().statusCode(200).body("$", isJson(made));
    given(api).header("If-None-Match", "*").body("{}").when().put(path).then().statusCode(412);

    given(api)
        .body(json("{apis: null, sold_out: 'hide'}"))
        .when()
        .patch(path)
        .then()
        .statusCode(200)
        .body("$", not(hasKey("apis")))
        .body("$", hasKey("markets"));
    given(api)
        .when()
        .put(path)
        .then()
        .statusCode(200)
        .body("$", not(hasKey("markets")))
        .body("storefront_token", is("kept-1"));
    List<String> sites =
        given(api).when().get(SITES).then().statusCode(200).extract().path("sites.id");
    assertThat(sites).contains("kept.Site_1").isSorted();

    given(api).when().delete(path).then().statusCode(204);
    given(api).when().get(path).then().statusCode(404);
    searchWith("kept-1").then().statusCode(401);
  }

  @Test
  void tokensAndHostsBelongToOneSite() {
    Shop first = Shop.create("{'hosts':['One.example']}");
    String second = SITES + "/second";

    given(api)
        .body(json("{hosts: ['one.example']}"))
        .when()
        .put(second)
        .then()
        .statusCode(409)
        .body(containsString(first.site().id()));
    given(api)
        .body(json("{storefront_token: '" + first.site().token() + "'}"))
        .when()
        .put(second)
        .then()
        .statusCode(409);
    given(first.api())
        .body(json("{storefront_token: 'other'}"))
        .when()
        .put()
        .then()
        .statusCode(409);
    given(api).when().get(second).then().statusCode(404);
  }

  @Test
  void aRotatedTokenWorksForItsOverlap() {
    Shop shop = Shop.create("{}");
    String first = shop.site().token();
    String second = rotate(given(shop.api()));
    searchWith(first).then().statusCode(200);
    searchWith(second).then().statusCode(200);

    String settings = given(shop.api()).when().get().asString();
    given(shop.api()).body(settings).when().put().then().statusCode(200);
    searchWith(first).then().statusCode(200);

    String third = rotate(given(shop.api()).body(json("{overlap_seconds: 0}")));
    searchWith(first).then().statusCode(401);
    searchWith(second).then().statusCode(401);
    searchWith(third).then().statusCode(200);
  }

  @Test
  void rulesAndSynonymsAreLiveWhenTheyAnswer() {
    Shop shop =
        Shop.create("{'model':'none'}")
            .load(
                "{'id':'a','title':'Red Mug','attributes':{'glaze':'matt','cost':1}}\n{'id':'b','title':'Blue Mug'}\n");
    String rule =
        json(
            "{when: {queries: ['mug']}, hide: {expressions: [{property: 'id', operator: 'eq', values: ['a']}]}}");
    given(shop.api()).body(rule).when().put("/rules/no-red").then().statusCode(201);
    given(shop.api()).body(rule).when().put("/rules/no-red").then().statusCode(200);
    assertThat(shop.finds("mug")).containsExactly("b");
    given(shop.api()).when().delete("/rules/no-red").then().statusCode(204);
    given(shop.api()).when().get("/rules").then().statusCode(200).body("$", isJson("{rules: []}"));

    String read = given(shop.api()).when().get("/synonyms").header("ETag");
    given(shop.api())
        .body(json("['mug', 'tankard']"))
        .when()
        .post("/synonyms")
        .then()
        .statusCode(200);
    assertThat(shop.finds("tankard")).containsExactly("a", "b");
    given(shop.api())
        .header("If-Match", read)
        .body(json("{synonyms: []}"))
        .when()
        .put("/synonyms")
        .then()
        .statusCode(412);

    given(shop.api())
        .body(json("{facets: ['vendor']}"))
        .when()
        .put("/facets")
        .then()
        .statusCode(200)
        .body("facets.field", contains("vendor"));
    given(shop.api())
        .when()
        .get("/fields")
        .then()
        .statusCode(200)
        .body("fields.name", hasItems("title", "metafields.custom.glaze"))
        .body("fields.name", not(hasItem(containsString("cost"))));
  }

  @Test
  void concurrentEditsOfOneSiteLoseNothing() {
    Shop shop = Shop.create("{'model':'none'}");
    IntStream.range(0, 12)
        .mapToObj(
            i ->
                CompletableFuture.supplyAsync(
                    () -> given(shop.api()).body(json("{pin: ['a']}")).when().put("/rules/r" + i),
                    Thread::startVirtualThread))
        .toList()
        .forEach(edit -> edit.join().then().statusCode(201));
    given(shop.api()).when().get().then().statusCode(200).body("rules", hasSize(12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "Bearer",
        "Bearer demo",
        "Basic " + Server.ADMIN_TOKEN,
        "Bearer " + Server.ADMIN_TOKEN + "x"
      })
  void nothingAnswersWithoutTheAdminTokenOrToAnotherOrigin(String authorization) {
    for (String method : List.of("GET", "PUT", "DELETE", "OPTIONS")) {
      Headers headers =
          given(server(Server.shared().http()))
              .header("Authorization", authorization)
              .header("Origin", "https://shop.example")
              .when()
              .request(method, SITES + "/demo")
              .then()
              .statusCode(401)
              .extract()
              .headers();
      assertThat(headers.asList())
          .noneMatch(
              header -> header.getName().toLowerCase(Locale.ROOT).startsWith("access-control"));
    }
  }
}
