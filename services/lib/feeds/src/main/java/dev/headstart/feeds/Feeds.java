package dev.headstart.feeds;

import java.io.IOException;
import java.nio.file.Path;

/** Opens a product feed, whatever its format, encoding and packing. */
public final class Feeds {
  private Feeds() {}

  /**
   * Opens {@code file}, which must stay in place until the reader is closed. A packed file is
   * unpacked into a temporary file, which closing removes.
   *
   * @throws FeedException if the file is too large, broken, or of no known format
   */
  public static FeedReader open(Path file, FeedOptions options) throws IOException {
    FeedFile source = FeedFile.open(file, options);
    try {
      return new OpenFeed(source, entries(source));
    } catch (IOException | RuntimeException fault) {
      source.close();
      throw fault;
    }
  }

  private static Entries entries(FeedFile source) throws IOException {
    return JsonFeed.open(source);
  }
}
