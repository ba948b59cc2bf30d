package dev.headstart.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.catalog.http.AdminApi;
import dev.headstart.catalog.http.AdminRoute;
import dev.headstart.platform.http.Reply;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AdminThreadsTest {
  @Test
  void aSiteWhoseCallsHangLeavesThreadsForOtherSites() throws Exception {
    var release = new CountDownLatch(1);
    AdminRoute route =
        AdminRoute.of(
            "GET",
            "/sites/{site}",
            request -> {
              if (request.site().equals("stuck")) {
                release.await();
              }
              return Reply.empty(204);
            });
    try (var api = new AdminApi(AdminCall.TOKEN, List.of(route))) {
      var stuck = Stream.generate(() -> get(api, "stuck")).limit(200).toList();

      assertThat(get(api, "other").get(20, TimeUnit.SECONDS).status()).isEqualTo(204);
      assertThat(stuck).noneMatch(CompletableFuture::isDone);
      release.countDown();
    }
  }

  private static CompletableFuture<Reply> get(AdminApi api, String site) {
    return api.handle(new AdminCall("GET", "/admin/v1/sites/" + site, new byte[0]))
        .subscribeAsCompletionStage();
  }
}
