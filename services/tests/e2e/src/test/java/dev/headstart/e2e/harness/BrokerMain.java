package dev.headstart.e2e.harness;

import dev.headstart.embedded.EmbeddedKafka;
import dev.headstart.embedded.EmbeddedKafka.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.stream.Collectors;

/**
 * A Kafka broker as a process of its own: folder, cluster id, own id, then each node's ports.
 * System properties that begin with {@link #SETTING} are further settings.
 */
public final class BrokerMain {
  static final String STARTED = "The broker takes requests.";

  static final String SETTING = "broker.";

  private BrokerMain() {}

  public static void main(String[] arguments) {
    var nodes = new ArrayList<Node>();
    for (int i = 3; i < arguments.length; i += 2) {
      nodes.add(
          new Node(
              nodes.size(), Integer.parseInt(arguments[i]), Integer.parseInt(arguments[i + 1])));
    }
    EmbeddedKafka.start(
        Path.of(arguments[0]),
        arguments[1],
        nodes.get(Integer.parseInt(arguments[2])),
        nodes,
        System.getProperties().stringPropertyNames().stream()
            .filter(name -> name.startsWith(SETTING))
            .collect(
                Collectors.toMap(name -> name.substring(SETTING.length()), System::getProperty)));
    System.out.println(STARTED);
  }
}
