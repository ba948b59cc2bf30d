package dev.headstart.engine.recall;

import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * The rows that a query matches. Tiers are given best first, and other members come after them.
 *
 * @param tiers the rows that lead when sorting by a field
 * @param scoredTiers the rows that lead by relevance, whatever their scores
 * @param kind the rows of the kind that was asked for, if one holds
 */
public record Recalled(
    FixedBitSet members,
    List<FixedBitSet> tiers,
    List<FixedBitSet> scoredTiers,
    @Nullable FixedBitSet kind) {
  /** For a query that names no kind. */
  public static Recalled of(FixedBitSet members, List<FixedBitSet> tiers) {
    return new Recalled(members, tiers, tiers, null);
  }

  /** The same with more members, which come after all of these. */
  public Recalled followedBy(FixedBitSet more) {
    if (more.scanIsEmpty()) {
      return this;
    }
    FixedBitSet all = members.clone();
    all.or(more);
    return new Recalled(all, withMembers(tiers), withMembers(scoredTiers), kind);
  }

  private List<FixedBitSet> withMembers(List<FixedBitSet> earlier) {
    return Stream.concat(
            earlier.stream().map(tier -> RowSets.both(tier, members)), Stream.of(members))
        .toList();
  }
}
