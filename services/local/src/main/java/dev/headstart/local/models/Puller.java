package dev.headstart.local.models;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.headstart.local.command.CommandFailure;
import dev.headstart.local.command.ProgressBar;
import dev.headstart.local.models.Pin.PinnedFile;
import java.io.EOFException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/**
 * Puts recommended models into a folder of models. Files are downloaded into a hidden folder and
 * checked there, so a model appears whole or not at all, and a pull that was stopped goes on.
 */
final class Puller {
  private static final Duration SILENCE = Duration.ofMinutes(1);
  private static final int MOST_SECONDS_FOR_ANOTHER_PULL = 3600;
  private static final int MOST_CONNECTIONS_FOR_A_FILE = 10;

  private final Hub hub;
  private final Path models;
  private final PrintWriter out;
  private final PrintWriter progress;

  Puller(Hub hub, Path models, PrintWriter out, PrintWriter progress) {
    this.hub = hub;
    this.models = models;
    this.out = out;
    this.progress = progress;
  }

  /** Pulls from the hub that this process's environment names. */
  Puller(Path models, PrintWriter out, PrintWriter progress) {
    this(new Hub(System.getenv(), SILENCE), models, out, progress);
  }

  /** Pulls every recommended model into the given folder, for the tests. */
  static void main(String[] arguments) throws IOException, InterruptedException {
    var out = new PrintWriter(System.out, true, Charset.defaultCharset());
    var puller = new Puller(Path.of(arguments[0]), out, out);
    for (Pin pin : Pin.recommended()) {
      puller.pull(pin);
    }
  }

  /** Downloads the files that are missing or damaged, which may be none. */
  void pull(Pin pin) throws InterruptedException {
    Path folder = models.resolve(pin.name());
    out.printf(
        "%s is %s, %s, under the licence %s.%n",
        pin.name(), pin.repository(), Pin.megabytes(pin.size()), pin.licence());
    try {
      // A whole model needs no lock, so its folder may be read-only.
      if (lacking(pin, folder).isEmpty()) {
        out.println("It is already in " + folder);
        return;
      }
      Files.createDirectories(models);
      try (var lock = FileChannel.open(models.resolve("." + pin.name() + ".lock"), CREATE, WRITE)) {
        take(lock);
        install(pin, folder);
      }
      out.println("It is now in " + folder);
    } catch (IOException e) {
      throw new CommandFailure("Cannot use the folder " + models + ": " + describe(e), e);
    }
  }

  private void take(FileChannel lock) throws IOException, InterruptedException {
    for (int seconds = 0; lock.tryLock() == null; seconds++) {
      if (seconds == 0) {
        out.println("Waiting for another pull of it.");
      } else if (seconds == MOST_SECONDS_FOR_ANOTHER_PULL) {
        throw new CommandFailure("The other pull has not ended. Stop it, and pull again.");
      }
      Thread.sleep(Duration.ofSeconds(1));
    }
  }

  private void install(Pin pin, Path folder) throws IOException {
    List<PinnedFile> files = lacking(pin, folder);
    if (files.isEmpty()) {
      return;
    }
    checkIsNoOtherModel(pin, folder);
    Path partial = models.resolve("." + pin.name() + ".partial");
    long total = files.stream().mapToLong(PinnedFile::size).sum();
    long needed = total - files.stream().mapToLong(file -> file.lengthIn(partial)).sum();
    long free = Files.getFileStore(models).getUsableSpace();
    if (needed > free) {
      throw new CommandFailure(
          "%s needs %s more, but the disk of %s has only %s free."
              .formatted(pin.name(), Pin.megabytes(needed), models, Pin.megabytes(free)));
    }
    try (var bar = new ProgressBar(progress)) {
      long done = 0;
      for (PinnedFile file : files) {
        double before = (double) done;
        complete(pin, file, partial, bytes -> bar.show("Pulling", (before + bytes) / total));
        done += file.size();
      }
    }
    if (Files.notExists(folder)) {
      Files.move(partial, folder, ATOMIC_MOVE);
      return;
    }
    for (PinnedFile file : files) {
      Files.createDirectories(folder.resolve(file.path()).getParent());
      Files.move(partial.resolve(file.path()), folder.resolve(file.path()), ATOMIC_MOVE);
    }
    try (Stream<Path> left = Files.walk(partial)) {
      for (Path path : left.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  private void complete(Pin pin, PinnedFile file, Path partial, LongConsumer arrived)
      throws IOException {
    Path target = partial.resolve(file.path());
    Files.createDirectories(target.getParent());
    boolean resumed = file.lengthIn(partial) > 0;
    try (var saved = new RandomAccessFile(target.toFile(), "rw")) {
      download(pin, file, saved, arrived);
      saved.getFD().sync();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    if (file.isWholeIn(partial)) {
      return;
    }
    Files.delete(target);
    if (!resumed) {
      throw new CommandFailure(
          "%s from %s has the wrong checksum, and was thrown away. Its SHA-256 must be %s."
              .formatted(file.path(), hub, file.sha256()));
    }
    // What an earlier pull left may have been the wrong part.
    complete(pin, file, partial, arrived);
  }

  /** Connects again after a break, for as long as each connection brings the file further. */
  private void download(Pin pin, PinnedFile file, RandomAccessFile saved, LongConsumer arrived)
      throws IOException {
    for (int connection = 1; saved.length() < file.size(); connection++) {
      long before = saved.length();
      try (Hub.Download download = hub.open(pin, file.path(), before)) {
        byte[] buffer = new byte[1 << 16];
        for (long at = download.offset(); at < file.size(); ) {
          int count = download.bytes().read(buffer);
          if (count < 0) {
            throw new EOFException("it ended after " + at + " of " + file.size() + " bytes");
          }
          write(saved, at, buffer, count);
          at += count;
          arrived.accept(at);
        }
      } catch (IOException e) {
        if (saved.length() == before || connection == MOST_CONNECTIONS_FOR_A_FILE) {
          throw new CommandFailure(
              "Cannot download %s from %s (%s). Pull again to go on, or name a mirror in HF_ENDPOINT."
                  .formatted(file.path(), hub, describe(e)),
              e);
        }
      }
    }
  }

  /** Fails unchecked, so that a full disk is not taken for a broken connection. */
  private static void write(RandomAccessFile file, long at, byte[] bytes, int count) {
    try {
      file.seek(at);
      file.write(bytes, 0, count);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<PinnedFile> lacking(Pin pin, Path folder) throws IOException {
    var lacking = new ArrayList<PinnedFile>();
    for (PinnedFile file : pin.files()) {
      if (!file.isWholeIn(folder)) {
        lacking.add(file);
      }
    }
    return lacking;
  }

  /** An operator's own model of the same name must not be repaired into this one. */
  private static void checkIsNoOtherModel(Pin pin, Path folder) throws IOException {
    if (Files.notExists(folder)) {
      return;
    }
    try (Stream<Path> children = Files.list(folder)) {
      for (Path child : children.map(Path::getFileName).toList()) {
        if (!child.toString().startsWith(".")
            && pin.files().stream().noneMatch(file -> Path.of(file.path()).startsWith(child))) {
          throw new CommandFailure(
              "%s holds %s, which is no part of %s. Move the folder away, and pull again."
                  .formatted(folder, child, pin.repository()));
        }
      }
    }
  }

  private static String describe(IOException fault) {
    return fault.toString().replaceFirst("^[a-z.]+", "");
  }
}
