package dev.headstart.engine.match;

import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.FixedBitSet;

/** The rows that have one term or phrase, each with its {@link Marks}, in no fixed order. */
final class Hits {
  private int[] slots = new int[0];
  private int[] marks = new int[0];
  private int size;

  /** Makes room for so many more. */
  void expect(int more) {
    slots = ArrayUtil.grow(slots, size + more);
    marks = ArrayUtil.grow(marks, size + more);
  }

  void add(int slot, int how) {
    slots[size] = slot;
    marks[size++] = how;
  }

  int size() {
    return size;
  }

  int slot(int index) {
    return slots[index];
  }

  int marks(int index) {
    return marks[index];
  }

  /** Sets the slots that have any of these marks. */
  void collect(int wanted, FixedBitSet into) {
    // Neighbouring hits mostly share a word of the set, so each word is written once, not each bit.
    long[] words = into.getBits();
    int index = 0;
    long word = 0;
    for (int i = 0; i < size; i++) {
      if (slots[i] >> 6 != index) {
        words[index] |= word;
        index = slots[i] >> 6;
        word = 0;
      }
      word |= (long) Math.min(1, marks[i] & wanted) << slots[i];
    }
    if (word != 0) {
      words[index] |= word;
    }
  }
}
