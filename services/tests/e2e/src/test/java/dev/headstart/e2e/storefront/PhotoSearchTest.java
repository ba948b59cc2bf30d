package dev.headstart.e2e.storefront;

import static dev.headstart.e2e.harness.Drawing.BLUE_SQUARE;
import static dev.headstart.e2e.harness.Drawing.GREEN_TRIANGLE;
import static dev.headstart.e2e.harness.Drawing.RED_CIRCLE;
import static dev.headstart.e2e.harness.Drawing.png;
import static dev.headstart.e2e.harness.Eventually.eventually;
import static dev.headstart.e2e.harness.Listings.lists;
import static dev.headstart.e2e.harness.RelaxedJson.json;
import static dev.headstart.e2e.storefront.Shops.inline;
import static dev.headstart.e2e.storefront.Shops.refuses;
import static dev.headstart.e2e.storefront.Shops.search;
import static dev.headstart.e2e.storefront.Shops.searchByPhoto;
import static dev.headstart.e2e.storefront.Shops.upload;
import static dev.headstart.e2e.storefront.Shops.where;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.is;

import dev.headstart.e2e.harness.Drawing;
import dev.headstart.e2e.harness.DrawingServer;
import dev.headstart.e2e.harness.Program;
import dev.headstart.e2e.harness.Reply;
import dev.headstart.e2e.harness.Server;
import dev.headstart.e2e.harness.TestSite;
import dev.headstart.query.RealModels;
import io.restassured.response.Response;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The real image model, on products whose words say nothing. */
class PhotoSearchTest {
  private static final int MAX_BYTES = 15_360 * 1024;
  private static DrawingServer pictures;
  private static TestSite shop;

  @BeforeAll
  static void open() throws IOException {
    RealModels.need("image");
    pictures = new DrawingServer();
    shop =
        Shops.open(
            "{image_model: 'image'}",
            pictures.linked(
                """
            [{id: 'circle', title: 'Item 1', brand: 'Alder', price: 30, image_url: '@/RED_CIRCLE'},
             {id: 'disc', title: 'Item 2', brand: 'Birch', price: 10, image_url: '@/RED_CIRCLE'},
             {id: 'square', title: 'Item 3', brand: 'Alder', price: 20, image_url: '@/BLUE_SQUARE'},
             {id: 'triangle', title: 'Item 4', brand: 'Birch', price: 40, image_url: '@/GREEN_TRIANGLE'},
             {id: 'unseen', title: 'Item 5', brand: 'Alder', price: 5}]
            """));
  }

  @AfterAll
  static void close() {
    if (pictures != null) {
      pictures.close();
    }
  }

  private static String idOf(Response upload) {
    return "image_id: '" + upload.then().statusCode(200).extract().path("imageId") + "'";
  }

  private static double embedded() {
    return Server.shared().http().metric("headstart_photos_embedded_total");
  }

  @Test
  void aWorkerEmbedsAnUploadForEveryPageAndFilter() {
    double before = embedded();
    String id = idOf(upload(shop, png(RED_CIRCLE)));
    eventually(() -> assertThat(embedded()).isGreaterThan(before));

    searchByPhoto(shop, "{" + id + ", facets: ['vendor'], retrieveFacetCount: true}")
        .then()
        .spec(lists("circle", "disc"))
        .header("X-Headstart-Prepared", "hit")
        .body("facets.vendor", is(Map.of("Alder", 1, "Birch", 1)));
    searchByPhoto(
            shop, "{" + id + ", sort_order_code: 'price_asc', pagination: {limit: 1, page: 2}}")
        .then()
        .spec(lists("circle"))
        .body("totalPages", is(2));
    searchByPhoto(shop, "{" + id + ", " + where("vendor eq ['Birch']") + "}")
        .then()
        .spec(lists("disc"));
  }

  @Test
  void theLargestFileGivesOneAnswerAsAnUploadAndInline() {
    byte[] file = Arrays.copyOf(png(BLUE_SQUARE), MAX_BYTES);
    String body =
        "{\"explain\": true, \"image_data\": \"data:image/png;base64,"
            + Base64.getEncoder().encodeToString(file)
            + "\"}";
    Response uploaded = searchByPhoto(shop, "{explain: true, " + idOf(upload(shop, file)) + "}");
    var first = shop.storefront().post(TestSite.API + "/search/image", body);
    var again = shop.storefront().post(TestSite.API + "/search/image", body);

    assertThat(first.ids()).startsWith("square");
    assertThat(first.json().get("results"))
        .isEqualTo(Reply.json(uploaded.asString()).get("results"));
    assertThat(first.prepared()).isEqualTo("miss");
    assertThat(again.prepared()).isEqualTo("hit");
  }

  @Test
  void badInputNamesItsField() {
    byte[] file = png(RED_CIRCLE);

    upload(shop, "no picture".getBytes(UTF_8)).then().spec(refuses("image"));
    upload(shop, Arrays.copyOf(file, MAX_BYTES + 1)).then().spec(refuses("image"));
    upload(shop, file, "crop_x", "1").then().spec(refuses("crop_y"));
    upload(shop, file, "crop_x", "0", "crop_y", "0", "crop_width", "0.4", "crop_height", "9")
        .then()
        .spec(refuses("crop_width"));
    upload(shop, file, "crop_x", "999", "crop_y", "0", "crop_width", "9", "crop_height", "9")
        .then()
        .spec(refuses("crop"));
    searchByPhoto(shop, "{}").then().spec(refuses("image_id"));
    searchByPhoto(shop, "{image_id: '1-1-1-1-1'}").then().spec(refuses("image_id"));
    searchByPhoto(shop, "{image_id: '" + UUID.randomUUID() + "'}").then().spec(refuses("image_id"));
    searchByPhoto(shop, "{image_data: 'bm8gcGljdHVyZQ=='}").then().spec(refuses("image_data"));
    searchByPhoto(shop, "{image_id: 'x', " + inline(file) + "}").then().spec(refuses("image_id"));
  }

  @Test
  void visualWeightFindsAProductByItsPictureAlone() {
    String tuned = "{tuning: {visualWeight: 1}}";

    search(shop, "triangle").then().spec(lists());
    search(shop, "triangle", tuned).then().spec(lists("triangle"));
    String id =
        shop.storefront()
            .post(TestSite.searchPath("triangle", "prepare"), json(tuned))
            .ok()
            .get("search_id")
            .asText();
    eventually(
        () ->
            search(shop, "triangle", "{tuning: {visualWeight: 1}, search_id: '" + id + "'}")
                .then()
                .spec(lists("triangle"))
                .header("X-Headstart-Prepared", "hit"));
    search(shop, "outboard motor", tuned).then().spec(lists());
    search(shop, "xqzvk", tuned).then().spec(lists());
    assertThat(shop.storefront().post(TestSite.API + "/search/product/circle", "{}").ids())
        .startsWith("disc");
  }

  @Test
  void layersOwnClientSearchesByACrop() {
    Program.assumeInstalled("node");
    assertPasses("services/tests/e2e/src/test/js/layers-photo.test.js", RED_CIRCLE, GREEN_TRIANGLE);
  }

  @Test
  void theDemoShopSearchesByPhoto() {
    Program.assumeInstalled("chromium");
    assertPasses("services/shared/web/test/browser/photo.test.js", GREEN_TRIANGLE);
  }

  private static void assertPasses(String file, Drawing... photo) {
    Map<String, String> variables =
        Map.of(
            "HEADSTART_STOREFRONT_TOKEN",
            shop.token(),
            "PHOTO",
            Base64.getEncoder().encodeToString(png(photo)));

    assertThat(Server.shared().node(variables, "--test", "--test-reporter=tap", file))
        .contains("# pass 1", "# fail 0");
  }
}
