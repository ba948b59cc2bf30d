package dev.headstart.engine.match;

import static java.util.Objects.requireNonNull;

import dev.headstart.engine.Deadline;
import dev.headstart.engine.postings.FieldNorms;
import dev.headstart.engine.postings.PostingsReader;
import dev.headstart.engine.recall.AskedVariants;
import dev.headstart.engine.recall.ExactCode;
import dev.headstart.engine.recall.InferredRows;
import dev.headstart.engine.recall.PicturedRows;
import dev.headstart.engine.recall.QueryPostings;
import dev.headstart.engine.recall.Recall;
import dev.headstart.engine.recall.Recalled;
import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.rows.MatchSet;
import dev.headstart.engine.rows.Slots;
import dev.headstart.engine.rows.Tiering;
import dev.headstart.engine.rows.VariantTest;
import dev.headstart.engine.score.ScoreInputs;
import dev.headstart.engine.score.Scorecard;
import dev.headstart.engine.score.TextScoring;
import dev.headstart.engine.text.IndexTerms;
import dev.headstart.engine.vectors.Similarity;
import dev.headstart.model.filter.Field;
import dev.headstart.model.filter.Filter;
import dev.headstart.model.search.SearchRequest;
import dev.headstart.model.search.Subject;
import dev.headstart.model.search.Viewpoint;
import dev.headstart.model.stored.Embedding;
import dev.headstart.query.PreparedQuery;
import dev.headstart.query.plan.Condition;
import dev.headstart.query.plan.PriceLimit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;

/**
 * Finds and scores the rows that a query matches. The result depends only on the query, the site's
 * settings and the products shown, so every replica gives the same.
 */
public final class Matcher {
  private static final Filter ON_SALE =
      Filter.any(
          Filter.above(Field.Core.DISCOUNT, 0),
          new Filter.Equals(Field.Core.TAG, List.of("sale", "on sale", "clearance"), true));

  private Matcher() {}

  /** Of the request, only its scope, view, tuning and wish for an explanation play a part. */
  public static MatchSet match(
      Corpus corpus, PreparedQuery query, SearchRequest request, Deadline deadline) {
    try {
      return search(corpus, query, request, deadline);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Every row of a scope, each with a score of 1. */
  public static MatchSet everything(Corpus corpus, SearchRequest.Scope scope) {
    int[] slots = Slots.of(FieldNorms.of(corpus).within(scope));
    float[] scores = new float[slots.length];
    Arrays.fill(scores, 1);
    return new MatchSet(slots, scores);
  }

  /** Products like those in {@code slots}, of which there is at least one, without these. */
  public static MatchSet similar(Corpus corpus, int[] slots, Deadline deadline) {
    try {
      return SimilarProducts.of(corpus, slots, deadline);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The products that look like a photo. Of the request, only its scope plays a part. */
  public static MatchSet photo(
      Corpus corpus, Subject.Photo photo, SearchRequest request, Deadline deadline) {
    return PhotoMatches.of(corpus, new Embedding(photo.vector()), request, deadline);
  }

  private static MatchSet search(
      Corpus corpus, PreparedQuery query, SearchRequest request, Deadline deadline)
      throws IOException {
    FieldNorms rows = FieldNorms.of(corpus);
    FixedBitSet scope = rows.within(request.scope());
    int count = rows.count(request.scope());
    var postings =
        new PostingsReader(
            corpus,
            request.scope(),
            rows.searchedFields(),
            request.viewpoint().priceList(),
            deadline);
    var queryPostings = new QueryPostings(query, corpus, postings, scope, count);
    Similarity similarity =
        query.meaning() == null ? null : new Similarity(corpus, query.meaning());
    ExactCode exact = ExactCode.find(query, postings);
    Recalled recalled =
        exact.alone()
            ? Recalled.of(exact.withMentions(query, postings), List.of())
            : new Recall(corpus, postings, queryPostings, similarity).find(count);
    recalled.members().or(exact.slots());
    FixedBitSet inferred = postings.none();
    if (exact.slots().scanIsEmpty()) {
      if (request.tuning().visualWeight() > 0) {
        PicturedRows.addTo(recalled.members(), corpus, queryPostings, deadline);
      }
      inferred = InferredRows.find(queryPostings, postings, similarity, recalled.members());
      recalled = recalled.followedBy(inferred);
    }
    FixedBitSet members = recalled.members();
    // The very product that was named leads, however its title was read.
    FixedBitSet named = postings.slots(IndexTerms.title(query.plan().normal())).clone();

    named.or(exact.slots());

    deadline.check();

    var card = new Scorecard(new Slots(members), request.explain());
    TextScoring.score(
        card,
        new ScoreInputs(
            corpus,
            postings,
            queryPostings,
            exact,
            similarity,
            recalled.kind(),
            inferred,
            Tiering.of(recalled.scoredTiers(), named, members),
            request.tuning()));

    MatchSet matches = card.toMatchSet();
    matches.prefer(VariantChoice.preferred(corpus, queryPostings, exact));
    matches.rank(Tiering.of(recalled.tiers(), named, members));
    List<Condition> conditions = queryPostings.conditions().conditions();
    if (!conditions.isEmpty()
        && !exact.alone()
        && FixedBitSet.intersectionCount(members, rows.varied()) > 0) {
      matches.narrow(new AskedVariants(conditions));
    }
    var required = new ArrayList<>(queryPostings.exclusions().variantFilters());
    // Among pages that have no price, "under 18" is no reason to show none.
    PriceLimit price = query.plan().price();
    if (price != null
        && anyPasses(
            corpus, card.members(), request.viewpoint(), new Filter.Exists(Field.Core.PRICE))) {
      required.add(price.filter());
    }
    if (query.plan().sale() != null
        && (query.plan().words().isEmpty()
            || anyPasses(corpus, card.members(), request.viewpoint(), ON_SALE))) {
      required.add(ON_SALE);
    }
    matches.require(new Filter.All(required));
    return matches;
  }

  private static boolean anyPasses(
      Corpus corpus, Slots members, Viewpoint viewpoint, Filter filter) {
    VariantTest test = corpus.compile(filter, viewpoint);
    return IntStream.of(members.all())
        .anyMatch(slot -> test.passesAny(requireNonNull(corpus.row(slot))));
  }
}
