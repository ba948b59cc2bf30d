package dev.headstart.query;

import dev.headstart.model.Json;
import java.io.UncheckedIOException;
import java.util.Optional;

/** The compact, versioned form in which a prepared query waits in Redis. */
public final class PreparedQueryCodec {
  private PreparedQueryCodec() {}

  public static byte[] encode(PreparedQuery prepared) {
    return Json.write(prepared);
  }

  /** Empty when the bytes are damaged or from another version, which makes the search a miss. */
  public static Optional<PreparedQuery> decode(byte[] bytes) {
    try {
      return Optional.of(Json.read(bytes, PreparedQuery.class));
    } catch (UncheckedIOException damaged) {
      return Optional.empty();
    }
  }
}
