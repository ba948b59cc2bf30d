package dev.headstart.replica;

import dev.headstart.engine.snapshot.SiteIndex;
import dev.headstart.platform.observe.Causes;
import dev.headstart.replica.log.SiteHome;
import dev.headstart.replica.log.StoredSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.store.LockObtainFailedException;
import org.apache.lucene.util.IOUtils;
import org.jboss.logging.Logger;

/** The index folders on disk: opens those that can be trusted and clears the others. */
final class IndexFolders {
  private static final Logger LOG = Logger.getLogger(IndexFolders.class);
  private static final Pattern OURS = Pattern.compile("[A-Za-z0-9._-]+@\\d+");

  /**
   * An open index and where to read on from.
   *
   * @param failure why the site's own index could not be made, so that an empty one stands in
   */
  record Opened(SiteIndex index, Checkpoint checkpoint, Optional<Exception> failure) {}

  private final Path root;
  private final ReplicaMetrics metrics;

  IndexFolders(Path root, ReplicaMetrics metrics) {
    this.root = root;
    this.metrics = metrics;
  }

  /** The site's index at its last checkpoint if that is safe to resume from; else an empty one. */
  Opened resume(StoredSite stored, LogState log) throws IOException {
    Path folder = folder(stored.home());
    if (!Files.isDirectory(folder)) {
      return rebuild(stored, log, RebuildCause.MISSING);
    }
    SiteIndex index;
    try {
      index = SiteIndex.open(folder, stored.site());
    } catch (IOException e) {
      if (e.getCause() instanceof LockObtainFailedException) {
        throw new IOException("another process is using " + folder, e);
      }
      LOG.warnf("Cannot open %s: %s", folder, Causes.describe(e));
      return rebuild(stored, log, RebuildCause.DAMAGED);
    }
    Optional<Checkpoint> checkpoint = Checkpoint.of(index.lastCheckpoint());
    Optional<RebuildCause> obstacle =
        checkpoint.isEmpty()
            ? Optional.of(RebuildCause.MISSING)
            : checkpoint.get().obstacle(log, stored.home().partition());
    if (obstacle.isEmpty()) {
      return new Opened(index, checkpoint.orElseThrow(), Optional.empty());
    }
    index.close();
    return rebuild(stored, log, obstacle.get());
  }

  /** An empty index that will read its partition from the start. */
  Opened rebuild(StoredSite stored, LogState log, RebuildCause cause) throws IOException {
    LOG.logf(
        cause == RebuildCause.MISSING ? Logger.Level.INFO : Logger.Level.WARN,
        "Building the index of site %s from Kafka: %s",
        stored.site().id(),
        cause.explanation());
    metrics.rebuilding(cause);
    return create(stored, new Checkpoint(log.origin(), 0, log.at()));
  }

  /** An empty index for a site that has no record before {@code start}. */
  Opened create(StoredSite stored, Checkpoint start) throws IOException {
    try {
      delete(stored.home());
      Path folder = Files.createDirectories(folder(stored.home()));
      return new Opened(SiteIndex.open(folder, stored.site()), start, Optional.empty());
    } catch (IOException e) {
      return new Opened(SiteIndex.standIn(stored.site()), start, Optional.of(e));
    }
  }

  void delete(SiteHome home) throws IOException {
    IOUtils.rm(folder(home));
  }

  /** Removes the folders of sites that were deleted while this replica was away. */
  void retainOnly(Collection<SiteHome> homes) throws IOException {
    Set<Path> wanted = homes.stream().map(this::folder).collect(Collectors.toSet());
    try (Stream<Path> folders = Files.list(Files.createDirectories(root))) {
      IOUtils.rm(
          folders
              .filter(
                  folder ->
                      OURS.matcher(folder.getFileName().toString()).matches()
                          && !wanted.contains(folder))
              .toArray(Path[]::new));
    }
  }

  private Path folder(SiteHome home) {
    return root.resolve(home.site() + "@" + home.incarnation());
  }
}
