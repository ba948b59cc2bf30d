package dev.headstart.catalog.failure;

import java.util.Optional;

/** Something that cannot be done as asked. The message is fit to show the caller. */
public final class CatalogException extends RuntimeException {
  /** All that a caller is told of an {@link Kind#INTERNAL} fault. */
  public static final String SEE_THE_LOG = "Internal error. The server's log has the cause.";

  private static final long serialVersionUID = 1L;

  /** Why it cannot be done. */
  public enum Kind {
    /** The input cannot be parsed. */
    MALFORMED,
    /** The input can be parsed, and what it says cannot be used. */
    INVALID,
    /** The input is larger than its limit. */
    TOO_LARGE,
    /** What it names does not exist. */
    NOT_FOUND,
    /** It clashes with what is stored, or with other work. */
    CONFLICT,
    /** What is stored is not the version that the caller expected. */
    STALE,
    /** It cannot be done now, and may succeed if it is repeated. */
    UNAVAILABLE,
    /** The heap or the disk cannot hold it. */
    NO_ROOM,
    /** The fault is the service's own. */
    INTERNAL
  }

  private final Kind kind;

  public CatalogException(Kind kind, String message) {
    // No stack trace: refusing has to stay cheap when the service is busiest.
    super(message, null, false, false);
    this.kind = kind;
  }

  /** For a thing such as {@code site demo}. */
  public static CatalogException notFound(String thing) {
    return new CatalogException(Kind.NOT_FOUND, "There is no " + thing + ".");
  }

  public static CatalogException conflict(String message) {
    return new CatalogException(Kind.CONFLICT, message);
  }

  public static CatalogException unavailable(String message) {
    return new CatalogException(Kind.UNAVAILABLE, message);
  }

  /** Throws if there is a shortage of heap or disk. */
  public static void checkRoom(Optional<String> shortage) {
    if (shortage.isPresent()) {
      throw new CatalogException(Kind.NO_ROOM, shortage.get());
    }
  }

  /** For what is awaited, such as {@code the indexes to catch up with Kafka}. */
  public static CatalogException waitingFor(String what) {
    return unavailable("The catalog service is waiting for " + what + ". Try again shortly.");
  }

  public Kind kind() {
    return kind;
  }
}
