package dev.headstart.catalog.log;

import dev.headstart.catalog.failure.CatalogException;
import dev.headstart.engine.ProductStore;
import dev.headstart.replica.KafkaReplica;
import dev.headstart.replica.ReplicaSite;
import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Finds sites in the replica, and tells one that does not exist from one not read yet. */
public final class SiteFinder {
  private static final Duration READY_WAIT = Duration.ofSeconds(10);

  private SiteFinder() {}

  /** Returns once every site is known and has caught up. */
  public static void awaitReady(KafkaReplica replica) throws InterruptedException {
    await(replica, () -> replica.knowsAll() && replica.ready());
  }

  /** Returns once the replica has every site as it was last written. */
  public static void awaitAllKnown(KafkaReplica replica) throws InterruptedException {
    await(replica, replica::knowsAll);
  }

  /** The site as it was last written. No other site can delay this. */
  public static ReplicaSite site(KafkaReplica replica, String id) throws InterruptedException {
    await(replica, () -> replica.knows(id));
    return replica
        .site(id)
        .orElseThrow(
            () ->
                replica.knows(id)
                    ? CatalogException.notFound("site " + id)
                    : CatalogException.waitingFor(replica.obstacle()));
  }

  /** The site's newest snapshot, which the caller must close. */
  public static ProductStore catalogue(KafkaReplica replica, String id)
      throws InterruptedException {
    return catalogue(replica, site(replica, id));
  }

  /** As the other form, for a site that has been found. */
  public static ProductStore catalogue(KafkaReplica replica, ReplicaSite site)
      throws InterruptedException {
    site.awaitUsable(READY_WAIT);
    return site.acquire().orElseThrow(() -> behind(replica, site));
  }

  /** Says why a site's index does not show all that was written. */
  public static CatalogException behind(KafkaReplica replica, ReplicaSite site) {
    return site.fault()
        .map(why -> CatalogException.unavailable("The site's index has stopped. " + why))
        .orElseGet(() -> CatalogException.waitingFor(replica.obstacle(site.stored().site().id())));
  }

  private static void await(KafkaReplica replica, BooleanSupplier reached)
      throws InterruptedException {
    if (!reached.getAsBoolean() && !replica.await(reached, READY_WAIT)) {
      throw CatalogException.waitingFor(replica.obstacle());
    }
  }
}
