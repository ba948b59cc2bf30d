package dev.headstart.local.stack;

import dev.headstart.local.command.CommandFailure;
import dev.headstart.platform.room.Disk;
import dev.headstart.platform.room.Need;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/** A data folder that no other process is using. The system frees it however this one ends. */
final class DataFolder implements Closeable {
  /** Several times what a start writes. */
  private static final int RESERVE_BYTES = 8 << 20;

  private final Path path;
  private final FileChannel lock;
  private final Disk disk;

  private DataFolder(Path path, FileChannel lock) throws IOException {
    this.path = path;
    this.lock = lock;
    disk = new Disk(path);
    if (shortage().isPresent()) {
      Files.deleteIfExists(path.resolve("reserve"));
    }
    if (disk.free() < RESERVE_BYTES / 2) {
      throw new CommandFailure(disk.shortage());
    }
  }

  static DataFolder lock(Path folder) {
    Path path = folder.toAbsolutePath().normalize();
    if (path.toString().contains(",")) {
      throw new CommandFailure(
          "Kafka cannot use a folder with a comma in its path, as "
              + path
              + " has. Choose another with --data.");
    }
    try {
      Files.createDirectories(path);
      var lock =
          FileChannel.open(
              path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (lock.tryLock() == null) {
        lock.close();
        throw new CommandFailure(
            "The data folder "
                + path
                + " is in use by another Headstart. Stop that one, or choose another with --data.");
      }
      return new DataFolder(path, lock);
    } catch (IOException e) {
      throw new CommandFailure(
          "Cannot write to the data folder " + path + ". Choose another with --data.", e);
    }
  }

  /** Writes a file, whole or not at all, that only its owner can read. */
  static void writeSecret(Path file, String text) throws IOException {
    Path partial =
        Files.createTempFile(
            file.toAbsolutePath().getParent(),
            "secret",
            null,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    Files.move(Files.writeString(partial, text), file, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Says that the disk is too full to be written to, if it is. */
  Optional<String> shortage() {
    return disk.holds(Need.UPKEEP, 0) ? Optional.empty() : Optional.of(disk.shortage());
  }

  /**
   * Holds some of the disk, which a start on a full disk gives back so that it can serve searches.
   */
  void keepReserve() throws IOException {
    Path reserve = path.resolve("reserve");
    if (Files.notExists(reserve) && disk.holds(Need.LARGE_IMPORT, RESERVE_BYTES)) {
      // Zeros would take no room on a disk that compresses.
      var filling = new byte[RESERVE_BYTES];
      ThreadLocalRandom.current().nextBytes(filling);
      Files.write(reserve, filling);
    }
  }

  Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
