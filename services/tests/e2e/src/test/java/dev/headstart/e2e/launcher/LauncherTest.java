package dev.headstart.e2e.launcher;

import static dev.headstart.e2e.harness.Eventually.eventually;
import static dev.headstart.e2e.harness.Unchecked.unchecked;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.e2e.harness.Checkout;
import dev.headstart.e2e.harness.Http;
import dev.headstart.e2e.harness.Program;
import dev.headstart.e2e.harness.Scratch;
import dev.headstart.e2e.harness.Server;
import dev.headstart.embedded.Loopback;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** The launcher script, and the archive that it builds. */
class LauncherTest {
  private static final List<String> BASIC_TOOLS =
      List.of("bash", "dirname", "grep", "readlink", "mkdir", "ln", "rm");

  @Test
  void theArchiveRunsTheDemoWithAJdkAloneBesideAnotherServer() throws IOException {
    Server other = Server.shared();
    Path archive = Path.of(Program.run("./headstart", "package").succeeded().strip());
    Path unpacked = Scratch.folder();
    Program.run("tar", "-xzf", archive.toString(), "-C", unpacked.toString()).succeeded();
    Path home = unpacked.resolve("headstart");
    Http http = Http.onPort(Loopback.freePort());

    try (var up =
        Program.start(
            "archive",
            List.of("./headstart", "up", "--port", String.valueOf(http.url().getPort())),
            bareMachine(),
            home)) {
      up.awaitOk(http, "/q/health/ready");
      String welcome = up.output();
      assertThat(welcome)
          .startsWith("Headstart is ready at http://localhost:" + http.url().getPort());

      String token = Files.readString(home.resolve("data/admin-token")).strip();
      assertThat(welcome).contains(token);
      http.with("Authorization", "Bearer " + token).get("/admin/v1/sites/demo").expect(200);
      other.http().with("Authorization", "Bearer " + token).get("/admin/v1/sites/demo").expect(401);

      String curlPair = welcome.substring(welcome.indexOf("SEARCH_ID="), welcome.indexOf("Ctrl-C"));
      assertThat(Program.run("sh", "-ec", curlPair).succeeded())
          .contains("200 OK", "Rain Jacket")
          .containsIgnoringCase("X-Headstart-Prepared");

      List<ProcessHandle> started = up.handle().descendants().toList();
      // Lucene warns when it has to do without SIMD, so this shows that it has it.
      assertThat(up.stop().output()).as("a quiet log").isEqualTo(welcome);
      eventually(() -> assertThat(started).isNotEmpty().noneMatch(Program::isRunning));
    }
    Scratch.delete(unpacked);
  }

  @Test
  void aMissingMavenIsOneLine() throws IOException {
    Path checkout = copyOfLauncher(script -> script);

    assertOneLine(
        Program.start("launcher", List.of("./headstart", "up"), bareMachine(), checkout),
        "Get it from https://maven.apache.org");
  }

  @Test
  void aMissingJdkIsOneLine() throws IOException {
    // The machine's JDK cannot be hidden from the search, so the copy looks for a later one.
    Path checkout =
        copyOfLauncher(script -> script.replace("JAVA_VERSION=\"25", "JAVA_VERSION=\"99"));

    assertOneLine(
        Program.start("launcher", List.of("./headstart", "up"), bareMachine(), checkout),
        "needs JDK 25");
  }

  static void assertOneLine(Program program, String message) {
    assertThat(program.finish().status()).isNotZero();
    eventually(() -> assertThat(program.output()).hasLineCount(1).contains(message));
  }

  private static Path copyOfLauncher(UnaryOperator<String> change) throws IOException {
    Path checkout = Scratch.folder();
    Files.copy(Checkout.ROOT.resolve("pom.xml"), checkout.resolve("pom.xml"));
    Files.writeString(
            checkout.resolve("headstart"),
            change.apply(Files.readString(Checkout.ROOT.resolve("headstart"))))
        .toFile()
        .setExecutable(true);
    return checkout;
  }

  /** A shell and its basic tools, but no Maven, Node.js or Redis, and no model that was pulled. */
  private static Map<String, String> bareMachine() {
    Path bin = Scratch.folder();
    for (String tool : BASIC_TOOLS) {
      unchecked(
          () -> Files.createSymbolicLink(bin.resolve(tool), Program.find(tool).orElseThrow()));
    }
    return Map.of(
        "PATH",
        bin.toString(),
        "XDG_CACHE_HOME",
        Scratch.folder().toString(),
        "JAVA_HOME",
        System.getProperty("java.home"),
        "HEADSTART_JAVA_OPTS",
        "");
  }
}
