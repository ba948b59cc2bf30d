package dev.headstart.engine.rows;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.FixedBitSet;

/**
 * Which rows of a match set come before the others, whatever it is sorted by.
 *
 * @param leading the rows of each tier but the last. A row is in the first that holds it.
 */
public record Tiering(List<FixedBitSet> leading) {
  public static final Tiering NONE = new Tiering(List.of());

  /**
   * Puts {@code named} in every tier, and leaves out those that are empty, hold all the members or
   * repeat the one before.
   */
  public static Tiering of(List<FixedBitSet> nested, FixedBitSet named, FixedBitSet members) {
    int all = members.cardinality();
    var leading = new ArrayList<FixedBitSet>();
    for (FixedBitSet rows : nested) {
      FixedBitSet tier = rows.clone();
      tier.or(named);
      if (!tier.scanIsEmpty()
          && FixedBitSet.intersectionCount(tier, members) < all
          && (leading.isEmpty() || !leading.getLast().equals(tier))) {
        leading.add(tier);
      }
    }
    return new Tiering(leading);
  }

  public int count() {
    return leading.size() + 1;
  }

  /** Counted from 0. */
  public int of(int slot) {
    int tier = 0;
    while (tier < leading.size() && !leading.get(tier).get(slot)) {
      tier++;
    }
    return tier;
  }
}
