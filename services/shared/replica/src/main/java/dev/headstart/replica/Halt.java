package dev.headstart.replica;

import dev.headstart.platform.room.Need;
import dev.headstart.platform.room.Room;
import java.time.Duration;

/** Why one site's index has stopped following the log, and when it may try again. */
final class Halt {
  private static final Duration FIRST_PAUSE = Duration.ofSeconds(1);
  private static final int MOST_DOUBLINGS = 6;

  private final String reason;
  private final boolean damaged;
  private int tries;
  private long nextTry;
  private boolean over;

  private Halt(String reason, boolean damaged, int tries) {
    this.reason = reason;
    this.damaged = damaged;
    this.tries = tries;
    pause();
  }

  /** The index is whole, and reads on from where it is once there is room. */
  static Halt forRoom(String shortage) {
    return new Halt(shortage, false, 0);
  }

  /** The index must be built again, which has failed so many times in a row. */
  static Halt forFailure(Throwable cause, int failedBuilds) {
    return new Halt(cause.toString(), true, failedBuilds);
  }

  String reason() {
    return reason;
  }

  boolean damaged() {
    return damaged;
  }

  /** Whether its pause has passed and there is room. Only the follower's thread may ask. */
  boolean isOver(Room room) {
    if (!over && System.nanoTime() - nextTry >= 0) {
      over = room.shortage(Need.UPKEEP, 0).isEmpty();
      pause();
    }
    return over;
  }

  private void pause() {
    nextTry = System.nanoTime() + (FIRST_PAUSE.toNanos() << Math.min(tries++, MOST_DOUBLINGS));
  }
}
