package dev.headstart.engine.match;

import org.apache.lucene.util.FixedBitSet;

/** A fixed set of slots, numbered from 0 in rising order, so that values can be kept in arrays. */
final class Slots {
  private final long[] bits;
  private final int[] before;
  private final int[] slots;

  /** The set must not change afterwards. */
  Slots(FixedBitSet set) {
    bits = set.getBits();
    before = new int[bits.length];
    slots = new int[set.cardinality()];
    int count = 0;
    for (int word = 0; word < bits.length; word++) {
      before[word] = count;
      for (long rest = bits[word]; rest != 0; rest &= rest - 1) {
        slots[count++] = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
      }
    }
  }

  /** The slots of a set, in rising order. */
  static int[] of(FixedBitSet set) {
    return new Slots(set).slots;
  }

  int size() {
    return slots.length;
  }

  int slot(int index) {
    return slots[index];
  }

  /** The number of a slot; -1 if it is not in the set. */
  int indexOf(int slot) {
    long word = bits[slot >> 6];
    long bit = 1L << slot;
    return (word & bit) == 0 ? -1 : before[slot >> 6] + Long.bitCount(word & (bit - 1));
  }
}
