package dev.headstart.platform.jobs;

import static java.util.Objects.requireNonNullElse;

import dev.headstart.model.Json;
import dev.headstart.platform.SearchId;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A query to prepare, or an uploaded photo to embed.
 *
 * @param revision the site's revision when the job was made, which a worker must have reached
 */
public record PrepareJob(
    SearchId id, String site, long revision, String query, boolean asTyped, Task task) {
  private static final int VERSION = 1;

  /** A worker that knows nothing of photos passes over a job of this version. */
  private static final int PHOTO_VERSION = 2;

  /** What is to be done. */
  public enum Task {
    QUERY,
    /** A query whose search will weigh pictures. To an earlier worker it is any query. */
    VISUAL_QUERY,
    /** The photo that waits in Redis under the job's id. The query is empty. */
    PHOTO
  }

  record Stored(
      int version,
      @Nullable String id,
      @Nullable String site,
      long revision,
      @Nullable String query,
      boolean asTyped,
      @Nullable Task task) {}

  /** The value of a record in the prepare topic. */
  public byte[] encode() {
    return Json.write(
        new Stored(
            version(task),
            id.toString(),
            site,
            revision,
            query,
            asTyped,
            task == Task.QUERY ? null : task));
  }

  /** Empty for anything that {@link #encode} did not write. */
  public static Optional<PrepareJob> decode(byte @Nullable [] value) {
    Stored stored;
    try {
      stored = value == null ? null : Json.read(value, Stored.class);
    } catch (UncheckedIOException e) {
      return Optional.empty();
    }
    if (stored
            instanceof
            Stored(
                int version,
                String id,
                String site,
                long revision,
                String query,
                boolean asTyped,
                Task task)
        && version == version(task)
        && id != null
        && site != null
        && query != null) {
      return SearchId.parse(id)
          .map(
              searchId ->
                  new PrepareJob(
                      searchId,
                      site,
                      revision,
                      query,
                      asTyped,
                      requireNonNullElse(task, Task.QUERY)));
    }
    return Optional.empty();
  }

  private static int version(@Nullable Task task) {
    return task == Task.PHOTO ? PHOTO_VERSION : VERSION;
  }
}
