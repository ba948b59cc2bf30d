package dev.headstart.model.search;

/**
 * A caller's changes to scoring.
 *
 * @param textualWeight with {@code visualWeight}, sums to 1
 * @param multipleFactor multiplies the score of a product found in more than one way
 * @param minimumMatch the share of the best score, 0 to 1, under which a product does not match
 */
public record Tuning(
    double textualWeight, double visualWeight, double multipleFactor, double minimumMatch) {
  public static final Tuning DEFAULT = new Tuning(1, 0, 1, 0);

  /** Takes any weights of 0 or more, and a minimum over 1 as a percentage. */
  public Tuning {
    double half = textualWeight / 2 + visualWeight / 2;
    textualWeight = half == 0 ? 1 : textualWeight / 2 / half;
    visualWeight = half == 0 ? 0 : visualWeight / 2 / half;
    multipleFactor = Math.min(multipleFactor, 1e6);
    minimumMatch = minimumMatch > 1 ? Math.min(1, minimumMatch / 100) : minimumMatch;
  }
}
