package dev.headstart.catalog.pictures;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.catalog.pictures.PictureBacklog.Batch;
import dev.headstart.catalog.pictures.PictureBacklog.Stage;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class PictureBacklogTest {
  private final PictureBacklog backlog = new PictureBacklog();

  @Test
  void aLaterProductsFirstPictureGoesBeforeFurtherOnes() {
    backlog.add(Stage.FURTHER, List.of("mug"));
    backlog.add(Stage.FIRST, List.of("jug", "bowl", "jug"));

    assertThat(backlog.take()).contains(new Batch(Stage.FIRST, List.of("jug", "bowl")));
    assertThat(backlog.take()).contains(new Batch(Stage.FURTHER, List.of("mug")));
    assertThat(backlog.take()).isEmpty();
  }

  @Test
  void aDeadLinkRestsLongerEachTimeUpToADayAndIsForgottenOnceNobodyWantsIt() {
    Instant now = Instant.EPOCH;
    for (int minutes : new int[] {1, 10, 60, 360, 1440, 1440}) {
      backlog.failed("dead", "404", now);
      assertThat(backlog.postpones("dead", "mug")).isTrue();
      backlog.forgetRetried();
      now = now.plus(Duration.ofMinutes(minutes));

      backlog.retryDue(now.minusSeconds(1));
      assertThat(backlog.take()).isEmpty();
      assertThat(backlog.failure("dead")).contains("404");

      backlog.retryDue(now);
      assertThat(backlog.take()).contains(new Batch(Stage.REUSE, List.of("mug")));
      assertThat(backlog.postpones("dead", "mug")).isFalse();
    }

    backlog.forgetRetried();
    backlog.failed("dead", "404", now);
    backlog.retryDue(now.plus(Duration.ofMinutes(1)));
    assertThat(backlog.failure("dead")).isEmpty();
  }
}
