package dev.headstart.e2e.dialects;

import static dev.headstart.e2e.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headstart.e2e.harness.Http;
import dev.headstart.e2e.harness.Reply;
import dev.headstart.e2e.harness.TestSite;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Follows Elevate's notifications through Kafka into reports, and into both APIs' recommendations.
 */
class ShopperEventsTest {
  private final Elevate shop =
      Elevate.create(
          """
      {"apis": ["elevate", "bloomreach"], "bloomreach": {"widgets": [
        {"id": "seen", "algorithm": "recently_viewed"}, {"id": "with", "algorithm": "bought_together"}]}}
      """,
          Elevate.CATALOGUE);
  private final Bloomreach widgets = new Bloomreach(shop.site());

  @Test
  void aResendCountsOnceAndNotifyFalseLeavesNoTrace() {
    String quiet = ticket("search-page?q=wool&notify=false&customerKey=quiet", "P4");
    shop.send("product-page?productKey=P4&notify=false&customerKey=quiet").expect(200);
    tell("add-to-cart?notify=false&customerKey=quiet", "{\"ticket\":\"" + quiet + "\"}");

    String ticket = "{\"ticket\":\"" + ticket("search-page?q=shirt", "P2") + "\"}";
    for (String name : List.of("click", "click", "add-to-cart", "add-to-cart")) {
      tell(name, ticket);
    }
    // A site's events stay in order, so once the last is counted, all are.
    shop.send("search-page?q=zzqx").expect(200);

    eventually(
        () ->
            Expectations.check(
                shop.site().admin().get(shop.site().path("/reports?days=2")),
                "no_results: 1 ; searches: 2 ; clicked: 1 ; added_to_cart: 1 ; top_queries[query=shirt].clicked: 1 ; top_queries[query=wool]: absent"));
    eventually(
        () ->
            shop.check(
                "autocomplete?q=",
                "recentSearches: [{\"q\":\"shirt\"}] ; recentlyViewed[0].key: \"P2\""));
    shop.check("autocomplete?q=&customerKey=quiet", "recentSearches: [] ; recentlyViewed: []");
  }

  @Test
  void aVisitorsListsFollowWhatTheyDoAndUndo() {
    shop.send("search-page?q=wool").expect(200);
    shop.send("search-page?q=shirt").expect(200);
    for (String key : List.of("P1", "P4", "P2")) {
      shop.send("product-page?productKey=" + key).expect(200);
    }
    tell("add-favorite", "{\"productKey\":\"P1\"}");
    tell("remove-favorite", "{\"productKey\":\"P1\"}");
    tell("add-favorite", "{\"variantKey\":\"P4-L\"}");
    tell("add-favorite", "{\"productKey\":\"P1\"}");

    eventually(() -> shop.check(list("FAVORITES", "c1"), "ids: P1 P4"));
    shop.check(list("RECENTLY_VIEWED", "c1"), "ids: P2 P4 P1");
    widgets.check(
        "/api/v2/widgets/personalized/seen?domain_key=SITE&_br_uid_2=uid%253Dc1%253Av%253D15.0",
        "ids: P2 P4 P1 ; metadata.response.personalized_results: true");

    tell("remove-recent-searches", "{\"phrases\":[\"Shirt\"]}");
    tell("remove-recently-viewed", "{\"productKeys\":[\"P4\"]}");
    eventually(() -> shop.check(list("RECENTLY_VIEWED", "c1"), "ids: P2 P1"));
    shop.check("autocomplete", "recentSearches: [{\"q\":\"wool\"}]");

    tell("remove-recent-searches", "{\"removeAll\":true}");
    tell("remove-recently-viewed", "{\"removeAll\":true}");
    eventually(() -> shop.check("autocomplete", "recentSearches: [] ; recentlyViewed: []"));
  }

  @Test
  void cartsOfSeveralVisitorsFillThePopularPersonalAndBoughtTogetherLists() {
    for (String visitor : List.of("a", "b", "c")) {
      for (String key : visitor.equals("c") ? List.of("P4") : List.of("P2", "P4")) {
        JsonNode tickets =
            shop.send("product-page?productKey=" + key + "&customerKey=" + visitor)
                .ok()
                .get("tickets");
        tell("add-to-cart?customerKey=" + visitor, "{\"ticket\":" + tickets.get(key + "-L") + "}");
      }
    }
    shop.send("product-page?productKey=P1&customerKey=d").expect(200);

    eventually(
        () ->
            shop.check(
                list("PERSONAL", "d"), "recommendationLists[0].productGroups[0].key: \"P1\""));
    eventually(() -> shop.check(list("TOP_PRODUCTS", "d"), "ids: P4 P2 P1 P3"));
    shop.check(
        "product-page?productKey=P2&notify=false {\"recommendationLists\":[{\"id\":\"r\",\"algorithm\":\"UPSELL\"}]}",
        "ids: P4");
    shop.check(
        "cart-page?cart=P4-L {\"recommendationLists\":[{\"id\":\"r\",\"algorithm\":\"CART\"}]}",
        "ids: P2");
    shop.check(
        "add-to-cart-popup?variantKey=P2-L {\"recommendationLists\":[{\"id\":\"r\"}]}",
        "ids: P4 ; recommendationLists[0].algorithm: \"ADD_TO_CART_RECS\"");
    widgets.check("search_type=bestseller&!sort", "ids: P4 P2 P1 P3");
    widgets.check("/api/v2/widgets/item/with?domain_key=SITE&item_ids=P4", "ids: P2");
    widgets.check(
        "/api/v2/widgets/personalized/mine?domain_key=SITE&_br_uid_2=uid=d:v=15.0:hc=9",
        "response.docs[0].pid: \"P1\"");
  }

  @Test
  void strangersCountAsFewVisitorsOnEveryApiAndTheShopsServerAsAll() {
    String key = "a-key-for-tests-only";
    TestSite site = shop.site();
    site.admin().patch(site.path(""), "{\"server_keys\": [\"" + key + "\"]}").ok();
    Http server = site.storefront().with("X-Headstart-Server-Key", key);
    Http relay = server.with("X-Headstart-Client-Address", "192.0.2.1");
    eventually(() -> beacon(server, "P4", 5).expect(201));
    beacon(site.storefront().with("X-Headstart-Server-Key", "guessed"), "P1", 100).expect(403);

    beacon(site.storefront(), "P1", 100).expect(201);
    beacon(relay, "P3", 100).expect(201);
    String ticket = "{\"ticket\":\"" + ticket("search-page?q=denim", "P2") + "\"}";
    for (int visitor = 0; visitor < 6; visitor++) {
      Http disguised =
          site.storefront()
              .with("X-Forwarded-For", "192.0.2." + visitor)
              .with("X-Headstart-Client-Address", "192.0.2." + visitor);
      shop.send(disguised, "notifications/add-to-cart?customerKey=e" + visitor + " " + ticket)
          .expect(204);
      widgets.get("q=linen&user_id=b" + visitor).expect(200);
    }
    beacon(server, "P4", 6).expect(201);

    eventually(() -> assertThat(convertedBy(6)).containsExactly("P4"));
    eventually(() -> assertThat(convertedBy(3)).containsExactlyInAnyOrder("P1", "P2", "P3"));
    eventually(
        () ->
            Expectations.check(
                site.storefront().get(TestSite.API + "/search/complete"),
                "matchedQueries: [{\"query_text\": \"linen\", \"num_searches\": 3}]"));
  }

  private static Reply beacon(Http from, String product, int visitors) {
    String event =
        """
        {"event_type": "add_to_cart", "timestamp": "%s", "product_id": "%s", "session_id": "%s"}""";
    return from.post(
        "/beacon",
        IntStream.range(0, visitors)
            .mapToObj(visitor -> event.formatted(Instant.now(), product, product + visitor))
            .collect(Collectors.joining(",", "{\"events\": [", "]}")));
  }

  private List<String> convertedBy(int visitors) {
    String body =
        """
        {"filter_group": {"expressions": [{"property": "conversions", "operator": "eq", "values": [%d]}]}}""";
    return shop.site()
        .storefront()
        .post(TestSite.API + "/browse/all", body.formatted(visitors))
        .ids();
  }

  private String ticket(String request, String product) {
    return Expectations.at(shop.send(request).ok(), product + ".variants[0].ticket").textValue();
  }

  private void tell(String notification, String body) {
    shop.send("notifications/" + notification + " " + body).expect(204);
  }

  private static String list(String algorithm, String visitor) {
    return "landing-page?pageReference=/&customerKey="
        + visitor
        + " {\"recommendationLists\":[{\"id\":\"r\",\"algorithm\":\""
        + algorithm
        + "\"}]}";
  }
}
