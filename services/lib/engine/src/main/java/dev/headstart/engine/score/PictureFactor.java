package dev.headstart.engine.score;

import dev.headstart.engine.Deadline;
import dev.headstart.engine.vectors.PictureCosines;
import dev.headstart.model.search.Tuning;
import dev.headstart.query.embed.QueryVector;

/**
 * Blends in how well each member's picture fits the query. Picture models differ in the range of
 * their cosines, so these are stretched from 0 for the worst to the best text score for the best.
 */
final class PictureFactor implements ScoreFactor {
  /** Pictures still decide the order where no member scores by its text. */
  private static final float LEAST_TEXT = 1;

  @Override
  public void addTo(Scorecard card, ScoreInputs in) {
    QueryVector visual = in.query().visual();
    Tuning tuning = in.tuning();
    if (visual == null || tuning.visualWeight() == 0 || in.exact().alone()) {
      return;
    }
    float[] cosines =
        PictureCosines.of(in.corpus(), visual.embedding(), card.members().all(), Deadline.NONE)
            .values();
    float worst = Float.POSITIVE_INFINITY;
    float best = Float.NEGATIVE_INFINITY;
    float bestText = LEAST_TEXT;
    for (int i = 0; i < cosines.length; i++) {
      if (!Float.isNaN(cosines[i])) {
        worst = Math.min(worst, cosines[i]);
        best = Math.max(best, cosines[i]);
      }
      bestText = Math.max(bestText, card.total(i));
    }
    if (worst > best) {
      return;
    }
    for (int i = 0; i < cosines.length; i++) {
      cosines[i] =
          Float.isNaN(cosines[i]) ? 0 : best == worst ? 1 : (cosines[i] - worst) / (best - worst);
    }
    card.scale((float) tuning.textualWeight());
    card.add("picture", (float) tuning.visualWeight() * bestText, cosines);
  }
}
