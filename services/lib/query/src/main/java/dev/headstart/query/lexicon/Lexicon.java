package dev.headstart.query.lexicon;

/** The words of one site's catalogue at one moment. Immutable. */
public final class Lexicon {
  /** The lexicon of a site without products. */
  public static final Lexicon EMPTY = new Lexicon(0);

  private final int size;

  Lexicon(int size) {
    this.size = size;
  }

  /** How many products it was made from. */
  public int size() {
    return size;
  }
}
