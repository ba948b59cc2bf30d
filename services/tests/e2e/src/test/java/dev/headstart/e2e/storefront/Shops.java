package dev.headstart.e2e.storefront;

import static dev.headstart.e2e.harness.Http.encode;
import static dev.headstart.e2e.harness.RelaxedJson.json;
import static dev.headstart.e2e.harness.RelaxedJson.tree;
import static dev.headstart.e2e.harness.Specs.storefront;
import static io.restassured.RestAssured.given;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.hasKey;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headstart.e2e.harness.Reply;
import dev.headstart.e2e.harness.Server;
import dev.headstart.e2e.harness.TestSite;
import io.restassured.builder.ResponseSpecBuilder;
import io.restassured.response.Response;
import io.restassured.specification.ResponseSpecification;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The catalogues that several tests read, and the storefront calls that they share. */
final class Shops {
  static final String UNKNOWN_ULID = "01JFB3W8Q5T7X2M9KD4R6HZC0A";

  static final String RAINWEAR =
      """
      [{id: '9100', title: 'Harbor Rain Jacket', brand: 'Northfold', product_type: 'Jackets',
        handle: 'harbor-rain-jacket', description: '<p>Taped seams.</p>', tags: ['outer'],
        categories: ['Clothing > Jackets'], created_at: '2026-01-05T10:00:00Z',
        image_url: 'https://shop.example/h.jpg', attributes: {material: 'nylon', grams: 410},
        variants: [{id: '9101', sku: 'HRJ-B', price: 64, stock: 3, options: {Color: 'Blue', Size: 'M'}},
                   {id: '9102', sku: 'HRJ-R', price: 72, stock: 1, options: {Color: 'Red', Size: 'L'}}]},
       {id: '9200', title: 'Rain Hat', brand: 'Tidewell', product_type: 'Hats', handle: 'rain-hat',
        categories: ['Clothing > Hats'], created_at: '2026-02-01T00:00:00Z', attributes: {grams: 90},
        variants: [{id: '9201', price: 18, options: {Color: 'Red', Size: 'M'}}]},
       {id: '9300', title: 'Wool Scarf', brand: 'Northfold', product_type: 'Scarves', price: 30, stock: 0,
        categories: ['Clothing'], created_at: '2025-11-01T00:00:00Z'},
       {id: 'care', title: 'Caring for rain gear', content_type: 'article', tags: ['guide'],
        description: '<p>Wash it cold.</p><p>Dry it flat.</p>', attributes: {author: 'Northfold'}},
       {id: 'returns', title: 'Returns and rain checks', content_type: 'page'}]
      """;

  private static TestSite rainwear;

  private Shops() {}

  /** A site that no test changes. Its calls leave no events. */
  static synchronized TestSite rainwear() {
    if (rainwear == null) {
      rainwear = untracked(open("{}", RAINWEAR));
    }
    return rainwear;
  }

  static TestSite untracked(TestSite site) {
    return site.on(site.admin(), site.storefront().with("X-Headstart-Untracked", "true"));
  }

  static TestSite open(String settings, String products) {
    return Server.shared()
        .newSite(json(settings))
        .load(
            tree(products).valueStream().map(JsonNode::toString).collect(Collectors.joining("\n")));
  }

  static Response search(TestSite site, String query, String relaxed) {
    return given(storefront(site))
        .body(json(relaxed))
        .when()
        .post("/search/{query}/execute", encode(query));
  }

  static Response search(TestSite site, String query) {
    return search(site, query, "{}");
  }

  static Response browse(TestSite site, String collection, String relaxed) {
    return given(storefront(site)).body(json(relaxed)).when().post("/browse/{handle}", collection);
  }

  static Response browse(TestSite site, String relaxed) {
    return browse(site, "all", relaxed);
  }

  static Response facets(TestSite site, String collection, String relaxed) {
    return given(storefront(site)).body(json(relaxed)).when().post("/{handle}/facets", collection);
  }

  /** Sends a file as Layers' client does, with any other parts as names and values in turn. */
  static Response upload(TestSite site, byte[] file, String... parts) {
    var request =
        given(storefront(site)).contentType("multipart/form-data").multiPart("image", "blob", file);
    for (int i = 0; i < parts.length; i += 2) {
      request.multiPart(parts[i], parts[i + 1]);
    }
    return request.when().post("/images/upload");
  }

  static Response searchByPhoto(TestSite site, String relaxed) {
    return given(storefront(site)).body(json(relaxed)).when().post("/search/image");
  }

  /** The {@code image_data} field for a file. */
  static String inline(byte[] file) {
    return "image_data: '" + Base64.getEncoder().encodeToString(file) + "'";
  }

  /** Prepares a query and gives its search id, without the delay of compiling a path. */
  static String prepare(TestSite site, String query) {
    Response accepted =
        given(storefront(site)).body("{}").when().post("/search/{query}/prepare", encode(query));
    return Reply.json(accepted.then().statusCode(202).extract().asString())
        .required("search_id")
        .asText();
  }

  static List<String> suggestions(TestSite site, String typed) {
    return given(storefront(site))
        .queryParam("query", encode(typed))
        .when()
        .get("/search/complete")
        .then()
        .statusCode(200)
        .body("matchedQueries", everyItem(hasKey("query_text")))
        .extract()
        .path("matchedQueries.query_text");
  }

  /** A 422 that names this field and no other. */
  static ResponseSpecification refuses(String field) {
    return new ResponseSpecBuilder()
        .expectStatusCode(422)
        .expectBody("errors.keySet()", contains(field))
        .build();
  }

  /**
   * The {@code filter_group} field for conditions such as {@code price between [18, 30]; vendor eq
   * ['A']}.
   */
  static String where(String conditions) {
    return Stream.of(conditions.split(";"))
        .map(
            condition ->
                "{property: '%s', operator: '%s', values: %s}"
                    .formatted((Object[]) condition.strip().split(" ", 3)))
        .collect(Collectors.joining(", ", "filter_group: {expressions: [", "]}"));
  }

  static String[] words(String spaced) {
    return spaced == null ? new String[0] : spaced.split(" ");
  }
}
