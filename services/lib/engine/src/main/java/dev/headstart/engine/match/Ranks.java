package dev.headstart.engine.match;

/** Order statistics of scores, which do not depend on the order of the rows. */
final class Ranks {
  private Ranks() {}

  /** The value in a small {@code place} from the top, counted from 1; at least 0. */
  static float largest(float[] values, int place) {
    float[] top = new float[place];
    for (float value : values) {
      int i = place - 1;
      if (value > top[i]) {
        for (; i > 0 && top[i - 1] < value; i--) {
          top[i] = top[i - 1];
        }
        top[i] = value;
      }
    }
    return top[place - 1];
  }
}
