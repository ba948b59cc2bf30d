package dev.headstart.catalog;

import dev.headstart.embedded.EmbeddedKafka;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.kafka.common.Uuid;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Runs one Kafka for all of this module's tests, which keep apart by topic prefix. */
final class Broker implements BeforeAllCallback {
  private static final EmbeddedKafka.Node NODE = EmbeddedKafka.Node.onFreePorts(1);
  private static final String CLUSTER = Uuid.randomUuid().toString();
  private static Path folder;
  private static EmbeddedKafka kafka;

  @Override
  public void beforeAll(ExtensionContext context) throws IOException {
    if (folder == null) {
      folder = Files.createTempDirectory("headstart-kafka");
      start();
      AutoCloseable cleanUp =
          () -> {
            stop();
            IOUtils.rm(folder);
          };
      context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).put(Broker.class, cleanUp);
    }
  }

  static String address() {
    return NODE.address();
  }

  static void start() {
    kafka = EmbeddedKafka.start(folder, CLUSTER, NODE, List.of(NODE));
  }

  static void stop() {
    kafka.close();
  }
}
