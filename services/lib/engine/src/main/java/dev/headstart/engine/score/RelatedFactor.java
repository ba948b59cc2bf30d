package dev.headstart.engine.score;

import dev.headstart.engine.text.IndexTerms;
import dev.headstart.query.ranking.RankingConstants.Weights;
import java.io.IOException;
import org.apache.lucene.util.FixedBitSet;

/** The product is what the language model inferred, and has the traits that it inferred too. */
final class RelatedFactor implements ScoreFactor {
  private static final float TRAIT_SHARE = 0.25f;

  @Override
  public void addTo(Scorecard card, ScoreInputs in) throws IOException {
    card.add("related", Weights.RELATED, in.inferred(), 1);
    for (String trait : in.query().inferred().traits()) {
      FixedBitSet having = in.inferred().clone();
      having.and(in.postings().marked(IndexTerms.trait(trait)));
      card.add("related", Weights.RELATED, having, TRAIT_SHARE);
    }
  }
}
