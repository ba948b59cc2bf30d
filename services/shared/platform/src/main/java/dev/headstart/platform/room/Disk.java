package dev.headstart.platform.room;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/** The disk that holds a folder. */
public final class Disk implements Supply {
  private static final long LEAST_MARGIN = 8 << 20;
  private static final long MOST_MARGIN = 256 << 20;

  private final File folder;

  /** Makes the folder if it is missing. */
  public Disk(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder).toFile();
  }

  /** Whether a failure came of a full disk, which Java tells only by the system's message. */
  public static boolean ranOut(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(10)
        .anyMatch(cause -> String.valueOf(cause.getMessage()).contains("No space left on device"));
  }

  public long free() {
    return folder.getUsableSpace();
  }

  @Override
  public long spare(Need need) {
    return free() - reserve(need);
  }

  @Override
  public String shortage() {
    return "The disk is full: %d MB are free for %s, and %d MB are kept in reserve. Free some space, or use a larger disk."
        .formatted(free() >> 20, folder, reserve(Need.LARGE_IMPORT) >> 20);
  }

  private long reserve(Need need) {
    return need.diskMargins * Math.clamp(folder.getTotalSpace() / 100, LEAST_MARGIN, MOST_MARGIN);
  }
}
