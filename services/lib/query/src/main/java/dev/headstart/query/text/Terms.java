package dev.headstart.query.text;

/** Terms that stand for more than one token's word, made alike for catalogue and query. */
public final class Terms {
  private Terms() {}

  /** Two neighbouring sizes of a dimension, without their units. */
  public static String dimension(Token first, Token second) {
    return first.amount() + "x" + second.amount();
  }

  /** A number that had a unit. A bare 5 finds it, and 5 of another unit does not. */
  public static String measured(String amount) {
    return amount + "#";
  }
}
