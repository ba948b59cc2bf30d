package dev.headstart.engine.rows;

import java.util.BitSet;

/** Hands out small numbers, reusing those given back. Not thread-safe. */
public final class Numbers {
  private final BitSet taken = new BitSet();
  private int lowestFree;

  public int take() {
    int number = taken.nextClearBit(lowestFree);
    taken.set(number);
    lowestFree = number + 1;
    return number;
  }

  /** Takes a number that an earlier run handed out. */
  public void take(int number) {
    taken.set(number);
  }

  public void giveBack(int number) {
    taken.clear(number);
    lowestFree = Math.min(lowestFree, number);
  }

  /** One more than the highest number taken. */
  public int limit() {
    return taken.length();
  }
}
