package dev.headstart.e2e.harness;

import static dev.headstart.e2e.harness.Unchecked.unchecked;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.headstart.embedded.Tether;
import dev.headstart.query.RealModels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** A child process that cannot outlive the tests. Its output is kept in {@code target/logs}. */
public final class Program implements AutoCloseable {
  private static final AtomicInteger STARTED = new AtomicInteger();

  private final Process process;
  private final Path log;

  /** How a program ended, with its standard output and error together. */
  public record Result(int status, String output) {
    /** The output of a program that must have succeeded. */
    public String succeeded() {
      assertThat(status).as("exit status, after this output:%n%s", output).isZero();
      return output;
    }
  }

  private Program(Process process, Path log) {
    this.process = process;
    this.log = log;
  }

  /** Starts in the checkout's root. Of the caller's HEADSTART_ variables, it inherits none. */
  public static Program start(String name, List<String> command, Map<String, String> environment) {
    return start(name, command, environment, Checkout.ROOT);
  }

  public static Program start(
      String name, List<String> command, Map<String, String> environment, Path folder) {
    Path logs = unchecked(() -> Files.createDirectories(Path.of("target/logs").toAbsolutePath()));
    Path log = logs.resolve(name + "-" + STARTED.incrementAndGet() + ".log");
    var builder =
        Tether.command(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().keySet().removeIf(variable -> variable.startsWith("HEADSTART_"));
    builder
        .environment()
        .putAll(
            Map.of(
                "HEADSTART_JAVA_OPTS",
                Checkout.JAVA_OPTIONS,
                "XDG_CACHE_HOME",
                RealModels.cacheHome().toString(),
                "TMPDIR",
                Scratch.folder().toString()));
    builder.environment().putAll(environment);
    return new Program(unchecked(builder::start), log);
  }

  /** Runs a command in the checkout's root, to its end. */
  public static Result run(String... command) {
    return start(Path.of(command[0]).getFileName().toString(), List.of(command), Map.of()).finish();
  }

  /**
   * Skips the test if a tool is not on the PATH. Under CI the launcher has made sure that it is.
   */
  public static void assumeInstalled(String tool) {
    assumeTrue(find(tool).isPresent(), tool + " is not installed");
  }

  /** Where a tool is on the PATH. */
  public static Optional<Path> find(String tool) {
    return Stream.of(System.getenv("PATH").split(":"))
        .map(folder -> Path.of(folder, tool))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** False also for a process that has ended but that no parent has collected, as in containers. */
  public static boolean isRunning(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }

  public String output() {
    return new String(unchecked(() -> Files.readAllBytes(log)), UTF_8);
  }

  public ProcessHandle handle() {
    return process.toHandle();
  }

  /** Waits for the end, for up to five minutes. */
  public Result finish() {
    if (!unchecked(() -> process.waitFor(5, TimeUnit.MINUTES))) {
      close();
      throw new AssertionError("The program did not end. Its output:\n" + output());
    }
    return new Result(process.exitValue(), output());
  }

  /** Sends SIGTERM and waits for the end. */
  public Result stop() {
    handle().destroy();
    return finish();
  }

  /** Waits until a URL answers 200, and fails at once if the program ends first. */
  public void awaitOk(Http server, String path) {
    try {
      Eventually.eventually(
          Eventually.LIMIT,
          () -> {
            if (!process.isAlive()) {
              throw new IllegalStateException("exit status " + process.exitValue());
            }
            assertThat(server.status(path)).isEqualTo(200);
          });
    } catch (RuntimeException e) {
      close();
      throw new AssertionError(
          path + " never answered 200. The output, also in " + log + ":\n" + output(), e);
    }
  }

  /** Sends SIGKILL and waits for the end. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
