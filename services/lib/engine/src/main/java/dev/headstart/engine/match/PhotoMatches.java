package dev.headstart.engine.match;

import dev.headstart.engine.Deadline;
import dev.headstart.engine.postings.FieldNorms;
import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.rows.MatchSet;
import dev.headstart.engine.rows.Slots;
import dev.headstart.engine.score.Scorecard;
import dev.headstart.engine.vectors.PictureCosines;
import dev.headstart.model.search.SearchRequest;
import dev.headstart.model.stored.Embedding;
import dev.headstart.query.ranking.RankingConstants.Pictures;

/** Finds the products that look like a photo. */
final class PhotoMatches {
  private PhotoMatches() {}

  static MatchSet of(Corpus corpus, Embedding photo, SearchRequest request, Deadline deadline) {
    int[] scope = Slots.of(FieldNorms.of(corpus).within(request.scope()));
    var all = PictureCosines.of(corpus, photo, scope, deadline);
    var card =
        new Scorecard(
            new Slots(all.within(Pictures.FROM_PHOTO, corpus.slots())), request.explain());
    card.add(
        "picture",
        1,
        PictureCosines.of(corpus, photo, card.members().all(), deadline)
            .above(all.bar(Pictures.FROM_PHOTO), all.best()));
    return SimilarProducts.best(card.toMatchSet());
  }
}
