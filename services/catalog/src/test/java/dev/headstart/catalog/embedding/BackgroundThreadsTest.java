package dev.headstart.catalog.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class BackgroundThreadsTest {
  @Test
  void lowersItsOwnThreadsAndNoOther() throws Exception {
    int before = nice();
    var theirs = new FutureTask<>(BackgroundThreadsTest::nice);

    new BackgroundThreads("test-").newThread(theirs).start();

    assertThat(theirs.get(10, TimeUnit.SECONDS)).isEqualTo(Math.min(19, before + 10));
    assertThat(nice()).isEqualTo(before);
  }

  private static int nice() throws IOException {
    String stat = Files.readString(Path.of("/proc/thread-self/stat"));
    return Integer.parseInt(stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1)[16]);
  }
}
