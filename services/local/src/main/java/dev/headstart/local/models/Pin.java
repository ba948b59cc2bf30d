package dev.headstart.local.models;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** A recommended model: where it is published, and exactly which bytes it consists of. */
record Pin(
    String name,
    String kind,
    String licence,
    String repository,
    String revision,
    List<PinnedFile> files) {

  /** {@code path} is the same in the repository and in the model's folder. */
  record PinnedFile(String path, long size, String sha256) {
    /** 0 if it is not there. */
    long lengthIn(Path folder) {
      return folder.resolve(path).toFile().length();
    }

    boolean isWholeIn(Path folder) throws IOException {
      Path file = folder.resolve(path);
      if (lengthIn(folder) != size) {
        return false;
      }
      try (var in =
          new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
        in.transferTo(OutputStream.nullOutputStream());
        return HexFormat.of().formatHex(in.getMessageDigest().digest()).equals(sha256);
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException("Every JDK has SHA-256", e);
      }
    }
  }

  static List<Pin> recommended() throws IOException {
    try (InputStream in = requireNonNull(Pin.class.getResourceAsStream("pins.txt"))) {
      return Stream.of(new String(in.readAllBytes(), UTF_8).split("\\R{2,}"))
          .filter(paragraph -> !paragraph.startsWith("#"))
          .map(Pin::parse)
          .toList();
    }
  }

  private static Pin parse(String paragraph) {
    List<String[]> lines = paragraph.lines().map(line -> line.strip().split(" +")).toList();
    List<PinnedFile> files =
        lines.stream()
            .skip(1)
            .map(words -> new PinnedFile(words[2], Long.parseLong(words[1]), words[0]))
            .toList();
    String[] head = lines.getFirst();
    return new Pin(head[0], head[1], head[2], head[3], head[4], files);
  }

  long size() {
    return files.stream().mapToLong(PinnedFile::size).sum();
  }

  static String megabytes(long bytes) {
    return Math.max(1, Math.round(bytes / 1e6)) + " MB";
  }
}
