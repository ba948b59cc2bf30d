package dev.headstart.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headstart.catalog.failure.CatalogException;
import dev.headstart.catalog.http.AdminApi;
import dev.headstart.model.Json;
import dev.headstart.platform.http.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** HTTP stops at the routes, and the failures from behind them get their statuses there. */
class HttpBoundaryTest {
  private static final Path SOURCE = Path.of("src/main/java/dev/headstart/catalog");

  /** The edge, the classes that make routes, and the wiring. */
  private static final String MAY_KNOW_HTTP =
      "(http|console)/.*|.*(Routes|Erasures|SettingList|CatalogService)\\.java";

  @Test
  void onlyRoutesKnowHttp() throws IOException {
    try (var files = Files.walk(SOURCE)) {
      assertThat(
              files
                  .filter(Files::isRegularFile)
                  .filter(file -> !SOURCE.relativize(file).toString().matches(MAY_KNOW_HTTP)))
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(file)
                      .content()
                      .doesNotContainPattern("dev\\.headstart\\.(catalog|platform)\\.http\\."));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "MALFORMED, 400, false",
    "NOT_FOUND, 404, false",
    "CONFLICT, 409, false",
    "STALE, 412, false",
    "TOO_LARGE, 413, false",
    "INVALID, 422, false",
    "INTERNAL, 500, false",
    "UNAVAILABLE, 503, true"
  })
  void aFailureKeepsItsMessageUnderItsStatus(
      CatalogException.Kind kind, int status, boolean worthRetrying) {
    Reply reply;
    try (var api = new AdminApi(AdminCall.TOKEN, List.of())) {
      reply =
          api.failed(
              new AdminCall("GET", "/admin/v1/sites", new byte[0]),
              new CatalogException(kind, "Not today."));
    }

    assertThat(reply.status()).isEqualTo(status);
    assertThat(Json.read(((Reply.Bytes) reply.body()).content(), JsonNode.class))
        .hasToString("{\"error\":\"Not today.\"}");
    assertThat(reply.headers().contains(new Reply.Header("Retry-After", "1")))
        .isEqualTo(worthRetrying);
  }
}
