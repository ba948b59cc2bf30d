package dev.headstart.engine.recall;

import static dev.headstart.engine.recall.RowSets.both;
import static dev.headstart.engine.recall.RowSets.but;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.headstart.engine.postings.FieldNorms;
import dev.headstart.engine.postings.PostingsReader;
import dev.headstart.engine.postings.TitleNouns;
import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.text.IndexTerms;
import dev.headstart.engine.text.TermFlags;
import dev.headstart.model.search.SearchRequest;
import dev.headstart.query.PreparedQuery;
import dev.headstart.query.embed.QueryVector;
import dev.headstart.query.kinds.KindEvidence;
import dev.headstart.query.plan.Form;
import dev.headstart.query.ranking.RankingConstants.Kinds;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows of a kind: first those whose type or title says so, then those that say nothing
 * clear and are much like them. Answers are kept until the site's content changes.
 */
final class KindFinder {
  private static final int BYTES_PER_SLOT = 384;
  private static final int BYTES_PER_ENTRY = 300;

  private record Key(List<List<String>> kind, PostingsReader.View view, @Nullable String model) {}

  private record Known(Cache<Key, KindRows> byKind) {
    static Known empty(Corpus corpus) {
      return new Known(
          Caffeine.newBuilder()
              .maximumWeight((long) BYTES_PER_SLOT * corpus.slots())
              .weigher(
                  (Key _, KindRows kind) -> BYTES_PER_ENTRY + 2 * kind.rows().length() / Byte.SIZE)
              .executor(Runnable::run)
              .build());
    }
  }

  private final List<Form> kind;
  private final Corpus corpus;
  private final PostingsReader postings;

  private KindFinder(List<Form> kind, Corpus corpus, PostingsReader postings) {
    this.kind = kind;
    this.corpus = corpus;
    this.postings = postings;
  }

  /** Null if the query names no kind, or the scope holds none of it. */
  static @Nullable KindRows find(PreparedQuery query, Corpus corpus, PostingsReader postings)
      throws IOException {
    List<Form> kind = query.plan().kind();
    // A page is of no kind, and must not fall behind the products for that.
    boolean withPages =
        postings.view().scope() != SearchRequest.Scope.PRODUCTS
            && FieldNorms.of(corpus).count(SearchRequest.Scope.CONTENT) > 0;
    if (kind.isEmpty() || withPages) {
      return null;
    }
    // Most queries differ only in the word before the noun, so the noun's rows are what is kept.
    List<Form> compounds =
        kind.stream().filter(form -> form.source() == Form.Source.JOINED).toList();
    List<Form> nouns =
        kind.stream()
            .filter(
                form ->
                    !compounds.contains(form)
                        || compounds.size() == kind.size()
                        || corpus.lexicon().count(form.terms().getLast()) > 0)
            .toList();
    QueryVector meaning = query.meaning();
    Cache<Key, KindRows> known = corpus.derived(Known.class, Known::empty).byKind();
    var key =
        new Key(
            nouns.stream().map(Form::terms).toList(),
            postings.view(),
            meaning == null ? null : meaning.model());
    var finder = new KindFinder(nouns, corpus, postings);
    KindRows found = known.getIfPresent(key);
    if (found == null) {
      found = finder.find(meaning);
      known.put(key, found);
    }
    if (!compounds.isEmpty()) {
      // A "Vacuum Cleaner" is one, however unlike the shop's other cleaners it is.
      FixedBitSet rows = finder.having(compounds, KindEvidence.TITLE);
      rows.or(found.rows());
      found = new KindRows(rows, found.doubtful(), found.typed());
    }
    return found.rows().scanIsEmpty() ? null : found;
  }

  private KindRows find(@Nullable QueryVector meaning) throws IOException {
    FixedBitSet typed = postings.marked(IndexTerms.TYPED);
    FixedBitSet byType = having(kind, KindEvidence.TYPE);
    FixedBitSet stated = having(kind, KindEvidence.TITLE);
    stated.or(byType);
    FixedBitSet tagged = having(kind, KindEvidence.TAG);
    // Where hardly a title names the kind, tags are all that the catalogue says of it.
    if (stated.cardinality() * Kinds.TYPE_WEIGHT > tagged.cardinality()) {
      tagged.and(TitleNouns.of(corpus).unknown());
    }
    stated.or(tagged);
    boolean mostlyTyped = 2 * FixedBitSet.intersectionCount(stated, typed) >= stated.cardinality();

    FixedBitSet examples =
        mostlyTyped && byType.cardinality() >= Kinds.ESTABLISHED ? byType : stated;

    // Another phrase of the title may end in the word: "TV 55 inch Full HD". But a "Keyboard to USB
    // Adapter" is an adapter, however like a keyboard it sounds.
    TitleNouns nouns = TitleNouns.of(corpus);
    FixedBitSet ending = but(but(marked(TermFlags.HEAD), stated), nouns.accessories());
    FixedBitSet others = but(but(marked(TermFlags.TITLE), stated), ending);
    KindLikeness judge =
        meaning == null ? null : KindLikeness.of(corpus, meaning, examples, others);
    FixedBitSet rows = stated.clone();
    FixedBitSet sure = typed.clone();
    if (judge != null) {
      float least = judge.usual() - Kinds.OUTLIER;
      var byTitle = judge.judge(but(stated, typed));
      // Being unusual is not enough: a title is overruled only where it is more like an accessory.
      rows.andNot(byTitle.apply((like, lead) -> like < least && lead < -Kinds.MARGIN));
      rows.or(
          judge.passing(but(ending, typed), (like, lead) -> like >= least || lead > Kinds.MARGIN));
      // A name may also go on with a feature: "Smart TV Wi-Fi".
      FixedBitSet followed = but(both(others, marked(TermFlags.PRIMARY)), nouns.accessories());
      rows.or(judge.passing(but(followed, typed), (_, lead) -> lead > Kinds.MARGIN));
      rows.or(unnamedAlike(judge, but(nouns.unknown(), typed)));
      sure.or(byTitle.apply((like, _) -> like >= judge.usual() - Kinds.SLACK));
    }
    FixedBitSet unsure = but(rows, sure);
    AttributeProfile attributes =
        unsure.scanIsEmpty() ? null : AttributeProfile.of(corpus, examples);
    FixedBitSet doubtful = attributes == null ? postings.none() : attributes.lacking(unsure);
    return new KindRows(rows, doubtful, mostlyTyped);
  }

  /** Of the rows that name no known kind, those that have no tags and are much like this one. */
  private FixedBitSet unnamedAlike(KindLikeness judge, FixedBitSet unknown) throws IOException {
    FixedBitSet unnamed =
        but(both(unknown, postings.scope()), marked(TermFlags.TITLE | TermFlags.HEAD));
    unnamed.andNot(postings.marked(IndexTerms.TAGGED));
    if (unnamed.scanIsEmpty()) {
      return unnamed;
    }
    float bar = Math.max(Kinds.LIKE, judge.usual());
    FixedBitSet alike = judge.clearlyReaching(bar, judge.mayReach(bar, unnamed));
    alike.or(
        judge.clearlyReaching(
            Math.max(Kinds.LIKE_WITH_MENTION, judge.usual() - Kinds.SLACK),
            both(unnamed, marked(TermFlags.FIELDS))));
    return alike;
  }

  /** The rows in which a name of the kind has any of these flags. */
  private FixedBitSet marked(int flags) throws IOException {
    FixedBitSet rows = postings.noSlots();
    for (Form form : kind) {
      postings.of(form).collect(flags, rows);
    }
    return rows;
  }

  private FixedBitSet having(List<Form> names, KindEvidence why) throws IOException {
    FixedBitSet all = postings.noSlots();
    for (Form form : names) {
      FixedBitSet rows = postings.marked(IndexTerms.kind(form.terms().getLast(), why));
      if (form.terms().size() > 1 && !rows.scanIsEmpty()) {
        rows = rows.clone();
        rows.and(postings.phraseSlots(form.terms()));
      }
      all.or(rows);
    }
    return all;
  }
}
