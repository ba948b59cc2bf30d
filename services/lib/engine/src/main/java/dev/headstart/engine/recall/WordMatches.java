package dev.headstart.engine.recall;

import dev.headstart.engine.rows.Slots;
import dev.headstart.engine.vectors.Similarity;
import dev.headstart.query.ranking.RankingConstants.Meaning;
import dev.headstart.query.ranking.RankingConstants.NearMiss;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** Finds the rows that have every word of a query. */
final class WordMatches {
  private WordMatches() {}

  static FixedBitSet of(QueryPostings queryPostings, @Nullable Similarity similarity) {
    FixedBitSet members = queryPostings.withAll(WordPostings::anywhere);
    int known = queryPostings.required().size();
    if (known == 0
        || queryPostings.unknown()
            > (queryPostings.query().knownWordsSuffice() ? 2 * known : known)) {
      members.clear();
      return members;
    }
    if (queryPostings.unknown() > 0) {
      members.and(queryPostings.withAnyInNames());
    }
    boolean changed =
        queryPostings.unknown() > 0
            && !queryPostings.query().plan().wording().isForeign()
            && !queryPostings.query().knownWordsSuffice();
    if (similarity != null
        && (changed || queryPostings.required().stream().anyMatch(WordPostings::inDoubt))) {
      FixedBitSet doubtful = members.clone();
      if (!changed) {
        doubtful.andNot(queryPostings.withAll(WordPostings::certainly));
      }
      doubtful.and(similarity.known());
      if (!doubtful.scanIsEmpty()) {
        members.andNot(doubtful);
        members.or(
            changed
                ? onSubject(doubtful, similarity)
                : similarity.reaching(Meaning.SAME_SENSE, doubtful));
      }
    }
    return members;
  }

  private static FixedBitSet onSubject(FixedBitSet rows, Similarity similarity) {
    int[] slots = Slots.of(rows);
    float[] exact = similarity.exact(slots);
    var near = new FixedBitSet(rows.length());
    IntStream.range(0, slots.length)
        .filter(i -> exact[i] >= NearMiss.SAME_SUBJECT)
        .forEach(i -> near.set(slots[i]));
    return near;
  }
}
