package dev.headstart.platform.redis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.headstart.embedded.EmbeddedRedis;
import dev.headstart.embedded.Loopback;
import dev.headstart.embedded.Tether;
import dev.headstart.platform.LoopbackCertificate;
import dev.headstart.platform.TestSettings;
import io.quarkus.redis.runtime.client.VertxRedisClientFactory;
import io.quarkus.redis.runtime.client.config.RedisConfig;
import io.quarkus.tls.runtime.CertificateRecorder;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetServer;
import io.vertx.core.net.NetSocket;
import io.vertx.redis.client.Command;
import io.vertx.redis.client.Redis;
import io.vertx.redis.client.Request;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real Redis processes, reached through the settings that an operator gives. */
class RedisCacheTest {
  private static final Duration LIMIT = Duration.ofMinutes(1);
  @TempDir static Path folder;
  private static Vertx vertx;
  private static EmbeddedRedis redis;
  private final List<AutoCloseable> started = new ArrayList<>();

  @BeforeAll
  static void start() throws Exception {
    vertx = Vertx.vertx();
    redis = EmbeddedRedis.start(folder);
  }

  @AfterEach
  void stopWhatTheTestStarted() throws Exception {
    for (AutoCloseable one : started) {
      one.close();
    }
  }

  @AfterAll
  static void stop() {
    vertx.close();
    redis.close();
  }

  @Test
  void keepsBytesClaimsAndCountersWithAnExpiry() throws Exception {
    RedisCache cache = cache(Map.of("HEADSTART_REDIS_URL", redis.url()), LIMIT);
    awaitWorking(cache);
    assertThat(wait(cache.get("absent"))).isEmpty();
    assertThat(wait(cache.putIfAbsent("claim", new byte[0], LIMIT))).isTrue();
    assertThat(wait(cache.putIfAbsent("claim", new byte[1], LIMIT))).isFalse();
    assertThat(wait(cache.get("claim")).orElseThrow()).isEmpty();
    assertThat(
            List.of(wait(cache.increment("count", LIMIT)), wait(cache.increment("count", LIMIT))))
        .containsExactly(1L, 2L);
    assertThat(Long.parseLong(call(redis.url(), "ttl", "test.count"))).isBetween(1L, 60L);
  }

  @Test
  void aFrozenRedisIsWaitedForOnceAndUsedAgainWhenItThaws() throws Exception {
    RedisCache cache = cache(Map.of("HEADSTART_REDIS_URL", redis.url()), Duration.ofMillis(40));
    awaitWorking(cache);
    signal("-STOP");
    try {
      assertThatThrownBy(() -> wait(cache.get("key")))
          .isInstanceOf(RedisUnavailableException.class);
      // Failed before the subscription returns, and so without any wait.
      eventually(
          () ->
              assertThat(cache.get("key").subscribeAsCompletionStage()).isCompletedExceptionally());
    } finally {
      signal("-CONT");
    }
    awaitWorking(cache);
  }

  @Test
  void reconnectsAfterARestart() throws Exception {
    RedisCache cache = cache(Map.of("HEADSTART_REDIS_URL", redis.url()), LIMIT);
    awaitWorking(cache);
    redis.close();
    assertThatThrownBy(() -> wait(cache.get("key"))).isInstanceOf(RedisUnavailableException.class);
    assertThat(cache.waitingFor()).isEmpty();
    redis = redis.restart();
    awaitWorking(cache);
  }

  @Test
  void startsWithoutRedisAndConnectsWhenItAppears() throws Exception {
    int port = Loopback.freePort();
    RedisCache cache = cache(Map.of("HEADSTART_REDIS_URL", url(port)), LIMIT);
    eventually(() -> assertThat(cache.waitingFor()).isEmpty());
    assertThatThrownBy(() -> wait(cache.get("key"))).isInstanceOf(RedisUnavailableException.class);
    server("port " + port, "appendonly no");
    awaitWorking(cache);
  }

  /** As when a firewall forgets a connection: it stays open, and only new ones reach Redis. */
  @Test
  void replacesAConnectionThatStaysOpenAndSilent() throws Exception {
    int redisPort = URI.create(redis.url()).getPort();
    var accepted = new CopyOnWriteArrayList<NetSocket>();
    NetClient toRedis = vertx.createNetClient();
    NetServer relay =
        vertx
            .createNetServer()
            .connectHandler(
                caller -> {
                  accepted.add(caller.pause());
                  toRedis
                      .connect(redisPort, Loopback.HOST)
                      .onSuccess(
                          server -> {
                            server.pipeTo(caller);
                            caller.handler(server::write).resume();
                          });
                });
    started.add(relay::close);
    started.add(toRedis::close);
    int port =
        relay.listen(0, Loopback.HOST).toCompletionStage().toCompletableFuture().get().actualPort();
    RedisCache cache =
        cache(
            Map.of(
                "HEADSTART_REDIS_URL",
                redis.url().replace(":" + redisPort, ":" + port),
                // So that only the link can end the silence.
                "QUARKUS_REDIS_TCP_READ_IDLE_TIMEOUT",
                "1h"),
            LIMIT);
    awaitWorking(cache);
    assertThat(accepted).hasSize(1);

    accepted.getFirst().pause();
    assertThatThrownBy(() -> wait(cache.put("key", new byte[1], LIMIT)))
        .isInstanceOf(RedisUnavailableException.class);
    awaitWorking(cache);
    assertThat(accepted).hasSizeGreaterThan(1);
  }

  @Test
  void speaksTlsWithAPasswordAndChecksTheServer() throws Exception {
    var certificate = LoopbackCertificate.in(folder);
    int port = Loopback.freePort();
    server(
        "port 0",
        "tls-port " + port,
        "tls-cert-file " + certificate.certificate(),
        "tls-key-file " + certificate.key(),
        "tls-auth-clients no",
        "requirepass p@ss/word");
    var right =
        Map.of(
            "HEADSTART_REDIS_URL",
            "rediss://127.0.0.1:" + port,
            "HEADSTART_REDIS_PASSWORD",
            "p@ss/word",
            "HEADSTART_REDIS_CA_FILE",
            certificate.certificate().toString());
    awaitWorking(cache(right, LIMIT));
    Map.of(
            "HEADSTART_REDIS_URL",
            "rediss://localhost:" + port,
            "HEADSTART_REDIS_PASSWORD",
            "wrong",
            "HEADSTART_REDIS_CA_FILE",
            "")
        .forEach(
            (name, wrong) -> {
              var environment = new HashMap<>(right);
              environment.put(name, wrong);
              RedisCache cache = cache(environment, LIMIT);
              eventually(() -> assertThat(cache.waitingFor()).isEmpty());
              assertThatThrownBy(() -> wait(cache.get("key")), name)
                  .isInstanceOf(RedisUnavailableException.class);
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "redis://:secret%^@127.0.0.1:1",
        "redis://:secret/x@127.0.0.1:1",
        "127.0.0.1:1",
        "http://127.0.0.1:1"
      })
  void aBadUrlIsNamedAndNotQuoted(String url) {
    assertThatThrownBy(() -> cache(Map.of("HEADSTART_REDIS_URL", url), LIMIT))
        .hasMessageStartingWith("HEADSTART_REDIS_URL must")
        .hasMessageNotContaining("secret")
        .hasNoCause();
  }

  @Test
  void followsASentinelToTheNewMaster() throws Exception {
    int master = Loopback.freePort();
    int replica = Loopback.freePort();
    int sentinel = Loopback.freePort();
    Process first = server("port " + master, "repl-diskless-sync-delay 0");
    server("port " + replica, "replicaof 127.0.0.1 " + master);
    eventually(
        () ->
            assertThat(call(url(replica), "info", "replication"))
                .contains("master_link_status:up"));
    server(
        "port " + sentinel,
        "sentinel monitor shop 127.0.0.1 " + master + " 1",
        "sentinel down-after-milliseconds shop 300",
        "sentinel failover-timeout shop 2000");
    RedisCache cache =
        cache(
            Map.of(
                "HEADSTART_REDIS_URL",
                url(sentinel),
                "HEADSTART_REDIS_MODE",
                "sentinel",
                "HEADSTART_REDIS_MASTER_NAME",
                "shop"),
            LIMIT);
    awaitWorking(cache);
    eventually(
        () ->
            assertThat(call(url(sentinel), "sentinel", "replicas", "shop"))
                .contains("master-link-status: ok"));
    first.destroyForcibly().waitFor();
    awaitWorking(cache);
    assertThat(call(url(replica), "info", "replication")).contains("role:master");
  }

  @Test
  void spreadsOverACluster() throws Exception {
    var ports = new ArrayList<Integer>();
    for (int node = 0; node < 2; node++) {
      int port = clusterPort();
      ports.add(port);
      server("port " + port, "cluster-enabled yes");
      eventually(() -> call(url(port), "ping"));
      call(
          url(port),
          "cluster",
          Stream.concat(
                  Stream.of("addslots"),
                  IntStream.range(node * 8192, (node + 1) * 8192).mapToObj(Integer::toString))
              .toArray(String[]::new));
    }
    call(url(ports.get(0)), "cluster", "meet", "127.0.0.1", ports.get(1).toString());
    RedisCache cache =
        cache(
            Map.of(
                "HEADSTART_REDIS_URL",
                url(ports.get(0)) + "," + url(ports.get(1)),
                "HEADSTART_REDIS_MODE",
                "cluster"),
            LIMIT);
    awaitWorking(cache);
    for (int port : ports) {
      assertThat(Integer.parseInt(call(url(port), "dbsize"))).isPositive();
    }
  }

  private RedisCache cache(Map<String, String> environment, Duration timeout) {
    // With no container to find the provider in, its answer is handed over as a setting.
    var withHosts = new HashMap<>(environment);
    withHosts.put(
        "QUARKUS_REDIS_HOSTS",
        new RedisAddresses(TestSettings.platform(environment))
            .getHosts().stream().map(Object::toString).collect(Collectors.joining(",")));
    var config =
        TestSettings.read(RedisConfig.class, withHosts)
            .clients()
            .get(RedisConfig.DEFAULT_CLIENT_NAME);
    // The call by which Quarkus makes the client that it injects.
    Redis client =
        VertxRedisClientFactory.create(
            "test", vertx, config, new CertificateRecorder(null), _ -> Optional.empty());
    var cache = new RedisCache(vertx, client, "test.", timeout);
    started.add(cache);
    started.add(client::close);
    return cache;
  }

  private static void awaitWorking(RedisCache cache) {
    eventually(
        () -> {
          for (byte number = 0; number < 10; number++) {
            byte[] value = {number, 0, -1, '\r', '\n'};
            wait(cache.put("key" + number, value, LIMIT));
            assertThat(wait(cache.get("key" + number)).orElseThrow()).isEqualTo(value);
          }
        });
  }

  /** A free port whose cluster bus is free too: Redis takes the port 10,000 higher for that. */
  private static int clusterPort() {
    return IntStream.generate(Loopback::freePort)
        .limit(1_000)
        .filter(port -> port < 55_000 && isFree(port + 10_000))
        .findFirst()
        .orElseThrow();
  }

  private static boolean isFree(int port) {
    try (var _ = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      return true;
    } catch (IOException _) {
      return false;
    }
  }

  private Process server(String... settings) throws IOException {
    Path home = Files.createTempDirectory(folder, "server");
    Path file =
        Files.writeString(
            home.resolve("redis.conf"), "bind 127.0.0.1\n" + String.join("\n", settings) + "\n");
    var command =
        new ArrayList<>(
            List.of(
                ProcessHandle.of(redis.pid()).orElseThrow().info().command().orElseThrow(),
                file.toString()));
    if (settings[1].startsWith("sentinel")) {
      command.add("--sentinel");
    }
    Process process =
        Tether.command(command)
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(home.resolve("log").toFile())
            .start();
    started.add(() -> process.destroyForcibly().waitFor());
    return process;
  }

  private static String call(String url, String command, String... arguments) throws Exception {
    Request request = Request.cmd(Command.create(command));
    Stream.of(arguments).forEach(request::arg);
    Redis client = Redis.createClient(vertx, url);
    try {
      return client
          .send(request)
          .toCompletionStage()
          .toCompletableFuture()
          .get(1, TimeUnit.MINUTES)
          .toString();
    } finally {
      client.close();
    }
  }

  private static void signal(String signal) throws Exception {
    assertThat(
            new ProcessBuilder("/bin/sh", "-c", "kill " + signal + " " + redis.pid())
                .start()
                .waitFor())
        .isZero();
  }

  private static String url(int port) {
    return "redis://127.0.0.1:" + port;
  }

  private static <T> T wait(Uni<T> result) {
    return result.await().atMost(LIMIT);
  }

  private static void eventually(ThrowingRunnable assertions) {
    await().atMost(LIMIT).pollDelay(Duration.ZERO).ignoreExceptions().untilAsserted(assertions);
  }
}
