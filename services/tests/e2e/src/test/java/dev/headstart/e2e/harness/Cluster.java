package dev.headstart.e2e.harness;

import static dev.headstart.e2e.harness.Eventually.eventually;
import static dev.headstart.e2e.harness.Unchecked.unchecked;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.embedded.EmbeddedKafka.Node;
import dev.headstart.embedded.EmbeddedRedis;
import dev.headstart.embedded.Loopback;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.Uuid;

/** Kafka brokers, a Redis, and whichever services a test launches, each a process of its own. */
public final class Cluster implements AutoCloseable {
  private final List<Member> brokers = new ArrayList<>();
  private final List<Member> services = new ArrayList<>();
  private final List<KafkaLink> links = List.of(new KafkaLink(), new KafkaLink());
  private final String kafka;
  private EmbeddedRedis redis = unchecked(() -> EmbeddedRedis.start(Scratch.folder()));

  /** Returns when Kafka and Redis take requests. */
  public Cluster(int brokerCount) {
    List<Node> nodes = IntStream.range(0, brokerCount).mapToObj(Node::onFreePorts).toList();
    kafka = nodes.stream().map(Node::address).collect(Collectors.joining(","));
    String clusterId = Uuid.randomUuid().toString();
    for (Node node : nodes) {
      Path data = Scratch.folder();
      var command = new ArrayList<>(List.of(Checkout.JAVA, "-Xmx512m"));
      command.addAll(List.of(Checkout.JAVA_OPTIONS.split(" +")));
      listeners(node)
          .forEach((name, value) -> command.add("-D" + BrokerMain.SETTING + name + "=" + value));
      command.addAll(
          List.of(
              "-cp",
              System.getProperty("java.class.path"),
              BrokerMain.class.getName(),
              data.toString(),
              clusterId,
              String.valueOf(node.id())));
      nodes.forEach(
          each ->
              command.addAll(
                  List.of(String.valueOf(each.port()), String.valueOf(each.controllerPort()))));
      brokers.add(new Member("broker", command, Map.of(), node.port(), data));
    }
    startBrokers();
  }

  /** A broker's own two listeners, and one for each link. */
  private Map<String, String> listeners(Node node) {
    String host = "://" + Loopback.HOST + ":";
    String advertised = "PLAINTEXT://" + node.address();
    String bound = advertised + ",CONTROLLER" + host + node.controllerPort();
    String protocols = "PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT";
    for (KafkaLink link : links) {
      String name = ",LINK" + links.indexOf(link);
      int port = Loopback.freePort();
      bound += name + host + port;
      advertised += name + "://" + link.add(port);
      protocols += name + ":PLAINTEXT";
    }
    return Map.of(
        "listeners",
        bound,
        "advertised.listeners",
        advertised,
        "listener.security.protocol.map",
        protocols);
  }

  /** Two ways to the brokers, each of which can be cut alone. */
  public List<KafkaLink> links() {
    return links;
  }

  /**
   * Starts {@code prepare}, {@code worker}, {@code search} or {@code catalog}, without waiting. An
   * empty setting is left unset.
   */
  public Member launch(String service, Map<String, String> settings) {
    return launch(service, "512m", settings);
  }

  /** The same with another heap. */
  public Member launch(String service, String heap, Map<String, String> settings) {
    return launch(service, Checkout.command(service, heap), settings);
  }

  /** Starts a service as it is built in another checkout. */
  public Member launchFrom(Path checkout, String service) {
    return launch(service, Checkout.command(checkout, service, "512m"), Map.of());
  }

  private Member launch(String service, List<String> command, Map<String, String> settings) {
    int port = Loopback.freePort();
    Path data = Scratch.folder();
    var environment = new HashMap<>(Server.PATIENT);
    environment.put("HEADSTART_HOST", Loopback.HOST);
    environment.put("HEADSTART_PORT", String.valueOf(port));
    environment.put("HEADSTART_DATA_DIR", data.toString());
    environment.put("HEADSTART_KAFKA_BOOTSTRAP_SERVERS", kafka);
    environment.put("HEADSTART_REDIS_URL", redis.url());
    environment.putAll(settings);
    environment.values().removeIf(String::isEmpty);
    var member = new Member(service, command, environment, port, data);
    services.add(member);
    return member;
  }

  /** Calls to a catalog with the admin token. */
  public static Http admin(Member catalog) {
    return catalog.http().with("Authorization", "Bearer " + Server.ADMIN_TOKEN);
  }

  public List<Member> brokers() {
    return List.copyOf(brokers);
  }

  /** Starts every broker that is not running, and waits for all of them. */
  public void startBrokers() {
    brokers.forEach(Member::start);
    eventually(
        Eventually.LIMIT,
        () ->
            assertThat(brokers)
                .allSatisfy(
                    broker -> assertThat(broker.program().output()).contains(BrokerMain.STARTED)));
  }

  /** Waits until every partition has all its copies again, so that another broker can be lost. */
  public void awaitInSync() {
    try (var admin = Admin.create(Map.of("bootstrap.servers", kafka))) {
      eventually(
          Eventually.LIMIT,
          () -> {
            Set<String> topics =
                admin.listTopics(new ListTopicsOptions().listInternal(true)).names().get();
            assertThat(admin.describeTopics(topics).allTopicNames().get().values())
                .flatMap(TopicDescription::partitions)
                .allSatisfy(partition -> assertThat(partition.isr()).hasSize(brokers.size()));
          });
    }
  }

  /** Kafka's bootstrap servers. */
  public String kafka() {
    return kafka;
  }

  public Redis redis() {
    return new Redis(URI.create(redis.url()));
  }

  public void killRedis() {
    redis.close();
  }

  /** Starts an empty Redis at the same address. */
  public void restartRedis() {
    redis = unchecked(redis::restart);
  }

  /** Stops or resumes the Redis process. Frozen, it keeps its connections and answers nothing. */
  public void freezeRedis(boolean frozen) {
    Program.run("sh", "-c", "kill -" + (frozen ? "STOP " : "CONT ") + redis.pid()).succeeded();
  }

  @Override
  public void close() {
    services.forEach(Member::kill);
    brokers.forEach(Member::kill);
    links.forEach(KafkaLink::close);
    redis.close();
  }
}
