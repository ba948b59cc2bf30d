package dev.headstart.local.stack;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headstart.embedded.EmbeddedRedis;
import dev.headstart.embedded.SupervisedKafka;
import dev.headstart.local.command.CommandFailure;
import dev.headstart.model.Json;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Kafka, Redis and the four services, running in and under this process. All of it stops, in order,
 * on {@link #close} or when the process is told to end. A process can start one stack.
 */
public final class Stack implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(100);
  private static final Duration REPLY_LIMIT = Duration.ofMinutes(30);

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Deque<AutoCloseable> started;
  private final URI url;
  private final AdminToken adminToken;
  private final SupervisedKafka kafka;
  private final AllServices services;

  private Stack(HttpAddress address, DataFolder folder) throws IOException, InterruptedException {
    url = address.url();
    adminToken = AdminToken.of(folder);
    started = new ArrayDeque<>(List.of(folder));
    var redis = EmbeddedRedis.start(folder.path().resolve("redis"));
    started.push(redis);
    // Until Quarkus has set up logging it keeps every record, and Kafka writes thousands.
    Logger.getLogger("").setLevel(Level.SEVERE);
    kafka = new SupervisedKafka(folder.path().resolve("kafka"));
    started.push(kafka);
    DataFolder.writeSecret(
        folder.path().resolve("endpoints"),
        "kafka=" + kafka.bootstrapServers() + "\nredis=" + redis.url() + "\n");
    services =
        new AllServices(
            Map.of(
                "quarkus.http.host", address.host().getHostAddress(),
                "quarkus.http.port", String.valueOf(address.port()),
                "headstart.kafka.bootstrap-servers", kafka.bootstrapServers(),
                "headstart.redis.url", redis.url(),
                "headstart.data-dir", folder.path().toString(),
                "headstart.admin-token", adminToken.value()));
    started.push(services);
  }

  /**
   * Returns when the services answer and have caught up. Readiness waits for {@link #open}.
   *
   * @param port 0 takes any free one
   * @throws CommandFailure if the port or the folder is taken, or a part does not start
   */
  public static Stack start(String host, int port, Path data) throws InterruptedException {
    var address = HttpAddress.check(host, port);
    DataFolder folder = DataFolder.lock(data);
    try {
      var stack = new Stack(address, folder);
      Runtime.getRuntime().addShutdownHook(new Thread(stack::close, "stack-stop"));
      stack.awaitServices();
      stack.kafka.flushLazily(stack.services.topicsThatMayBeLost());
      stack.kafka.supervise(folder::shortage);
      folder.keepReserve();
      return stack;
    } catch (IOException | RuntimeException e) {
      if (folder.shortage().isPresent()) {
        throw new CommandFailure(folder.shortage().get(), e);
      }
      throw new CommandFailure(requireNonNullElse(e.getMessage(), e.toString()), e);
    }
  }

  public URI url() {
    return url;
  }

  public AdminToken adminToken() {
    return adminToken;
  }

  /** A request to a path of this server, carrying the admin token. */
  public HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(url.resolve(path))
        .timeout(REPLY_LIMIT)
        .header("Authorization", "Bearer " + adminToken.value());
  }

  public HttpResponse<String> send(HttpRequest.Builder request)
      throws IOException, InterruptedException {
    return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  /** Lets {@code /q/health/ready} answer 200. */
  public void open() {
    services.reportReady();
  }

  /** Blocks until the services have stopped, on a signal or a fatal error. */
  public void awaitStop() throws InterruptedException {
    services.awaitEnd();
  }

  @Override
  public synchronized void close() {
    while (!started.isEmpty()) {
      try {
        started.pop().close();
      } catch (Exception e) {
        System.err.println("A part of Headstart did not stop cleanly: " + e);
      }
    }
  }

  /**
   * Has no limit of its own, since rebuilding a large catalogue's index takes as long as it takes.
   */
  private void awaitServices() throws IOException, InterruptedException {
    while (!caughtUp()) {
      if (services.endsWithin(POLL) || kafka.failed()) {
        throw new CommandFailure("Headstart stopped before it was ready.");
      }
    }
  }

  private boolean caughtUp() throws IOException, InterruptedException {
    try {
      JsonNode checks =
          Json.MAPPER.readTree(send(request("/q/health/ready")).body()).path("checks");
      return !checks.isEmpty()
          && checks
              .valueStream()
              .allMatch(
                  check ->
                      check.path("name").asText().equals(Opening.NAME)
                          || check.path("status").asText().equals("UP"));
    } catch (ConnectException notListeningYet) {
      return false;
    }
  }
}
