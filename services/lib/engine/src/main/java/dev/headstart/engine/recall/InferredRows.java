package dev.headstart.engine.recall;

import dev.headstart.engine.postings.PostingsReader;
import dev.headstart.engine.text.IndexTerms;
import dev.headstart.engine.text.TermFlags;
import dev.headstart.engine.vectors.Similarity;
import dev.headstart.query.plan.Form;
import dev.headstart.query.plan.Inferred;
import dev.headstart.query.ranking.RankingConstants.Meaning;
import dev.headstart.query.ranking.RankingConstants.NearMiss;
import java.io.IOException;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows that a language model's answer adds to a query with few matches and no good one.
 */
public final class InferredRows {
  private InferredRows() {}

  /** {@code members} are the rows that the query matches by itself. Do not change the set. */
  public static FixedBitSet find(
      QueryPostings found,
      PostingsReader postings,
      @Nullable Similarity meaning,
      FixedBitSet members)
      throws IOException {
    Inferred inferred = found.query().inferred();
    if (inferred.equals(Inferred.NONE)
        || members.cardinality() >= NearMiss.ENOUGH
        || hasGoodMatch(found, meaning, members)) {
      return postings.none();
    }
    FixedBitSet rows = postings.noSlots();
    if (inferred.kind() != null) {
      postings.term(IndexTerms.type(inferred.kind())).collect(TermFlags.FIELDS, rows);
    }
    for (Form term : inferred.terms()) {
      postings.of(term).collect(TermFlags.NAMES, rows);
    }
    rows.and(found.allowed());
    rows.andNot(members);
    found.conditions().removeUnfit(rows);
    // The text model gives a second opinion, and need only find the two not unrelated.
    return meaning == null ? rows : meaning.reaching(Meaning.SAME_SENSE, rows);
  }

  /** Whether a member has every word in its names, or is close in meaning. */
  private static boolean hasGoodMatch(
      QueryPostings found, @Nullable Similarity meaning, FixedBitSet members) {
    return (found.unknown() == 0 && RowSets.intersect(members, found.allInNames()))
        || (meaning != null && !meaning.reaching(NearMiss.BESIDE_MATCHES, members).scanIsEmpty());
  }
}
