package dev.headstart.local.stack;

import dev.headstart.platform.Service;
import dev.headstart.platform.kafka.Kafka;
import dev.headstart.platform.kafka.Topic;
import io.quarkus.arc.Arc;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.health.Readiness;

/** The Quarkus application that holds the four services. A process can run it once. */
final class AllServices implements AutoCloseable {
  private static final Duration STOP_LIMIT = Duration.ofSeconds(40);

  private final Thread thread;

  AllServices(Map<String, String> settings) {
    Service.setSystemProperties();
    settings.forEach(System::setProperty);
    thread = Thread.ofPlatform().name("services").start(AllServices::run);
  }

  /**
   * Quarkus reports both its own end and a signal to the handler. Only a signal ends the process.
   */
  private static void run() {
    Thread own = Thread.currentThread();
    Quarkus.run(
        (Class<QuarkusApplication>) null,
        (status, _) -> {
          if (!Thread.currentThread().equals(own)) {
            System.exit(status);
          }
        });
  }

  /** Waits for the services to end, and says whether they did. */
  boolean endsWithin(Duration wait) throws InterruptedException {
    return thread.join(wait);
  }

  void awaitEnd() throws InterruptedException {
    thread.join();
  }

  /** The topics that hold no part of the catalogue. */
  List<String> topicsThatMayBeLost() {
    Kafka kafka = Arc.container().select(Kafka.class).get();
    return Stream.of(Topic.PREPARE, Topic.EVENTS, Topic.SIGNALS).map(kafka::name).toList();
  }

  void reportReady() {
    Arc.container().select(Opening.class, Readiness.Literal.INSTANCE).get().open();
  }

  @Override
  public void close() {
    Quarkus.asyncExit();
    try {
      thread.join(STOP_LIMIT);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
