package dev.headstart.e2e.harness;

import static dev.headstart.e2e.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A tmpfs in a mount namespace of its own. Only programs that {@link #runner} starts see it, and it
 * goes with the last of them, however the tests end.
 */
public final class SmallDisk implements AutoCloseable {
  private static final String MOUNT =
      "mount -t tmpfs -o size=$0m tmpfs \"$1\" && echo mounted && exec sleep infinity";

  private final Path folder = Scratch.folder();
  private final Program holder;

  /** Skips the test where the system allows no user namespaces. */
  public SmallDisk(int megabytes) {
    Program.assumeInstalled("unshare");
    assumeTrue(Program.run("unshare", "-Urm", "true").status() == 0, "no user namespaces");
    holder =
        Program.start(
            "disk",
            List.of("unshare", "-Urm", "sh", "-c", MOUNT, "" + megabytes, folder.toString()),
            Map.of());
    eventually(() -> assertThat(holder.output()).contains("mounted"));
  }

  Path folder() {
    return folder;
  }

  /** The words to put before a command that is to see the disk. */
  List<String> runner() {
    return List.of(
        "nsenter", "-t", "" + holder.handle().pid(), "-U", "-m", "--preserve-credentials");
  }

  /** Takes the last free byte, as another program would. */
  public void fill() {
    assertThat(
            run("dd", "if=/dev/zero", "of=" + filler(), "bs=64k", "oflag=append", "conv=notrunc")
                .output())
        .contains("No space left");
  }

  /** Gives back what {@link #fill} took. */
  public void free() {
    run("rm", "-f", filler().toString()).succeeded();
  }

  private Path filler() {
    return folder.resolve("filler");
  }

  private Program.Result run(String... command) {
    return Program.start(
            command[0],
            Stream.concat(runner().stream(), Stream.of(command)).toList(),
            Map.of("LC_ALL", "C"))
        .finish();
  }

  @Override
  public void close() {
    holder.close();
  }
}
