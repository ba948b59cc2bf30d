package dev.headstart.platform.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.model.signal.SearchCounts;
import dev.headstart.model.signal.ShopperEvent;
import dev.headstart.model.signal.Signal;
import dev.headstart.model.signal.Trends;
import dev.headstart.model.signal.Visitor;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Records in format 1, which every later version must read. Never change their text. */
class StoredEventsTest {
  private static final Instant NOON = Instant.parse("2026-05-01T12:00:00Z");

  @Test
  void aVisitorKeepsTheirPseudonym() {
    assertThat(EventRecord.pseudonym("pottery", "visitor-1")).isEqualTo("BI8rGzyVnrhcy0x-KGGpBg");
  }

  @Test
  void anEventOpensWhole() {
    byte[] stored =
        formatOne(
            """
            {"id":"e1","site":"pottery","type":"add_to_cart","at":"2026-05-01T12:00:00Z",
             "visitor_id":"v1","product_id":"mug","query":"mugs","attribution":"s1","position":2,
             "results":9,"prepared":true,"rating":"positive","text":"Good"}""");

    assertThat(EventRecord.decode(stored))
        .isEqualTo(
            new ShopperEvent(
                "e1",
                "pottery",
                ShopperEvent.Type.ADD_TO_CART,
                NOON,
                "v1",
                "mug",
                "mugs",
                "s1",
                2,
                9,
                true,
                "positive",
                "Good",
                null,
                null));
  }

  @Test
  void aDayOpensWhole() {
    byte[] stored =
        formatOne(
            """
            {"date":"2026-05-01",
             "counts":{"searches":4,"no_results":1,"clicked":2,"prepared_hits":3},
             "queries":{"mugs":{"searches":4,"no_results":1,"clicked":2,"prepared_hits":3}},
             "added_to_cart":5,"positive_ratings":6,"negative_ratings":7,
             "comments":[{"at":"2026-05-01T12:00:00Z","query":"mugs","product_id":"mug",
                          "rating":"positive","text":"Good"}]}""");
    var counts = new SearchCounts(4, 1, 2, 3);
    var comment = new Signal.Comment(NOON, "mugs", "mug", "positive", "Good");
    var day =
        new Signal.Day(
            LocalDate.of(2026, 5, 1), counts, Map.of("mugs", counts), 5, 6, 7, List.of(comment));

    assertThat(SignalRecord.decode("pottery/DAY/2026-05-01", stored))
        .isEqualTo(new SignalRecord("pottery", new Signal.Key(Signal.Kind.DAY, "2026-05-01"), day));
  }

  @Test
  void theOtherSignalsOpenWhole() {
    assertThat(
            signal(
                "PRODUCT/a/b",
                "{\"activity\":{\"views\":3,\"conversions\":2,\"bought_with\":[\"jug\"]}}"))
        .isEqualTo(new Signal.OfProduct(new Trends.Activity(3, 2, List.of("jug"))));
    assertThat(signal("QUERIES/", "{\"queries\":[{\"text\":\"mugs\",\"visitors\":3}]}"))
        .isEqualTo(new Signal.Queries(List.of(new Trends.PopularQuery("mugs", 3))));
    assertThat(
            signal(
                "VISITOR/v1",
                """
        {"visitor":{"interest":{"mug":3.0},"recent_searches":["mugs"],
                    "recent_products":["mug"],"favorites":["jug"]}}"""))
        .isEqualTo(
            new Signal.OfVisitor(
                new Visitor(Map.of("mug", 3.0), List.of("mugs"), List.of("mug"), List.of("jug"))));
  }

  private static Signal signal(String key, String json) {
    return SignalRecord.decode("pottery/" + key, formatOne(json)).signal();
  }

  private static byte[] formatOne(String json) {
    return ("\1" + json).getBytes(UTF_8);
  }
}
