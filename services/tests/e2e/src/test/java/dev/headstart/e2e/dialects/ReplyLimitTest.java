package dev.headstart.e2e.dialects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.e2e.harness.Reply;
import dev.headstart.e2e.harness.Server;
import dev.headstart.e2e.harness.TestSite;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Every API refuses a reply past the limit, whichever of its parameters multiply to it, and costly
 * work harms no other site.
 */
class ReplyLimitTest {
  private static final int PRODUCTS = 36;

  private static TestSite site;

  /** Products of a megabyte each, which all have the same forty tags. */
  @BeforeAll
  static void load() {
    String tags =
        IntStream.range(0, 40).mapToObj(i -> "\"t" + i + '"').collect(Collectors.joining(","));
    String rest =
        "\"title\":\"Mug\",\"tags\":[%s],\"description\":\"%s\"}\n"
            .formatted(tags, ".".repeat(1_000_000));
    site =
        Server.shared()
            .newSite(
                "{\"model\": \"none\", \"apis\": [\"frosmo\", \"bloomreach\", \"govuk\", \"elevate\"]}")
            .load(
                IntStream.range(0, PRODUCTS)
                    .mapToObj(i -> "{\"id\":\"p" + i + "\"," + rest)
                    .collect(Collectors.joining()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      422 | layers     | {"pagination": {"limit": %d}}
      422 | layers     | {"pagination": {"limit": %d}, "attributes": ["body_html"]}
      400 | frosmo     | perPage=%d&includeFields=description
      400 | bloomreach | rows=%d&fl=pid,description
      400 | elevate    | search-page?q=mug&limit=%d
      400 | elevate    | landing-page?pageReference=/ {"recommendationLists": [{"id": "a", "limit": %d}]}
      422 | govuk      | count=%d
      422 | govuk      | count=0&facet_tags=%1$d,examples:%1$d,example_scope:global,example_fields:description
      """)
  void refusesALargeReplyAndGivesASmallOne(int status, String api, String request) {
    assertThat(send(api, request.formatted(PRODUCTS)).expect(status).body())
        .contains("a reply larger than the limit of 33554432 bytes");
    assertThat(send(api, request.formatted(1)).expect(200).body().length())
        .isGreaterThan(1_000_000);
  }

  /** Each of these filters reads every description 200 times. */
  @Test
  void costlyFiltersOfOneSiteGetNoOtherSitesShopperRefused() {
    TestSite other =
        Server.shared()
            .newSite("{\"model\": \"none\"}")
            .load("{\"id\": \"a\", \"title\": \"Mug\"}");
    String body =
        IntStream.range(0, 200)
            .mapToObj(
                i ->
                    "{\"property\": \"body_html\", \"operator\": \"contains\", \"values\": [\"........%d\"]}"
                        .formatted(i))
            .collect(
                Collectors.joining(
                    ",", "{\"filter_group\": {\"conditional\": \"OR\", \"expressions\": [", "]}}"));
    List<CompletableFuture<Reply>> costly =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> site.search("mug", body), Thread::startVirtualThread))
            .limit(Runtime.getRuntime().availableProcessors())
            .toList();
    do {
      assertThat(other.search("mug").expect(200).ids()).containsExactly("a");
    } while (!costly.stream().allMatch(CompletableFuture::isDone));
    assertThat(costly).allSatisfy(search -> assertThat(search.join().status()).isIn(200, 503));
  }

  private static Reply send(String api, String request) {
    return switch (api) {
      case "layers" -> site.search("mug", request);
      case "frosmo" -> Server.shared().http().get("/search?origin=" + site.id() + "&" + request);
      case "bloomreach" -> new Bloomreach(site).get(request);
      case "elevate" -> new Elevate(site, site.id()).send(request);
      default -> Server.shared().http().get("/sites/" + site.id() + "/search.json?" + request);
    };
  }
}
