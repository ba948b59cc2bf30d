package dev.headstart.engine.rows;

import java.util.BitSet;

/** Hands out small numbers, reusing those given back. Not thread-safe. */
public final class Numbers {
  private final BitSet taken = new BitSet();
  private int lowestFree;

  public int lowestFree() {
    lowestFree = taken.nextClearBit(lowestFree);
    return lowestFree;
  }

  public int take() {
    int number = lowestFree();
    take(number);
    return number;
  }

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
