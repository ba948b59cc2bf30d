package dev.headstart.platform.room;

/** Something that a process can run out of. Safe on any thread. */
public interface Supply {
  /** The bytes that {@code need} may still take, or fewer; negative once it has taken too many. */
  long spare(Need need);

  /** Whether {@code need} may take so many more bytes. Finding out may take a moment. */
  default boolean holds(Need need, long bytes) {
    return spare(need) >= bytes;
  }

  /** Says that it is short, and what to do. */
  String shortage();
}
