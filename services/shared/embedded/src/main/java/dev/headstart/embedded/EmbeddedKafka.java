package dev.headstart.embedded;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;

/** A Kafka broker and its controller inside this process. Its data outlives it, in one folder. */
public final class EmbeddedKafka implements AutoCloseable {
  private final KafkaRaftServer server;
  private final Node node;

  /** Where one broker of a cluster listens. */
  public record Node(int id, int port, int controllerPort) {
    public static Node onFreePorts(int id) {
      return new Node(id, Loopback.freePort(), Loopback.freePort());
    }

    public String address() {
      return Loopback.HOST + ":" + port;
    }

    private String controllerAddress() {
      return Loopback.HOST + ":" + controllerPort;
    }
  }

  private EmbeddedKafka(KafkaRaftServer server, Node node) {
    this.server = server;
    this.node = node;
  }

  /** Starts a cluster of one on free ports, and returns when it takes requests. */
  public static EmbeddedKafka start(Path folder) {
    return start(folder, Node.onFreePorts(1), Map.of());
  }

  /** Starts a cluster of one, with broker settings that replace or add to the usual ones. */
  public static EmbeddedKafka start(Path folder, Node node, Map<String, String> overrides) {
    return start(folder, Uuid.randomUuid().toString(), node, List.of(node), overrides);
  }

  /**
   * Starts one member of a cluster, and returns when a majority is up and it takes requests.
   *
   * @param clusterId given to a new folder; a used folder keeps the one it has
   */
  public static EmbeddedKafka start(Path folder, String clusterId, Node node, List<Node> cluster) {
    return start(folder, clusterId, node, cluster, Map.of());
  }

  /** The same, with broker settings that replace or add to the usual ones. */
  public static EmbeddedKafka start(
      Path folder, String clusterId, Node node, List<Node> cluster, Map<String, String> overrides) {
    String logs = folder.toAbsolutePath().toString();
    if (Files.notExists(folder.resolve("meta.properties"))) {
      format(logs, clusterId, node);
    }
    Map<String, String> settings = settings(logs, node, cluster);
    settings.putAll(overrides);
    var server = new KafkaRaftServer(new KafkaConfig(settings, false), Time.SYSTEM);
    try {
      server.startup();
    } catch (RuntimeException e) {
      // A controller that had started would keep its port and the folder's lock.
      server.shutdown();
      throw e;
    }
    return new EmbeddedKafka(server, node);
  }

  public String bootstrapServers() {
    return node.address();
  }

  @Override
  public void close() {
    server.shutdown();
    server.awaitShutdown();
  }

  private static void format(String logs, String clusterId, Node node) {
    try {
      new Formatter()
          .setPrintStream(new PrintStream(OutputStream.nullOutputStream()))
          .setClusterId(clusterId)
          .setNodeId(node.id())
          .setControllerListenerName("CONTROLLER")
          .addDirectory(logs)
          .setMetadataLogDirectory(logs)
          .run();
    } catch (Exception e) {
      throw new IllegalStateException("Cannot set up Kafka in " + logs + ": " + e.getMessage(), e);
    }
  }

  private static Map<String, String> settings(String logs, Node node, List<Node> cluster) {
    var settings = new HashMap<String, String>();
    settings.put("process.roles", "broker,controller");
    settings.put("node.id", String.valueOf(node.id()));
    settings.put("log.dirs", logs);
    settings.put(
        "listeners", "PLAINTEXT://" + node.address() + ",CONTROLLER://" + node.controllerAddress());
    settings.put("controller.listener.names", "CONTROLLER");
    settings.put(
        "controller.quorum.voters",
        cluster.stream()
            .map(n -> n.id() + "@" + n.controllerAddress())
            .collect(Collectors.joining(",")));
    settings.put("auto.create.topics.enable", "false");
    for (String internalTopic : List.of("offsets.topic", "transaction.state.log")) {
      settings.put(internalTopic + ".replication.factor", String.valueOf(cluster.size()));
      settings.put(internalTopic + ".num.partitions", "1");
    }
    settings.put("transaction.state.log.min.isr", String.valueOf(cluster.size() / 2 + 1));
    settings.put("group.initial.rebalance.delay.ms", "0");
    // A starting broker serves only after a heartbeat, and by default those are two seconds apart.
    settings.put("broker.heartbeat.interval.ms", "500");
    // The defaults are sized for a machine that does nothing else.
    settings.put("log.cleaner.dedupe.buffer.size", String.valueOf(32 << 20));
    settings.put("num.network.threads", "2");
    settings.put("num.io.threads", "4");
    settings.put("background.threads", "2");
    return settings;
  }
}
