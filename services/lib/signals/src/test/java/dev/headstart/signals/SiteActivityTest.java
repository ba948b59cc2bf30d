package dev.headstart.signals;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.model.signal.ShopperEvent.Type;
import dev.headstart.model.signal.ShopperEventBuilder;
import dev.headstart.model.signal.Signal;
import dev.headstart.model.signal.Signal.Kind;
import dev.headstart.model.signal.Trends;
import dev.headstart.model.signal.Trends.Activity;
import dev.headstart.model.signal.Visitor;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SiteActivityTest {
  private static final Instant NOW = Instant.parse("2031-05-20T12:00:00Z");
  private static final LocalDate TODAY = LocalDate.parse("2031-05-20");

  private SiteActivity activity = new SiteActivity(10_000);
  private int events;

  @Test
  void oneVisitorCountsOnceAndMakesNothingPopular() {
    for (int i = 0; i < 50; i++) {
      add(event(Type.VIEW, "ann").productId("lamp"));
      add(event(Type.ADD_TO_CART, "ann").productId("lamp"));
    }
    assertThat(activity("lamp")).isEqualTo(new Activity(1, 1, List.of()));
    assertThat(activity("lamp").popularity()).isZero();

    add(event(Type.CLICK, "bo").productId("lamp"));
    assertThat(activity("lamp").views()).isEqualTo(2);
    assertThat(activity("lamp").popularity()).isPositive();
  }

  @Test
  void oneClientAddsThreeVisitorsToEachCount() {
    for (int i = 0; i < 600; i++) {
      String client = i < 2 ? "home " + i : "stranger";
      add(event(Type.VIEW, "v" + i).client(client).productId("lamp"));
      add(event(Type.ADD_TO_CART, "v" + i).client(client).productId("lamp"));
      add(event(Type.ADD_TO_CART, "v" + i).client(client).productId(i < 2 ? "bulb" : "r" + i % 50));
      add(event(Type.SEARCH, "v" + i).client(client).query("lamp").results(1));
    }

    assertThat(activity("lamp")).isEqualTo(new Activity(5, 5, List.of("bulb")));
    assertThat(activity.signal(Signal.Key.QUERIES))
        .isEqualTo(new Signal.Queries(List.of(new Trends.PopularQuery("lamp", 5))));
    assertThat(signal(Kind.VISITOR, "v599")).as("the visitor's own history").isNotNull();

    IntStream.range(2, 599).forEach(i -> add(event(Type.ERASE, "v" + i)));
    assertThat(activity("lamp")).isEqualTo(new Activity(3, 3, List.of("bulb")));
  }

  @Test
  void aClientThatFillsTheMemoryPushesOutOnlyItsOwnVisitors() {
    activity = new SiteActivity(800);
    for (int i = 0; i < 1000; i++) {
      boolean real = i % 50 == 0;
      add(
          event(Type.VIEW, "v" + i)
              .client(real ? "home " + i : "stranger")
              .productId(real ? "lamp" : "rug"));
    }

    assertThat(activity("lamp").views()).isEqualTo(20);
    assertThat(signal(Kind.VISITOR, "v1")).isNull();
  }

  @Test
  void feedbackCountsOnceAndOnlyOnASearchThatWasMade() {
    add(
        event(Type.SEARCH, null)
            .query("lamp")
            .results(1)
            .attribution("shown")
            .searchId("prepared"));
    for (String id : List.of("shown", "prepared", "prepared", "invented")) {
      add(event(Type.FEEDBACK, null).searchId(id).attribution(id).rating("negative").text(id));
    }

    assertThat(report().negativeRatings()).isEqualTo(2);
    assertThat(report().feedback())
        .allMatch(comment -> "lamp".equals(comment.query()))
        .extracting(Signal.Comment::text)
        .containsOnly("shown", "prepared");
  }

  @Test
  void aReplayedEventCountsOnce() {
    var search = event(Type.SEARCH, "ann").query("lamp").results(3);
    var cart = event(Type.ADD_TO_CART, "ann").productId("lamp");
    Stream.of(search, cart, search, cart).forEach(this::add);
    assertThat(report().searches()).isEqualTo(1);
    assertThat(report().addedToCart()).isEqualTo(1);
  }

  @Test
  void countsCoverThirtyDays() {
    add(event(Type.VIEW, "ann").productId("lamp").at(NOW.minus(Duration.ofDays(31))));
    add(event(Type.VIEW, "bo").productId("lamp").at(NOW.minus(Duration.ofDays(29))));
    add(event(Type.VIEW, "cy").productId("lamp"));
    add(event(Type.SEARCH, "cy").query("lamp").results(1));
    assertThat(activity("lamp").views()).isEqualTo(2);

    activity.expire(NOW.plus(Duration.ofDays(2)));
    assertThat(activity("lamp").views()).isEqualTo(1);
    assertThat(signal(Kind.VISITOR, "bo")).isNull();

    activity.expire(NOW.plus(Duration.ofDays(30)));
    assertThat(signal(Kind.PRODUCT, "lamp")).isNull();
    assertThat(signal(Kind.DAY, TODAY.toString())).isNull();
  }

  @Test
  void aQueryIsPopularOnceThreeVisitorsFoundSomethingWithIt() {
    for (String visitor : List.of("ann", "ann", "bo")) {
      add(event(Type.SEARCH, visitor).query("Desk  Lamp").results(2));
    }
    List.of("ann", "bo", "cy")
        .forEach(visitor -> add(event(Type.SEARCH, visitor).query("unicorn").results(0)));
    assertThat(activity.signal(Signal.Key.QUERIES)).isNull();

    add(event(Type.SEARCH, "cy").query("desk lamp").results(2));
    assertThat(activity.signal(Signal.Key.QUERIES))
        .isEqualTo(new Signal.Queries(List.of(new Trends.PopularQuery("desk lamp", 3))));
  }

  @Test
  void productsAreBoughtTogetherOnceTwoVisitorsCartedBothInADay() {
    for (String visitor : List.of("ann", "bo")) {
      add(event(Type.ADD_TO_CART, visitor).productId("rug").at(NOW.minus(Duration.ofDays(5))));
      add(event(Type.ADD_TO_CART, visitor).productId("lamp"));
      add(event(Type.ADD_TO_CART, visitor).productId("bulb"));
    }
    add(event(Type.ADD_TO_CART, "ann").productId("rake"));
    assertThat(activity("lamp").boughtWith()).containsExactly("bulb");
  }

  @Test
  void erasingAVisitorTakesBackAllThatTheVisitorAdded() {
    add(event(Type.VIEW, "bo").productId("lamp"));
    add(event(Type.VIEW, "ann").productId("lamp"));
    add(event(Type.ADD_TO_CART, "ann").productId("bulb"));
    add(event(Type.FEEDBACK, "ann").rating("negative").text("I live at 4 Elm Row"));
    assertThat(report().feedback()).hasSize(1);

    add(event(Type.ERASE, "ann"));
    assertThat(signal(Kind.VISITOR, "ann")).isNull();
    assertThat(signal(Kind.PRODUCT, "bulb")).isNull();
    assertThat(activity("lamp").views()).isEqualTo(1);
    assertThat(report().feedback()).isEmpty();
  }

  @Test
  void aVisitorCanForgetRecentItemsAndKeepFavourites() {
    add(event(Type.VIEW, "ann").productId("lamp"));
    add(event(Type.VIEW, "ann").productId("rug"));
    add(event(Type.SEARCH, "ann").query("lamp").results(1));
    add(event(Type.ADD_FAVORITE, "ann").productId("rug"));
    add(event(Type.FORGET_VIEW, "ann").productId("lamp"));
    add(event(Type.FORGET_SEARCH, "ann"));
    assertThat(signal(Kind.VISITOR, "ann"))
        .isEqualTo(
            new Signal.OfVisitor(
                new Visitor(
                    Map.of("lamp", 1.0, "rug", 3.0), List.of(), List.of("rug"), List.of("rug"))));
  }

  @Test
  void reportsCreditOneClickToItsSearch() {
    add(event(Type.SEARCH, null).query("lamp").results(4).attribution("a").prepared(true));
    add(event(Type.SEARCH, "ann").query("Lamp").results(4).attribution("b"));
    add(event(Type.SEARCH, "bo").query("lamp").results(4).attribution("c"));
    add(event(Type.SEARCH, null).query("unicorn").results(0).attribution("d"));
    add(event(Type.CLICK, "cy").productId("p1").attribution("a"));
    add(event(Type.CLICK, "cy").productId("p2").attribution("a"));
    add(event(Type.CLICK, "ann").productId("p1").query("lamp"));

    Report report = report();
    assertThat(report.days())
        .containsExactly(
            new Report.Daily(TODAY.minusDays(1), 0, 0, 0, 0), new Report.Daily(TODAY, 4, 1, 2, 1));
    assertThat(report.clickThroughRate()).isEqualTo(0.5);
    assertThat(report.preparedHitRate()).isEqualTo(0.25);
    assertThat(report.topQueries().getFirst())
        .isEqualTo(new Report.Query("lamp", 3, 0, 2, 2.0 / 3));
    assertThat(report.noResultQueries()).extracting(Report.Query::query).containsExactly("unicorn");
  }

  @Test
  void theVisitorsSeenLongestAgoMakeRoom() {
    activity = new SiteActivity(80);
    for (int i = 0; i < 100; i++) {
      add(event(Type.VIEW, "v" + i).productId("lamp"));
    }
    assertThat(activity("lamp").views()).isEqualTo(10);
    assertThat(signal(Kind.VISITOR, "v89")).isNull();
    assertThat(signal(Kind.VISITOR, "v90")).isNotNull();
  }

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {1, 2, 3})
  void everyChangeOfASignalIsAnnounced(long seed) {
    var random = new Random(seed);
    var published = new HashMap<Signal.Key, Signal>();
    var everAnnounced = new HashSet<Signal.Key>();
    activity = new SiteActivity(200);
    for (int step = 0; step < 1500; step++) {
      Type type = Type.values()[random.nextInt(Type.values().length)];
      if (random.nextInt(50) == 0) {
        activity.expire(NOW.plus(Duration.ofDays(random.nextInt(30))));
      } else {
        add(
            event(
                    type == Type.ERASE && random.nextBoolean() ? Type.ADD_TO_CART : type,
                    "v" + random.nextInt(12))
                .client(random.nextInt(4) == 0 ? null : "c" + random.nextInt(2))
                .productId("p" + random.nextInt(5))
                .query("q" + random.nextInt(4))
                .results(random.nextInt(3))
                .text("hm")
                .at(NOW.minus(Duration.ofHours(random.nextInt(72)))));
      }
      everAnnounced.addAll(activity.changed());
      activity.changed().forEach(key -> published.put(key, activity.signal(key)));
      activity.changed().clear();
      everAnnounced.forEach(
          key -> assertThat(published.get(key)).as("%s", key).isEqualTo(activity.signal(key)));
    }
    assertThat(everAnnounced).extracting(Signal.Key::kind).contains(Kind.values());
  }

  private ShopperEventBuilder event(Type type, String visitor) {
    return ShopperEventBuilder.builder()
        .id("e" + events++)
        .site("shop")
        .type(type)
        .at(NOW)
        .visitorId(visitor);
  }

  private void add(ShopperEventBuilder event) {
    activity.add(event.build(), NOW);
  }

  private Signal signal(Kind kind, String name) {
    return activity.signal(new Signal.Key(kind, name));
  }

  private Activity activity(String productId) {
    return ((Signal.OfProduct) signal(Kind.PRODUCT, productId)).activity();
  }

  private Report report() {
    return Report.of(
        List.of((Signal.Day) signal(Kind.DAY, TODAY.toString())), TODAY.minusDays(1), TODAY);
  }
}
