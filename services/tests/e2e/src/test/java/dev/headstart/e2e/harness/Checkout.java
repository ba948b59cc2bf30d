package dev.headstart.e2e.harness;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Where the built product is, and how to run it. */
public final class Checkout {
  /** Tests run in their module's folder. */
  public static final Path ROOT = Path.of("../../..").toAbsolutePath().normalize();

  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** These processes live for seconds, so the optimising compiler would cost more than it saves. */
  public static final String JAVA_OPTIONS =
      System.getenv()
          .getOrDefault("HEADSTART_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");

  private Checkout() {}

  /**
   * The command that runs one of the built applications, such as {@code local} or {@code search}.
   */
  public static List<String> command(String application, String heap, String... arguments) {
    return command(ROOT, application, heap, arguments);
  }

  /** The same in another checkout. */
  static List<String> command(Path root, String application, String heap, String... arguments) {
    var command =
        new ArrayList<>(List.of(JAVA, "@" + root.resolve("services/jvm.options"), "-Xmx" + heap));
    command.addAll(List.of(JAVA_OPTIONS.split(" +")));
    command.addAll(
        List.of(
            "-jar",
            root.resolve("services/" + application + "/target/quarkus-app/quarkus-run.jar")
                .toString()));
    command.addAll(List.of(arguments));
    return command;
  }

  /** Runs {@code headstart ARGUMENTS} to its end. */
  public static Program.Result headstart(Map<String, String> environment, String... arguments) {
    return Program.start("headstart", command("local", "2g", arguments), environment).finish();
  }
}
