package dev.headstart.e2e.topology;

import static dev.headstart.e2e.harness.Drawing.BLUE_SQUARE;
import static dev.headstart.e2e.harness.Drawing.RED_CIRCLE;
import static dev.headstart.e2e.harness.Drawing.png;
import static dev.headstart.e2e.harness.Eventually.eventually;
import static dev.headstart.e2e.harness.Specs.storefront;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.e2e.harness.Cluster;
import dev.headstart.e2e.harness.DrawingServer;
import dev.headstart.e2e.harness.Eventually;
import dev.headstart.e2e.harness.Member;
import dev.headstart.e2e.harness.Program;
import dev.headstart.e2e.harness.Reply;
import dev.headstart.e2e.harness.TestSite;
import dev.headstart.embedded.Loopback;
import dev.headstart.query.RealModels;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Search by photo through the gateway, with each service in a process of its own. */
class SeparatePhotosTest {
  private static final int LARGE_PHOTO_BYTES = 15_000_000;

  private static final String FEED =
      """
      {"id": "circle", "title": "Item 1", "image_url": "@/RED_CIRCLE"}
      {"id": "square", "title": "Item 2", "image_url": "@/BLUE_SQUARE"}
      """;

  @Test
  void aWorkerEmbedsAnUploadAndTheSearchDoesWhileKafkaIsAway() throws IOException {
    Program.assumeInstalled("nginx");
    RealModels.need("image");
    try (var cluster = new Cluster(1);
        var pictures = new DrawingServer()) {
      Member catalog = cluster.launch("catalog", Map.of("HEADSTART_FETCH_ALLOW", Loopback.HOST));
      Member prepare = cluster.launch("prepare", Map.of());
      Member worker = cluster.launch("worker", Map.of());
      Member search = cluster.launch("search", Map.of());
      List.of(catalog, prepare, worker, search).forEach(Member::awaitReady);
      try (var gateway = new Gateway(prepare, List.of(search, search))) {
        TestSite shop =
            TestSite.create(Cluster.admin(catalog), gateway.http(), "{\"image_model\": \"image\"}")
                .load(pictures.linked(FEED));
        eventually(() -> assertThat(shop.search("item").ids()).hasSize(2));

        String id = upload(shop, Arrays.copyOf(png(RED_CIRCLE), LARGE_PHOTO_BYTES));
        eventually(
            Eventually.LIMIT,
            () -> assertThat(worker.http().metric("headstart_photos_embedded_total")).isOne());
        eventually(() -> assertThat(search(shop, id).ids()).containsExactly("circle"));
        assertThat(search.http().metric("headstart_photos_embedded_total")).isZero();

        cluster.brokers().forEach(Member::kill);
        Reply withoutKafka = search(shop, upload(shop, png(BLUE_SQUARE)));
        assertThat(withoutKafka.ids()).containsExactly("square");
        assertThat(withoutKafka.prepared()).isEqualTo("miss");
      }
    }
  }

  private static String upload(TestSite shop, byte[] file) {
    return given(storefront(shop))
        .contentType("multipart/form-data")
        .multiPart("image", "blob", file)
        .post("/images/upload")
        .then()
        .statusCode(200)
        .extract()
        .path("imageId");
  }

  private static Reply search(TestSite shop, String id) {
    return shop.storefront().post(TestSite.API + "/search/image", "{\"image_id\": \"" + id + "\"}");
  }
}
