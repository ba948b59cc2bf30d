package dev.headstart.e2e.frosmo;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headstart.e2e.harness.Reply;
import dev.headstart.e2e.harness.Server;
import dev.headstart.e2e.harness.TestSite;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The six products that the Frosmo tests search, and the shoppers who gave them their counts. */
record FrosmoShop(TestSite site) {
  private static final String PRODUCTS =
      """
      {"id":"p1","title":"Trail Boots","vendor":"Norvik","price":120,"categories":["Boots","Outdoor"],"product_type":"shoes","attributes":{"color":"brown","stocked":true,"cost":61,"launch":"2031-05-04"}}
      {"id":"p2","title":"Rain Boots","vendor":"Norvik Kids","price":45.5,"categories":["Rain Boots","Kids"],"product_type":"shoes","attributes":{"color":"yellow","stocked":true,"supplier":"Acme"}}
      {"id":"p3","title":"City Sneakers","vendor":"Oak, Ash & Co","price":80,"categories":["Sneakers"],"product_type":"shoes","attributes":{"color":"white","stocked":false}}
      {"id":"p4","title":"Wool Socks","vendor":"Blue Fjord","price":12,"categories":["Socks","Outdoor"],"product_type":"accessory","attributes":{"stocked":true},"private_attributes":{"bin":"B4"}}
      {"id":"p5","title":"Leather Boots","vendor":"Blue Fjord","price":120,"categories":["Boots"],"product_type":"shoes","attributes":{"color":"brown","stocked":false}}
      {"id":"p6","title":"Gift Card","product_type":"voucher","attributes":{"stocked":true}}
      {"id":"p7","title":"Secret Boots","hidden":true,"price":1,"attributes":{"embargo":"june"}}
      {"id":"a1","title":"Caring for boots","content_type":"article"}
      """;
  private static final String SERVER_KEY = "a-key-for-tests-only";
  private static final String BOOST =
      """
      {"filter":{"conditional":"AND","expressions":[{"property":"id","operator":"eq","values":["%s"]}]},"weight":%d}""";

  /** {@code more} is further settings, each after a comma. */
  static FrosmoShop open(String more) {
    String settings =
        """
        {"apis":["frosmo"],"server_keys":["%s"],"private_attributes":["supplier"],"rules":[{"id":"boosts","boost":[%s,%s]}]%s}""";
    return new FrosmoShop(
        Server.shared()
            .newSite(
                settings.formatted(
                    SERVER_KEY, BOOST.formatted("p2", 5), BOOST.formatted("p5", 2), more))
            .load(PRODUCTS));
  }

  /** Sends the text byte for byte. One that starts with a question mark is the whole query. */
  Reply search(String query) {
    return Server.shared()
        .http()
        .raw(
            "GET",
            "/search" + (query.startsWith("?") ? query : "?origin=" + site.id() + "&" + query),
            "");
  }

  String ids(String query) {
    return search(query)
        .expect(200)
        .json()
        .required("ids")
        .valueStream()
        .map(JsonNode::textValue)
        .collect(Collectors.joining(" "));
  }

  /**
   * Sends one beacon event from each of {@code visitors} visitors, named {@code prefix} and a
   * number. The shop's server sends them, because a stranger counts as three visitors at most.
   */
  void send(String type, String product, String prefix, int visitors) {
    List<String> events =
        IntStream.range(0, visitors)
            .mapToObj(
                visitor ->
                    """
        {"event_id":"%s","event_type":"%s","timestamp":"%s","session_id":"%s%d","product_id":"%s","position":1}"""
                        .formatted(
                            UUID.randomUUID(), type, Instant.now(), prefix, visitor, product))
            .toList();
    for (int from = 0; from < visitors; from += 100) {
      site.storefront()
          .with("X-Headstart-Server-Key", SERVER_KEY)
          .post(
              TestSite.API + "/beacon",
              "{\"events\":" + events.subList(from, Math.min(visitors, from + 100)) + "}")
          .expect(201);
    }
  }
}
