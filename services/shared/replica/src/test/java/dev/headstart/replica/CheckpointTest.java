package dev.headstart.replica;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckpointTest {
  private static final Instant NOW = Instant.parse("2031-05-04T09:30:00Z");
  private static final LogState LOG = keepingTombstonesFor(Duration.ofDays(10));

  private static LogState keepingTombstonesFor(Duration retention) {
    return new LogState(
        1,
        NOW,
        "cluster/topic",
        "sites",
        retention,
        1 << 20,
        Map.of(0, new LogState.End(100, 100)),
        LogState.End.EMPTY);
  }

  @Test
  void aNegativeRetentionKeepsTombstonesForEver() {
    var saved = new Checkpoint("cluster/topic", 0, NOW.minus(Duration.ofDays(1000)));
    assertThat(saved.obstacle(keepingTombstonesFor(Duration.ofMillis(-1)), 0)).isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      at the end            | cluster/topic | 100 | PT0S  |
      within the retention  | cluster/topic | 0   | P9D   |
      near the retention    | cluster/topic | 0   | P9DT1S| STALE
      another cluster       | other/topic   | 0   | PT0S  | FOREIGN
      another topic         | cluster/other | 0   | PT0S  | FOREIGN
      past a shortened log  | cluster/topic | 101 | PT0S  | FOREIGN
      """)
  void saysWhetherItIsSafeToResume(
      String why, String origin, long offset, Duration age, RebuildCause cause) {
    Checkpoint saved =
        Checkpoint.of(new Checkpoint(origin, offset, NOW.minus(age)).data()).orElseThrow();
    assertThat(saved.obstacle(LOG, 0)).isEqualTo(Optional.ofNullable(cause));
  }
}
