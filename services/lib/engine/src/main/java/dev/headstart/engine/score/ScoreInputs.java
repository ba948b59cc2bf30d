package dev.headstart.engine.score;

import dev.headstart.engine.postings.PostingsReader;
import dev.headstart.engine.recall.ExactCode;
import dev.headstart.engine.recall.QueryPostings;
import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.rows.Tiering;
import dev.headstart.engine.vectors.Similarity;
import dev.headstart.model.search.Tuning;
import dev.headstart.query.PreparedQuery;
import dev.headstart.query.plan.QueryPlan;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * What the factors of one query's scores are worked out from.
 *
 * @param similarity absent when the site has no text model
 * @param kind the rows of the kind that was asked for, if one holds
 * @param inferred the rows that a language model's answer adds
 */
public record ScoreInputs(
    Corpus corpus,
    PostingsReader postings,
    QueryPostings found,
    ExactCode exact,
    @Nullable Similarity similarity,
    @Nullable FixedBitSet kind,
    FixedBitSet inferred,
    Tiering tiering,
    Tuning tuning) {
  PreparedQuery query() {
    return found.query();
  }

  QueryPlan plan() {
    return query().plan();
  }
}
