package dev.headstart.platform.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.platform.TestSettings;
import dev.headstart.platform.observe.SearchMetrics;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The pool of a machine with two processors. */
class SearchPoolTest {
  private final SimpleMeterRegistry registry = new SimpleMeterRegistry();
  private final SearchPool pool =
      new SearchPool(
          TestSettings.platform(
              Map.of(
                  "HEADSTART_LIMITS_SEARCH_THREADS", "2",
                  "HEADSTART_LIMITS_SEARCH_QUEUE_WAIT", "5m",
                  "HEADSTART_LIMITS_SEARCH_DEADLINE", "5m")),
          new SearchMetrics(registry),
          registry);
  private final CompletableFuture<String> release = new CompletableFuture<>();

  @AfterEach
  void close() {
    release.complete("");
    pool.close();
  }

  @Test
  void aSiteFillsEveryProcessorButNotEveryThread() throws Exception {
    var running = new CountDownLatch(2);
    List<CompletableFuture<String>> stuck =
        Stream.generate(
                () ->
                    submit(
                        "stuck",
                        _ -> {
                          running.countDown();
                          return release.join();
                        }))
            .limit(8)
            .toList();
    assertThat(running.await(1, TimeUnit.MINUTES)).isTrue();

    assertThat(answer(submit("other", _ -> "found"))).isEqualTo("found");
    assertThat(registry.get("headstart.search.queued").gauge().value()).isEqualTo(6);

    release.complete("late");
    for (CompletableFuture<String> search : stuck) {
      assertThat(answer(search)).isEqualTo("late");
    }
  }

  @Test
  void costlySearchesMakeWayForOrdinaryOnesOfTheirOwnSite() throws Exception {
    var costly = List.of(endless("shop"), endless("shop"), endless("shop"));

    assertThat(answer(submit("shop", _ -> "found"))).isEqualTo("found");
    assertThat(costly).noneMatch(CompletableFuture::isDone);

    release.complete("");
    for (CompletableFuture<String> search : costly) {
      assertThat(answer(search)).isEqualTo("whole");
    }
  }

  @Test
  void aSiteHasFewCostlySearchesAndTheyShareItsProcessors() {
    var costly = new CostlySearches(2);
    costly.enter("other");
    for (int i = 0; i < CostlySearches.MOST_OF_A_SITE; i++) {
      costly.enter("shop");
    }
    assertThatThrownBy(() -> costly.enter("shop")).hasMessageContaining("16 for a site");
    assertThat(costly.restAfter("shop", 10)).isEqualTo(70);
    assertThat(costly.restAfter("other", 10)).isZero();

    costly.leave("shop");
    costly.enter("shop");
  }

  /** Works until it is released, and looks at its clock as it goes. */
  private CompletableFuture<String> endless(String site) {
    return submit(
        site,
        place -> {
          try (SearchClock clock = pool.startClock(place)) {
            while (!release.isDone()) {
              clock.check();
            }
            return "whole";
          }
        });
  }

  private CompletableFuture<String> submit(String site, Function<FairPool.Place, String> work) {
    return pool.submit(site, work).subscribeAsCompletionStage();
  }

  private static String answer(CompletableFuture<String> search) throws Exception {
    return search.get(1, TimeUnit.MINUTES);
  }
}
