package dev.headstart.engine.match;

import static java.util.Objects.requireNonNull;

import dev.headstart.engine.Deadline;
import dev.headstart.engine.postings.FieldNorms;
import dev.headstart.engine.postings.PostingsReader;
import dev.headstart.engine.recall.WordPostings;
import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.rows.MatchSet;
import dev.headstart.engine.rows.Row;
import dev.headstart.engine.rows.Slots;
import dev.headstart.engine.score.MeaningFactor;
import dev.headstart.engine.score.Scorecard;
import dev.headstart.engine.text.IndexTerms;
import dev.headstart.engine.text.TermFlags;
import dev.headstart.engine.vectors.PictureCosines;
import dev.headstart.engine.vectors.Similarity;
import dev.headstart.model.product.Product;
import dev.headstart.model.search.SearchRequest;
import dev.headstart.model.stored.Embedding;
import dev.headstart.model.stored.Part;
import dev.headstart.query.embed.QueryVector;
import dev.headstart.query.embed.Vectors;
import dev.headstart.query.plan.Form;
import dev.headstart.query.plan.Word;
import dev.headstart.query.ranking.RankingConstants.Meaning;
import dev.headstart.query.ranking.RankingConstants.NearMiss;
import dev.headstart.query.ranking.RankingConstants.Pictures;
import dev.headstart.query.ranking.RankingConstants.Weights;
import dev.headstart.query.text.Markup;
import dev.headstart.query.text.Passage;
import dev.headstart.query.text.TextAnalysis;
import dev.headstart.query.text.Token;
import dev.headstart.query.text.WordClass;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;

/**
 * Finds products like some others: near in meaning or in looks, of the same type, or with the same
 * words.
 */
final class SimilarProducts {
  /** "Similar" has no natural end, so the set is the best so many, with any that tie. */
  private static final int MOST = 200;

  private static final int MOST_ANCHORS = 20;
  private static final int MOST_WORDS = 16;

  private SimilarProducts() {}

  static MatchSet of(Corpus corpus, int[] slots, Deadline deadline) throws IOException {
    List<Row> anchors =
        IntStream.of(slots)
            .limit(MOST_ANCHORS)
            .mapToObj(slot -> requireNonNull(corpus.row(slot)))
            .toList();
    FieldNorms rows = FieldNorms.of(corpus);
    SearchRequest.Scope scope =
        anchors.getFirst().document() ? SearchRequest.Scope.CONTENT : SearchRequest.Scope.PRODUCTS;
    var postings = new PostingsReader(corpus, scope, TermFlags.FIELDS, null, Deadline.NONE);
    List<Product> products = anchors.stream().map(corpus::product).toList();
    FixedBitSet sameType = postings.noSlots();
    for (String type :
        products.stream().flatMap(product -> Passage.typeOf(product).stream()).toList()) {
      sameType.or(postings.slots(IndexTerms.type(type)));
    }
    float[] shared = sharedWords(corpus, products, postings, rows.count(scope));
    Similarity similarity =
        meaning(anchors).map(vector -> new Similarity(corpus, vector)).orElse(null);
    FixedBitSet members = sameType.clone();
    if (similarity == null) {
      IntStream.of(Slots.of(rows.within(scope)))
          .filter(slot -> shared[slot] >= NearMiss.SIMILAR_COVERAGE)
          .forEach(members::set);
    } else {
      members.or(
          similarity.reaching(
              Meaning.SIMILAR,
              similarity.mayReach(Meaning.SIMILAR, rows.within(scope), rows.none())));
    }
    Embedding looks = looks(corpus, anchors).orElse(null);
    if (looks != null) {
      FixedBitSet others = rows.within(scope).clone();
      IntStream.of(slots).forEach(others::clear);
      members.or(
          PictureCosines.of(corpus, looks, Slots.of(others), deadline)
              .within(Pictures.FROM_PICTURE, corpus.slots()));
    }
    IntStream.of(slots).forEach(members::clear);
    var card = new Scorecard(new Slots(members), true);
    float[] words = new float[card.members().size()];
    for (int i = 0; i < words.length; i++) {
      words[i] = shared[card.members().slot(i)];
    }
    card.add("shared_words", Weights.SHARED_WORDS, words);
    card.add("same_type", Weights.SAME_TYPE, sameType, 1);
    if (similarity != null) {
      MeaningFactor.add(card, similarity);
    }
    if (looks != null) {
      card.add(
          "picture",
          Weights.SAME_LOOKS,
          PictureCosines.of(corpus, looks, card.members().all(), deadline)
              .above(Pictures.FROM_PHOTO.floor(), 1));
    }
    return best(card.toMatchSet());
  }

  /** For each slot, the share of the anchors' title words that its names have. */
  private static float[] sharedWords(
      Corpus corpus, List<Product> anchors, PostingsReader postings, int rows) throws IOException {
    TextAnalysis analysis = TextAnalysis.of(corpus.site().settings().language());
    List<Token> tokens =
        anchors.stream()
            .flatMap(product -> analysis.tokens(Markup.toText(product.title())).stream())
            .filter(token -> !analysis.grammar().is(token, WordClass.STOP))
            .toList();
    var words = new ArrayList<WordPostings>();
    for (String term : tokens.stream().map(Token::term).distinct().limit(MOST_WORDS).toList()) {
      words.add(
          new WordPostings(
              new Word(
                  term,
                  Word.Role.WORD,
                  List.of(new Form(List.of(term), Form.Source.TYPED)),
                  List.of(),
                  false),
              null,
              postings,
              rows));
    }
    float total = (float) words.stream().mapToDouble(WordPostings::weight).sum();
    float[] shared = new float[corpus.slots()];
    for (WordPostings word : words) {
      for (int slot : Slots.of(word.inNames())) {
        shared[slot] += word.weight() / total;
      }
    }
    return shared;
  }

  /** The mean of the anchors' vectors that are of the same model as the first. */
  private static Optional<QueryVector> meaning(List<Row> anchors) {
    List<Part.Vectors> all = anchors.stream().map(Row::vectors).filter(Objects::nonNull).toList();
    return all.stream()
        .findFirst()
        .map(Part.Vectors::model)
        .map(
            model ->
                QueryVector.unscaled(
                    model,
                    Vectors.mean(
                        all.stream()
                            .filter(vectors -> vectors.model().equals(model))
                            .map(Part.Vectors::vector)
                            .toList())));
  }

  /** The mean of the anchors' first pictures, on a site with an image model. */
  private static Optional<Embedding> looks(Corpus corpus, List<Row> anchors) {
    List<Embedding> firsts =
        anchors.stream().flatMap(row -> row.pictures().stream().limit(1)).toList();
    if (firsts.isEmpty() || !corpus.site().settings().hasImageModel()) {
      return Optional.empty();
    }
    int length = firsts.getFirst().values().length;
    return Optional.of(
        Vectors.mean(firsts.stream().filter(first -> first.values().length == length).toList()));
  }

  /** The best {@link #MOST} of some matches. */
  static MatchSet best(MatchSet all) {
    if (all.size() <= MOST) {
      return all;
    }
    double lowest =
        IntStream.range(0, all.size())
            .mapToDouble(all::score)
            .sorted()
            .skip(all.size() - MOST)
            .findFirst()
            .orElseThrow();
    var best = new MatchSet(MOST);
    IntStream.range(0, all.size())
        .filter(i -> all.score(i) >= lowest)
        .forEach(i -> best.add(all.slot(i), all.score(i)));
    best.explainWith(all::explain);
    return best;
  }
}
