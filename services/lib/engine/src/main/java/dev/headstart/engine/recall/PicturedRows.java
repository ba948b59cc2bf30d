package dev.headstart.engine.recall;

import dev.headstart.engine.Deadline;
import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.rows.Slots;
import dev.headstart.engine.vectors.PictureCosines;
import dev.headstart.query.embed.QueryVector;
import dev.headstart.query.plan.QueryPlan;
import dev.headstart.query.ranking.RankingConstants.Pictures;
import java.io.IOException;
import org.apache.lucene.util.FixedBitSet;

/** The rows whose pictures show what a query asks for, whatever their words say. */
public final class PicturedRows {
  private PicturedRows() {}

  /** Adds none from a feed's own vectors, as it is not known how near those of a match would be. */
  public static void addTo(
      FixedBitSet members, Corpus corpus, QueryPostings found, Deadline deadline)
      throws IOException {
    QueryVector visual = found.query().visual();
    if (visual == null
        || !corpus.site().settings().hasImageModel()
        || found.query().plan().wording() == QueryPlan.Wording.MEANINGLESS) {
      return;
    }
    FixedBitSet fit = found.allowed().clone();
    found.conditions().removeUnfit(fit);
    members.or(
        PictureCosines.of(corpus, visual.embedding(), Slots.of(fit), deadline)
            .within(Pictures.FROM_WORDS, corpus.slots()));
  }
}
