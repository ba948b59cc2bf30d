package dev.headstart.platform.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(OS.LINUX)
class PriorityTest {
  @ParameterizedTest
  @CsvSource({"ANSWERING, 0", "PREPARING, 5", "BULK, 10"})
  void lowersItsOwnThreadsAndNoOther(Priority priority, int added) throws Exception {
    int before = nice();
    var theirs = new FutureTask<>(PriorityTest::nice);

    priority.threads("test-").newThread(theirs).start();

    assertThat(theirs.get(10, TimeUnit.SECONDS)).isEqualTo(Math.min(19, before + added));
    assertThat(nice()).isEqualTo(before);
  }

  private static int nice() throws IOException {
    String stat = Files.readString(Path.of("/proc/thread-self/stat"));
    return Integer.parseInt(stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1)[16]);
  }
}
