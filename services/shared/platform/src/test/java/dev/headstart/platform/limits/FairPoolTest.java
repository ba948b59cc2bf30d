package dev.headstart.platform.limits;

import static dev.headstart.platform.limits.FairQueue.Order.NEWEST_FIRST;
import static dev.headstart.platform.limits.FairQueue.Order.OLDEST_FIRST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.platform.http.Refusal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FairPoolTest {
  private final CountDownLatch held = new CountDownLatch(1);
  private final CompletableFuture<String> release = new CompletableFuture<>();
  private final List<String> ran = new CopyOnWriteArrayList<>();

  @Test
  void aFloodLosesItsOwnWorkAndOtherSitesKeepTheirTurn() throws Exception {
    try (var pool = heldPool(4, Duration.ofMinutes(1))) {
      var flood =
          IntStream.rangeClosed(1, 6)
              .mapToObj(number -> submit(pool, "flood", "f" + number))
              .toList();
      var other = submit(pool, "other", "o1");
      assertThat(pool.queued()).isEqualTo(4);
      flood.subList(3, 6).forEach(FairPoolTest::assertRefused);
      release.complete("");
      flood.get(2).get(1, TimeUnit.MINUTES);
      assertThat(other).isCompleted();
      assertThat(ran).containsExactly("f1", "o1", "f2", "f3");
    }
  }

  @Test
  void refusesWorkThatWaitedTooLong() throws Exception {
    try (var pool = new FairPool("test", 1, 1, 4, OLDEST_FIRST, Duration.ZERO, _ -> {})) {
      assertRefused(submit(pool, "site", "late"));
      assertThat(ran).isEmpty();
    }
  }

  @Test
  void outlivesWorkThatThrows() throws Exception {
    try (var pool = new FairPool("test", 1, 1, 4, OLDEST_FIRST, Duration.ofMinutes(1), _ -> {})) {
      var failed =
          pool.submit(
                  "site",
                  _ -> {
                    throw new StackOverflowError();
                  })
              .subscribeAsCompletionStage();
      assertThat(submit(pool, "site", "next").get(1, TimeUnit.MINUTES)).isTrue();
      assertThat(failed).isCompletedExceptionally();
    }
  }

  @Test
  void aFullQueueOfSingleItemsTurnsTheNewcomerAway() throws Exception {
    var queue = new FairQueue<String>(2, 2, OLDEST_FIRST);
    assertThat(Stream.of("a", "b", "c").map(site -> queue.add(site, site)))
        .containsExactly(Optional.empty(), Optional.empty(), Optional.of("c"));
    assertThat(List.of(queue.take(), queue.take())).containsExactly("a", "b");
    assertThat(queue.add("c", "again")).isEmpty();
    assertThat(queue.take()).isEqualTo("again");
  }

  @Test
  void aBacklogOfUrgentWorkIsServedFromItsNewEndAndShedFromItsOld() throws Exception {
    var queue = new FairQueue<Integer>(18, 18, NEWEST_FIRST);
    assertThat(IntStream.range(0, 20).boxed().flatMap(job -> queue.add("site", job).stream()))
        .containsExactly(0, 1);

    var taken = new ArrayList<Integer>();
    while (queue.size() > 0) {
      taken.add(queue.take());
    }
    assertThat(taken).hasSize(18).startsWith(19, 18, 2, 3).endsWith(17);
  }

  private FairPool heldPool(int capacity, Duration maxWait) throws InterruptedException {
    var pool = new FairPool("test", 1, 1, capacity, OLDEST_FIRST, maxWait, _ -> {});
    pool.submit(
            "holder",
            _ -> {
              held.countDown();
              return release.join();
            })
        .subscribe()
        .with(_ -> {});
    held.await();
    return pool;
  }

  private CompletableFuture<Boolean> submit(FairPool pool, String site, String name) {
    return pool.submit(site, _ -> ran.add(name)).subscribeAsCompletionStage();
  }

  private static void assertRefused(CompletableFuture<?> result) {
    assertThatThrownBy(() -> result.get(1, TimeUnit.MINUTES))
        .cause()
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.status()).isEqualTo(503));
  }
}
