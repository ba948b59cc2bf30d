package dev.headstart.catalog;

import dev.headstart.platform.room.Need;
import dev.headstart.platform.room.Supply;
import java.util.Set;

/** A heap or disk that has plenty for every need but those that a test names. */
final class Stock implements Supply {
  private final String shortage;
  private volatile Set<Need> unmet = Set.of();
  private volatile long plenty = Long.MAX_VALUE;

  Stock(String shortage) {
    this.shortage = shortage;
  }

  void shortFor(Need... needs) {
    unmet = Set.of(needs);
  }

  void leave(long bytes) {
    plenty = bytes;
  }

  @Override
  public long spare(Need need) {
    return unmet.contains(need) ? -1 : plenty;
  }

  @Override
  public String shortage() {
    return shortage;
  }
}
