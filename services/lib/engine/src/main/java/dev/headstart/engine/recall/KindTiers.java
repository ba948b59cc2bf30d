package dev.headstart.engine.recall;

import static dev.headstart.engine.recall.RowSets.both;
import static dev.headstart.engine.recall.RowSets.but;
import static dev.headstart.engine.recall.RowSets.intersect;

import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.util.FixedBitSet;

/** Puts the members of a query that names a kind into tiers. */
final class KindTiers {
  private KindTiers() {}

  /**
   * For a kind that the merchant's types give.
   *
   * @param exact the members of the kind that have every word and meet every condition
   * @param ofKind all the members of the kind
   */
  static Recalled typed(FixedBitSet members, FixedBitSet exact, FixedBitSet ofKind, KindRows kind) {
    List<FixedBitSet> tiers = List.of(exact, ofKind);
    return new Recalled(members, sureFirst(tiers, kind), tiers, kind.rows());
  }

  /**
   * For a kind that titles give, where a word in a description is weaker evidence too.
   *
   * @param plain the members of the kind that have every word in their names
   * @param named the members that scores alone should order after those
   */
  static Recalled untyped(
      FixedBitSet members,
      FixedBitSet exact,
      FixedBitSet plain,
      FixedBitSet ofKind,
      FixedBitSet named,
      KindRows kind) {
    FixedBitSet best = both(exact, plain);
    return new Recalled(
        members,
        sureFirst(List.of(best, exact, ofKind), kind),
        List.of(best, plain, named),
        kind.rows());
  }

  /**
   * Splits each tier in two. A score shows up what is doubtful, but a sort by price would put it
   * first.
   */
  private static List<FixedBitSet> sureFirst(List<FixedBitSet> tiers, KindRows kind) {
    return intersect(tiers.getLast(), kind.doubtful())
        ? tiers.stream().flatMap(tier -> Stream.of(but(tier, kind.doubtful()), tier)).toList()
        : tiers;
  }
}
