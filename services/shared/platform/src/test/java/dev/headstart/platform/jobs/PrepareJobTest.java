package dev.headstart.platform.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.platform.SearchId;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrepareJobTest {
  private static final String ID = "01JFB3W8Q5T7X2M9KD4R6HZC0A";

  @Test
  void keepsItsStoredForm() {
    var job =
        new PrepareJob(
            SearchId.parse(ID.toLowerCase(Locale.ROOT)).orElseThrow(),
            "shop",
            7,
            "3/4 \"é\"",
            true,
            PrepareJob.Task.QUERY);
    assertThat(job.encode())
        .asString(UTF_8)
        .isEqualTo(
            """
        {"version":1,"id":"%s","site":"shop","revision":7,"query":"3/4 \\"é\\"","as_typed":true}"""
                .formatted(ID));
    assertThat(PrepareJob.decode(job.encode())).contains(job);
  }

  @Test
  void aVisualQueryKeepsTheFirstVersion() {
    var job = new PrepareJob(SearchId.mint(), "shop", 7, "q", false, PrepareJob.Task.VISUAL_QUERY);

    assertThat(job.encode()).asString(UTF_8).startsWith("{\"version\":1,");
    assertThat(PrepareJob.decode(job.encode())).contains(job);
  }

  @Test
  void aPhotosJobIsOfAVersionThatEarlierWorkersPassOver() {
    var job = new PrepareJob(SearchId.mintAsUuid(), "shop", 7, "", false, PrepareJob.Task.PHOTO);

    assertThat(job.encode()).asString(UTF_8).startsWith("{\"version\":2,");
    assertThat(PrepareJob.decode(job.encode())).contains(job);
    assertThat(job.id().ulid().toUuid().version()).isEqualTo(4);
    assertThat(job.id().age().abs()).isLessThan(SearchId.LIFETIME);
  }

  @ParameterizedTest
  @NullSource
  @ValueSource(
      strings = {
        "",
        "null",
        "[]",
        "{}",
        "{\"version\":1",
        "{\"version\":1,\"id\":\"x\",\"site\":\"s\",\"query\":\"q\"}",
        "{\"version\":2,\"id\":\"" + ID + "\",\"site\":\"s\",\"query\":\"q\"}",
        "{\"version\":1,\"id\":\"" + ID + "\",\"site\":\"s\"}"
      })
  void readsNothingElse(String value) {
    assertThat(PrepareJob.decode(value == null ? null : value.getBytes(UTF_8))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "01JFB3W8Q5T7X2M9KD4R6HZC0",
        "81JFB3W8Q5T7X2M9KD4R6HZC0A",
        "01JFB3W8Q5T7X2M9KD4R6HZC0U",
        "01JFB3W8Q5T7X2M9KD4R6HZC0中"
      })
  void aSearchIdIsAUlid(String text) {
    assertThat(SearchId.parse(text)).isEmpty();
  }

  @Test
  void aSearchIdTellsWhetherItHasExpired() {
    assertThat(SearchId.mint().expired()).isFalse();
    assertThat(SearchId.parse(ID).orElseThrow().expired()).isTrue();
  }
}
