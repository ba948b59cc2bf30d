package dev.headstart.catalog.log;

import dev.headstart.catalog.failure.CatalogException;
import dev.headstart.engine.ProductStore;
import dev.headstart.replica.KafkaReplica;
import dev.headstart.replica.ReplicaSite;
import java.time.Duration;

/** Finds sites in the replica, and tells one that does not exist from one not read yet. */
public final class SiteFinder {
  private static final Duration READY_WAIT = Duration.ofSeconds(10);

  private SiteFinder() {}

  /** Returns once a site that the replica lacks is one that does not exist. */
  public static void awaitReady(KafkaReplica replica) throws InterruptedException {
    if (!replica.ready() && !replica.await(replica::ready, READY_WAIT)) {
      throw catchingUp();
    }
  }

  public static ReplicaSite site(KafkaReplica replica, String id) throws InterruptedException {
    awaitReady(replica);
    return replica
        .site(id)
        .orElseThrow(
            () -> replica.ready() ? CatalogException.notFound("site " + id) : catchingUp());
  }

  /** The site's newest snapshot, which the caller must close. */
  public static ProductStore catalogue(KafkaReplica replica, String id)
      throws InterruptedException {
    ReplicaSite site = site(replica, id);
    return site.acquire().orElseThrow(() -> unusable(site));
  }

  /** Says why a site's index cannot be used now. */
  public static CatalogException unusable(ReplicaSite site) {
    return site.fault()
        .map(why -> CatalogException.unavailable("The site's index has stopped. " + why))
        .orElseGet(SiteFinder::catchingUp);
  }

  public static CatalogException catchingUp() {
    return CatalogException.unavailable(
        "The catalog service is catching up with Kafka. Try again shortly.");
  }
}
