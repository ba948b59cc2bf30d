package dev.headstart.platform.http;

import io.smallrye.mutiny.Uni;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** One HTTP request, exactly as it was sent. Its body can be read once, from any thread. */
public interface Call {
  /** In upper case. */
  String method();

  /** Neither decoded nor normalised. Decode its segments with {@link PercentEncoding}. */
  String rawPath();

  /** What follows the {@code ?}, not decoded, or the empty string. See {@link QueryString}. */
  String rawQuery();

  /** The first header of this name, in any letter case. */
  @Nullable String header(String name);

  /** The caller's IP address, as seen by the outermost trusted proxy. */
  String clientAddress();

  /**
   * The whole body. Fails with a {@link Refusal} when it is too large, stalls or is cut off, or
   * memory is short.
   */
  Uni<byte[]> body(int maxBytes);

  /**
   * The same, for a large body. No memory is set aside for parsing it, so the caller must bound how
   * many are parsed at once.
   */
  Uni<byte[]> largeBody(int maxBytes);

  /**
   * Streams the body into {@code file}, no faster than the disk takes it, and gives its size. Fails
   * as {@link #body} does. The caller deletes the file either way.
   */
  Uni<Long> saveBody(Path file, long maxBytes);
}
