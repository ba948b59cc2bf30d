package dev.headstart.platform.sites;

import dev.headstart.model.site.Site;
import dev.headstart.platform.PlatformConfig;
import dev.headstart.platform.Readiness;
import dev.headstart.platform.kafka.Kafka;
import dev.headstart.platform.kafka.Topic;
import dev.headstart.platform.kafka.TopicFollower;
import io.quarkus.runtime.Startup;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/** Every site of the installation, in memory and following the sites topic. Lookups never block. */
@Startup
@Singleton
public final class Sites implements Readiness, AutoCloseable {
  /** Hears of changes in order, after lookups show them. It must not block. */
  @FunctionalInterface
  public interface Listener {
    /** {@code site} is null when it was deleted. */
    void changed(String id, @Nullable Site site);
  }

  private final SiteDirectory directory = new SiteDirectory();
  private final List<Listener> listeners = new CopyOnWriteArrayList<>();
  private final Optional<Set<String>> served;
  private final TopicFollower follower;

  public Sites(Kafka kafka, PlatformConfig config) {
    served =
        config
            .sites()
            .map(ids -> ids.stream().map(String::strip).collect(Collectors.toUnmodifiableSet()));
    follower = new TopicFollower(kafka, Topic.SITES, new Reader());
    follower.start();
  }

  public Optional<Site> byId(String id) {
    return directory.byId(id);
  }

  /**
   * The site of a storefront token, current or retiring, in a time that tells nothing of either.
   */
  public Optional<Site> byToken(@Nullable String token) {
    return token == null ? Optional.empty() : directory.byToken(token, Instant.now());
  }

  /** In order of id. */
  public List<Site> all() {
    return directory.all();
  }

  /**
   * Whether this process is to hold the site's catalogue. The lookups know all sites regardless.
   */
  public boolean serves(String id) {
    return served.isEmpty() || served.get().contains(id);
  }

  /** Tells {@code listener} of every site known now, and then of each change. */
  public synchronized void listen(Listener listener) {
    directory.all().forEach(site -> listener.changed(site.id(), site));
    listeners.add(listener);
  }

  /** True once the sites stored at start are all known. It stays true when Kafka goes away. */
  public boolean caughtUp() {
    return follower.caughtUp();
  }

  /** Blocks until the record at {@code offset} shows in lookups and listeners have heard of it. */
  public boolean awaitOffset(long offset, Duration timeout) throws InterruptedException {
    return follower.awaitPosition(0, offset + 1, timeout);
  }

  private synchronized void apply(String id, @Nullable Site site) {
    directory.put(id, site);
    listeners.forEach(listener -> listener.changed(id, site));
  }

  /** A topic that is made again has no tombstones for the sites that it lacks. */
  private final class Reader implements TopicFollower.Listener {
    private final Set<String> unconfirmed = new HashSet<>();

    @Override
    public void accept(ConsumerRecord<String, byte[]> record) {
      unconfirmed.remove(record.key());
      apply(record.key(), record.value() == null ? null : SiteRecord.decode(record.value()));
    }

    @Override
    public void startedOver() {
      all().forEach(site -> unconfirmed.add(site.id()));
    }

    @Override
    public void reachedEnd() {
      unconfirmed.forEach(id -> apply(id, null));
      unconfirmed.clear();
    }
  }

  @Override
  public Optional<String> waitingFor() {
    return caughtUp() ? Optional.empty() : Optional.of("the sites topic");
  }

  @PreDestroy
  @Override
  public void close() {
    follower.close();
  }
}
