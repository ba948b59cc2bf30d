package dev.headstart.e2e.harness;

import static dev.headstart.e2e.harness.Unchecked.unchecked;

import dev.headstart.embedded.Loopback;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A running {@code headstart up}. */
public final class Server implements AutoCloseable {
  public static final String ADMIN_TOKEN = "admin-token-for-tests-only";

  /** A test must not fail, or miss in Redis, because its machine is busy. */
  public static final Map<String, String> PATIENT =
      Map.of(
          "HEADSTART_ADMIN_TOKEN",
          ADMIN_TOKEN,
          "HEADSTART_FETCH_ALLOW",
          Loopback.HOST,
          "HEADSTART_REDIS_TIMEOUT",
          "5s",
          "HEADSTART_LIMITS_SEARCH_QUEUE_WAIT",
          "60s",
          "HEADSTART_LIMITS_SEARCH_DEADLINE",
          "60s");

  private static Server shared;
  private static AssertionError sharedFailure;

  private final Path data;
  private final Http http;
  private final Program program;

  private Server(
      List<String> runner, String heap, Path data, Map<String, String> environment, boolean demo) {
    int port = Loopback.freePort();
    var command = new ArrayList<>(runner);
    command.addAll(
        Checkout.command(
            "local", heap, "up", "--port", String.valueOf(port), "--data", data.toString()));
    if (!demo) {
      command.add("--no-demo");
    }
    var variables = new HashMap<>(PATIENT);
    variables.putAll(environment);
    this.data = data;
    http = Http.onPort(port);
    program = Program.start("server", command, variables);
    program.awaitOk(http, "/q/health/ready");
  }

  /** The one server that tests share, with the demo. Make your own site, and never stop it. */
  public static synchronized Server shared() {
    if (shared == null && sharedFailure == null) {
      try {
        shared = new Server(List.of(), "2g", Scratch.folder(), Map.of(), true);
      } catch (AssertionError e) {
        sharedFailure = e;
      }
    }
    if (sharedFailure != null) {
      throw sharedFailure;
    }
    return shared;
  }

  /** A private server without the demo. It takes seconds to start, so prefer {@link #shared}. */
  public static Server start(Path data, Map<String, String> environment) {
    return new Server(List.of(), "2g", data, environment, false);
  }

  /** A private server with little room: a heap such as {@code 300m}, and its data on this disk. */
  public static Server start(SmallDisk disk, String heap, Map<String, String> environment) {
    return new Server(disk.runner(), heap, disk.folder().resolve("data"), environment, false);
  }

  /** Calls with no token. */
  public Http http() {
    return http;
  }

  /** Calls with the admin token. */
  public Http admin() {
    return http.with("Authorization", "Bearer " + ADMIN_TOKEN);
  }

  public TestSite newSite(String settings) {
    return TestSite.create(admin(), http, settings);
  }

  /** A site that exists already, such as {@code demo}, or one from before a restart. */
  public TestSite site(String id) {
    String token = admin().get("/admin/v1/sites/" + id).ok().required("storefront_token").asText();
    return new TestSite(id, token, admin(), http).on(admin(), http);
  }

  public Path data() {
    return data;
  }

  /** Kafka's bootstrap servers. */
  public String kafka() {
    return endpoint("kafka");
  }

  public Redis redis() {
    return new Redis(URI.create(endpoint("redis")));
  }

  /** The process, to read its output or to stop it with SIGTERM. */
  public Program program() {
    return program;
  }

  /**
   * Runs Node in the checkout's root, with HEADSTART_URL and HEADSTART_ADMIN_TOKEN set.
   *
   * @return the output of a run that must have succeeded
   */
  public String node(Map<String, String> environment, String... arguments) {
    var variables =
        new HashMap<>(
            Map.of("HEADSTART_URL", http.url().toString(), "HEADSTART_ADMIN_TOKEN", ADMIN_TOKEN));
    variables.putAll(environment);
    return Program.start(
            "node", Stream.concat(Stream.of("node"), Stream.of(arguments)).toList(), variables)
        .finish()
        .succeeded();
  }

  /** Kills the server with SIGKILL. */
  @Override
  public void close() {
    program.close();
  }

  private String endpoint(String name) {
    return unchecked(() -> Files.readAllLines(data.resolve("endpoints"))).stream()
        .filter(line -> line.startsWith(name + "="))
        .findFirst()
        .orElseThrow()
        .substring(name.length() + 1);
  }
}
