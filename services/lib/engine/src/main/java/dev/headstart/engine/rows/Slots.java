package dev.headstart.engine.rows;

import org.apache.lucene.util.FixedBitSet;

/** A fixed set of slots, numbered from 0 in rising order, so that values can be kept in arrays. */
public final class Slots {
  private final long[] bits;
  private final int[] before;
  private final int[] slots;

  /** The set must not change afterwards. */
  public Slots(FixedBitSet set) {
    bits = set.getBits();
    before = new int[bits.length];
    slots = of(set);
    int count = 0;
    for (int word = 0; word < bits.length; word++) {
      before[word] = count;
      count += Long.bitCount(bits[word]);
    }
  }

  /** The slots of a set, in rising order. */
  public static int[] of(FixedBitSet set) {
    int[] slots = new int[set.cardinality()];
    long[] bits = set.getBits();
    int count = 0;
    for (int word = 0; count < slots.length; word++) {
      for (long rest = bits[word]; rest != 0; rest &= rest - 1) {
        slots[count++] = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
      }
    }
    return slots;
  }

  public int size() {
    return slots.length;
  }

  /** Do not change it. */
  public int[] all() {
    return slots;
  }

  public int slot(int index) {
    return slots[index];
  }

  /** The number of a slot; -1 if it is not in the set. */
  public int indexOf(int slot) {
    long word = bits[slot >> 6];
    long bit = 1L << slot;
    return (word & bit) == 0 ? -1 : before[slot >> 6] + Long.bitCount(word & (bit - 1));
  }
}
