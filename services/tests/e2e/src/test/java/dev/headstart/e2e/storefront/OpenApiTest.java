package dev.headstart.e2e.storefront;

import static dev.headstart.e2e.harness.RelaxedJson.isJson;
import static dev.headstart.e2e.harness.RelaxedJson.json;
import static dev.headstart.e2e.harness.Specs.server;
import static dev.headstart.e2e.harness.Specs.storefront;
import static dev.headstart.e2e.harness.TestSite.API;
import static dev.headstart.e2e.storefront.Shops.RAINWEAR;
import static dev.headstart.e2e.storefront.Shops.UNKNOWN_ULID;
import static dev.headstart.e2e.storefront.Shops.open;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.emptyOrNullString;
import static org.hamcrest.Matchers.not;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.headstart.e2e.harness.Drawing;
import dev.headstart.e2e.harness.Reply;
import dev.headstart.e2e.harness.Server;
import dev.headstart.e2e.harness.TestSite;
import dev.headstart.query.RealModels;
import io.restassured.response.Response;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds real answers against the served description. A key that it lacks is a fault. */
class OpenApiTest {
  private static final String BLOCK = "01JFB40000AAAABBBBCCCCDDDD";
  private static final String EVERYTHING =
      """
      {explain: true, retrieveFacetCount: true, includeFacetRanges: true, facetBuckets: {price: [30]},
       anchor_id: '9100', search_id: '%s', location: {lat: 0, lon: 0}, rating: 'positive',
       events: [{event_type: 'search', timestamp: 1772442900, session_id: 'v'}]}
      """
          .formatted(UNKNOWN_ULID);

  private static JsonNode description;
  private static TestSite shop;

  @BeforeAll
  static void fetch() throws IOException {
    description =
        new YAMLMapper()
            .readTree(
                given(server(Server.shared().http()))
                    .when()
                    .get("/q/openapi")
                    .then()
                    .statusCode(200)
                    .extract()
                    .asString());
    shop =
        open(
            "{show_inventory: true, currency: 'EUR', blocks: [{id: '"
                + BLOCK
                + "', strategy: 'similar'}]}",
            RAINWEAR);
  }

  static Stream<String> paths() {
    return description.get("paths").propertyStream().map(Map.Entry::getKey);
  }

  @Test
  void theJsonFormIsTheSame() {
    given(server(Server.shared().http()))
        .queryParam("format", "json")
        .when()
        .get("/q/openapi")
        .then()
        .statusCode(200)
        .body("$", isJson(description.toString()));
  }

  @ParameterizedTest
  @MethodSource("paths")
  void everyDescribedStatusIsServedInItsDescribedShape(String template) {
    Map.Entry<String, JsonNode> operation =
        description.get("paths").get(template).properties().iterator().next();
    String method = operation.getKey().toUpperCase(Locale.ROOT);
    String path =
        template
            .replace("{query}", "rain")
            .replace("{handle}", "all")
            .replace("{id}", template.startsWith("/blocks") ? BLOCK : "9100");
    String body = json(EVERYTHING);
    TestSite able = template.contains("image") ? withImageModel() : shop;

    operation
        .getValue()
        .get("responses")
        .forEachEntry(
            (status, response) -> {
              Response answer =
                  switch (status) {
                    case "401" ->
                        given(server(Server.shared().http()))
                            .body(body)
                            .when()
                            .request(method, API + path);
                    case "404" ->
                        given(storefront(shop))
                            .body(body)
                            .when()
                            .request(method, template.replaceAll("\\{\\w+}", "nope"));
                    case "200" -> succeed(able, method, path, body);
                    case "422" ->
                        given(storefront(able))
                            .body("{broken")
                            .when()
                            .request(method, path + "?query=" + "x".repeat(256));
                    case "default" -> given(storefront(shop)).body(body).when().delete(path);
                    default ->
                        given(storefront(shop))
                            .body(body)
                            .when()
                            .request(method, path + "?query=rai");
                  };
              answer.then().statusCode(status.equals("default") ? 405 : Integer.parseInt(status));
              check(
                  Reply.json(answer.asString()),
                  resolve(response).at("/content/application~1json").required("schema"),
                  status);
              resolve(response)
                  .path("headers")
                  .forEachEntry((name, _) -> answer.then().header(name, not(emptyOrNullString())));
            });
  }

  private static TestSite withImageModel() {
    RealModels.need("image");
    return Server.shared().newSite(json("{image_model: 'image'}"));
  }

  private static Response succeed(TestSite site, String method, String path, String body) {
    byte[] photo = Drawing.png(Drawing.RED_CIRCLE);
    return switch (path) {
      case "/images/upload" -> Shops.upload(site, photo);
      case "/search/image" -> Shops.searchByPhoto(site, "{" + Shops.inline(photo) + "}");
      default -> given(storefront(site)).body(body).when().request(method, path + "?query=rai");
    };
  }

  private static JsonNode resolve(JsonNode node) {
    return node.has("$ref") ? description.requiredAt(node.get("$ref").asText().substring(1)) : node;
  }

  private static void check(JsonNode value, JsonNode reference, String at) {
    JsonNode schema = resolve(reference);
    if (!schema.has("type")) {
      return;
    }
    List<String> types =
        (schema.get("type").isArray()
                ? schema.get("type").valueStream()
                : Stream.of(schema.get("type")))
            .map(JsonNode::asText)
            .toList();
    String type =
        value.isIntegralNumber() && types.contains("integer")
            ? "integer"
            : value.getNodeType().name().toLowerCase(Locale.ROOT);
    assertThat(types).as(at).contains(type);
    if (schema.has("enum")) {
      assertThat(schema.get("enum")).as(at).contains(value);
    }
    if (value.isArray()) {
      value.forEach(item -> check(item, schema.required("items"), at + "[]"));
    }
    schema
        .path("required")
        .forEach(name -> assertThat(value.has(name.asText())).as("%s has %s", at, name).isTrue());
    value.forEachEntry(
        (name, field) -> {
          JsonNode described =
              schema.path("properties").has(name)
                  ? schema.get("properties").get(name)
                  : schema.get("additionalProperties");
          assertThat(described).as("the description of %s.%s", at, name).isNotNull();
          check(field, described, at + "." + name);
        });
  }
}
