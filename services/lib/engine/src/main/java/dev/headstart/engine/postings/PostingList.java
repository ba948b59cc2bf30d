package dev.headstart.engine.postings;

import dev.headstart.engine.rows.Slots;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * The rows that have one term or phrase, each with its {@code Marks}, in no fixed order. Once made
 * it does not change, and any thread may read it.
 */
public final class PostingList {
  /** From this share of all slots on, a set of bits is quicker to read than the list. */
  private static final int DENSE_SHARE = 32;

  /** About as many sets as the marks that searches ask for. */
  private static final int USUAL_SETS = 5;

  private final int[] slots;
  private final int[] marks;
  private final int size;
  private final @Nullable Dense dense;

  /** The slots, which are then in order and distinct, and those with each choice of marks. */
  private record Dense(Slots slots, int length, Map<Integer, FixedBitSet> byMarks) {}

  /** Takes a hit on one of a set of members. */
  public interface MemberVisitor {
    void visit(int member, int marks);
  }

  /** Gathers hits. */
  static final class Builder {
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

    PostingList build() {
      return new PostingList(slots, marks, size, null);
    }
  }

  private PostingList(int[] slots, int[] marks, int size, @Nullable Dense dense) {
    this.slots = slots;
    this.marks = marks;
    this.size = size;
    this.dense = dense;
  }

  /** The same hits in the form that serves many searches best, among {@code length} slots. */
  PostingList forKeeping(int length) {
    if (size > length / DENSE_SHARE) {
      var all = new FixedBitSet(length);
      IntStream.range(0, size).forEach(i -> all.set(slots[i]));
      var ordered = new Slots(all);
      if (ordered.size() == size) {
        int[] orderedMarks = new int[size];
        IntStream.range(0, size).forEach(i -> orderedMarks[ordered.indexOf(slots[i])] = marks[i]);
        return new PostingList(
            ordered.all(),
            orderedMarks,
            size,
            new Dense(ordered, length, new ConcurrentHashMap<>()));
      }
    }
    return new PostingList(Arrays.copyOf(slots, size), Arrays.copyOf(marks, size), size, null);
  }

  /** About how much memory it comes to hold. */
  int bytes() {
    return 2 * Integer.BYTES * size + (dense == null ? 0 : USUAL_SETS * dense.length() / Byte.SIZE);
  }

  public int size() {
    return size;
  }

  public int slot(int index) {
    return slots[index];
  }

  public int marks(int index) {
    return marks[index];
  }

  /** Sets the slots that have any of these marks. */
  public void collect(int wanted, FixedBitSet into) {
    if (dense == null) {
      setBits(wanted, into);
    } else {
      into.or(with(wanted, dense.length()));
    }
  }

  /** Of {@code length} slots, those that have any of these marks. Do not change the set. */
  public FixedBitSet with(int wanted, int length) {
    return dense == null
        ? setBits(wanted, new FixedBitSet(length))
        : dense.byMarks().computeIfAbsent(wanted, _ -> setBits(wanted, new FixedBitSet(length)));
  }

  /** Visits the hits on {@code members}, going through whichever of the two is shorter. */
  public void forEachIn(Slots members, MemberVisitor visitor) {
    if (dense != null && members.size() < size) {
      for (int member = 0; member < members.size(); member++) {
        int hit = dense.slots().indexOf(members.slot(member));
        if (hit >= 0) {
          visitor.visit(member, marks[hit]);
        }
      }
    } else {
      for (int hit = 0; hit < size; hit++) {
        int member = members.indexOf(slots[hit]);
        if (member >= 0) {
          visitor.visit(member, marks[hit]);
        }
      }
    }
  }

  private FixedBitSet setBits(int wanted, FixedBitSet into) {
    long[] words = into.getBits();
    for (int i = 0; i < size; i++) {
      words[slots[i] >> 6] |= (long) Math.min(1, marks[i] & wanted) << slots[i];
    }
    return into;
  }
}
