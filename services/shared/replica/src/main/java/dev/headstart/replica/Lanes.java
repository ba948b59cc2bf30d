package dev.headstart.replica;

import dev.headstart.platform.room.Room;
import dev.headstart.query.embed.Models;
import dev.headstart.replica.log.StoredSite;
import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The lanes of the sites that a replica serves. Changed by the follower's thread, read by any. */
final class Lanes {
  private static final Logger LOG = Logger.getLogger(Lanes.class);

  private final Map<String, SiteLane> byId = new ConcurrentHashMap<>();
  private final IndexFolders folders;
  private final Progress progress;
  private final ReplicaMetrics metrics;
  private final Models models;
  private final Room room;
  private final ModelLoader loader;
  private volatile boolean complete;

  /** The models of the sites that there were at start. */
  private volatile @Nullable CompletableFuture<Void> firstModels;

  Lanes(IndexFolders folders, Models models, Room room, Progress progress, ReplicaMetrics metrics) {
    this.folders = folders;
    this.models = models;
    loader = new ModelLoader(models);
    this.room = room;
    this.progress = progress;
    this.metrics = metrics;
  }

  @Nullable SiteLane get(String siteId) {
    return byId.get(siteId);
  }

  Collection<SiteLane> all() {
    return byId.values();
  }

  /**
   * Whether every site has a lane that has caught up or is in trouble, and not all are the latter.
   */
  boolean ready() {
    // Read twice: a lane may be missing from the scan because it is being replaced.
    return complete
        && !loadingModels()
        && all().stream().allMatch(lane -> lane.searchable() || lane.inTrouble())
        && (byId.isEmpty() || all().stream().anyMatch(SiteLane::searchable))
        && complete;
  }

  boolean loadingModels() {
    CompletableFuture<Void> loaded = firstModels;
    return loaded != null && !loaded.isDone();
  }

  /** Whether every site that has been read has a lane. */
  boolean complete() {
    return complete;
  }

  boolean anyMayTryAgain() {
    return all().stream().anyMatch(SiteLane::mayTryAgain);
  }

  /** Makes the lanes agree with all the sites, keeping those that can read on in {@code log}. */
  void reconcile(Map<String, StoredSite> sites, LogState log) throws IOException {
    byId.keySet().stream().filter(id -> !sites.containsKey(id)).toList().forEach(this::remove);
    for (StoredSite site : sites.values()) {
      reconcile(site, log);
    }
    folders.retainOnly(sites.values().stream().map(StoredSite::home).toList());
    if (firstModels == null) {
      firstModels = loader.finished();
    }
    complete = true;
  }

  private void reconcile(StoredSite site, LogState log) throws IOException {
    SiteLane lane = byId.get(site.site().id());
    if (lane != null) {
      lane.settle();
    }
    if (lane == null || !lane.stored().home().equals(site.home())) {
      complete = false;
      remove(site.site().id());
      put(site, folders.resume(site, log), 0);
      return;
    }
    Optional<RebuildCause> obstacle =
        lane.failed()
            ? Optional.of(RebuildCause.DAMAGED).filter(_ -> lane.mayTryAgain())
            : lane.applied().obstacle(log, site.home().partition());
    if (obstacle.isPresent()) {
      // The closed lane stays listed until then, so that the site never seems to be gone.
      lane.close(false).join();
      put(site, folders.rebuild(site, log, obstacle.get()), lane.failedBuilds());
      return;
    }
    lane.readOn();
    lane.settle();
    if (lane.stored().site().revision() != site.site().revision()) {
      configure(lane, site);
    }
  }

  /** Starts an empty lane, usable at once, for a site that was made after {@code log} was taken. */
  void addNew(StoredSite site, LogState log) throws IOException {
    remove(site.site().id());
    long start = log.end(site.home().partition()).readable();
    var lane =
        new SiteLane(
            site,
            folders.create(site, new Checkpoint(log.origin(), start, log.at())),
            0,
            models,
            room,
            progress,
            metrics);
    lane.confirm(log, start);
    // Listed only once usable, so that a new site never makes the replica unready.
    lane.settle();
    loader.load(site.site());
    byId.put(site.site().id(), lane);
  }

  private void put(StoredSite site, IndexFolders.Opened opened, int failedBuilds) {
    var lane = new SiteLane(site, opened, failedBuilds, models, room, progress, metrics);
    loader.load(site.site());
    byId.put(site.site().id(), lane);
  }

  void configure(SiteLane lane, StoredSite site) {
    loader.load(site.site());
    lane.configure(site);
  }

  /** Ends a deleted site's lane and removes its folder, in the background. */
  void remove(String siteId) {
    SiteLane lane = byId.remove(siteId);
    if (lane != null) {
      var _ =
          lane.close(false)
              .thenRun(
                  () -> {
                    try {
                      folders.delete(lane.stored().home());
                    } catch (IOException e) {
                      LOG.warnf("Could not remove the index of the deleted site %s: %s", siteId, e);
                    }
                  });
    }
  }

  /** Checkpoints and closes every index. */
  void close() {
    complete = false;
    byId.values().stream().map(lane -> lane.close(true)).toList().forEach(CompletableFuture::join);
    byId.clear();
  }
}
