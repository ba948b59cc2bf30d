package dev.headstart.replica;

import dev.headstart.engine.ResultCaches;
import dev.headstart.platform.PlatformConfig;
import dev.headstart.platform.kafka.Kafka;
import dev.headstart.platform.observe.ThrottledLog;
import dev.headstart.platform.room.Disk;
import dev.headstart.platform.room.Heap;
import dev.headstart.platform.room.Room;
import dev.headstart.platform.sites.Sites;
import dev.headstart.query.embed.Models;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** One replica and one set of models for a process, however many services it runs. */
@Singleton
final class ReplicaBeans {
  @Produces
  @Singleton
  @Startup
  KafkaReplica replica(
      Kafka kafka,
      Sites sites,
      Models models,
      Room room,
      PlatformConfig config,
      MeterRegistry registry) {
    var replica =
        new KafkaReplica(
            kafka,
            config.dataDir().resolve("index"),
            sites::serves,
            models,
            room,
            Clock.systemUTC(),
            registry);
    replica.start();
    return replica;
  }

  void close(@Disposes KafkaReplica replica) {
    replica.close();
  }

  @Produces
  @Singleton
  Room room(PlatformConfig config, MeterRegistry registry) {
    try {
      return new Room(new Heap(ResultCaches::bytes), new Disk(config.dataDir()), registry);
    } catch (IOException e) {
      throw new ConfigurationException("HEADSTART_DATA_DIR: cannot use " + config.dataDir(), e);
    }
  }

  /** Never closed: freeing a model under a thread that still embeds would crash the process. */
  @Produces
  @Singleton
  Models models(
      @ConfigProperty(name = "headstart.models-dir") Optional<Path> folder,
      MeterRegistry registry) {
    Counter failures = registry.counter("headstart.model.failures");
    var log = new ThrottledLog(Logger.getLogger(Models.class));
    if (folder.isPresent() && !Files.isDirectory(folder.get())) {
      throw new ConfigurationException("HEADSTART_MODELS_DIR: there is no folder " + folder.get());
    }
    return new Models(
        folder.orElseGet(Models::cache),
        why -> {
          failures.increment();
          log.warn("Searching without a model. " + why);
        });
  }
}
