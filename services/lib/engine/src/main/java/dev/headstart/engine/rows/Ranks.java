package dev.headstart.engine.rows;

import org.apache.lucene.util.LongHeap;

/** Order statistics of scores, which do not depend on the order of the rows. */
public final class Ranks {
  private Ranks() {}

  /** The value in {@code place} from the top, counted from 1; at least 0. */
  public static float largest(float[] values, int place) {
    if (place > values.length) {
      return 0;
    }
    // The bits of positive floats are in the order of their values.
    var top = new LongHeap(place, 0);
    float least = 0;
    for (float value : values) {
      if (value > least) {
        least = Float.intBitsToFloat((int) top.updateTop(Float.floatToRawIntBits(value)));
      }
    }
    return least;
  }
}
