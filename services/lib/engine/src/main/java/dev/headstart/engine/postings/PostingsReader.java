package dev.headstart.engine.postings;

import dev.headstart.engine.Deadline;
import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.text.CodeTerms;
import dev.headstart.engine.text.IndexTerms;
import dev.headstart.engine.text.TermFlags;
import dev.headstart.model.search.SearchRequest;
import dev.headstart.query.plan.Condition;
import dev.headstart.query.plan.Form;
import dev.headstart.query.text.Codes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/**
 * Reads the index for one search. It sees only the rows that are shown and in scope, and only the
 * fields that the site searches, so nothing that it returns depends on a replica's history.
 */
public final class PostingsReader {
  private static final class Segment {
    final int base;
    final TermsEnum terms;
    @Nullable PostingsEnum reusable;

    Segment(int base, TermsEnum terms) {
      this.base = base;
      this.terms = terms;
    }
  }

  private final Corpus corpus;
  private final View view;
  private final FixedBitSet scope;
  private final FixedBitSet none;
  private final PostingsCache common;
  private final int searched;
  private final List<String> views;
  private final Deadline deadline;
  private final Map<String, PostingList> byTerm = new HashMap<>();
  private @Nullable List<Segment> segments;

  /** {@code fields} are the marks of the fields to search. */
  public PostingsReader(
      Corpus corpus,
      SearchRequest.Scope scope,
      int fields,
      @Nullable String view,
      Deadline deadline) {
    this.corpus = corpus;

    FieldNorms rows = FieldNorms.of(corpus);
    this.scope = rows.within(scope);
    this.none = rows.none();
    this.common = PostingsCache.of(corpus);
    this.searched = fields | ~TermFlags.FIELDS;
    this.views =
        view == null || view.isEmpty() || !corpus.schema().priceLists().contains(view)
            ? List.of("")
            : List.of("", view);
    this.view = new View(scope, searched, views);
    this.deadline = deadline;
  }

  /** All that decides what this reader sees of the content. */
  public record View(SearchRequest.Scope scope, int searched, List<String> views) {}

  public View view() {
    return view;
  }

  /** The rows in scope. Do not change the set. */
  public FixedBitSet scope() {
    return scope;
  }

  /** The empty set. Do not change it. */
  public FixedBitSet none() {
    return none;
  }

  /** An empty set of the caller's own. */
  public FixedBitSet noSlots() {
    return new FixedBitSet(scope.length());
  }

  /** The rows that have the form. One may come more than once. */
  public PostingList of(Form form) throws IOException {
    String first = form.terms().getFirst();
    if (form.source() == Form.Source.CODE_PART) {
      return first.length() < CodeTerms.SHORTEST_NUMBER_PREFIX && Codes.isDigits(first)
          ? term(IndexTerms.codeNumber(first))
          : prefix(IndexTerms.codeTail(first));
    }
    return form.terms().size() == 1
        ? term(first)
        : kept(String.join(" ", form.terms()), () -> phrase(form.terms()));
  }

  public PostingList term(String term) throws IOException {
    return kept(term, () -> seek(term));
  }

  /** The rows with a term in any searched field. Do not change the set. */
  public FixedBitSet slots(String term) throws IOException {
    PostingList hits = term(term);
    return hits.size() == 0 ? none : hits.with(TermFlags.FIELDS, scope.length());
  }

  /**
   * The rows with a term of a kind or a trait, which no field's weight hides. Do not change the
   * set.
   */
  public FixedBitSet marked(String term) throws IOException {
    PostingList hits = term(term);
    return hits.size() == 0 ? none : hits.with(TermFlags.PRIMARY, scope.length());
  }

  /** The rows that meet a condition, as a set of the caller's own. */
  public FixedBitSet meeting(Condition condition) throws IOException {
    FixedBitSet slots = noSlots();
    if (condition.range() == null) {
      for (String trait : condition.meets()) {
        slots.or(marked(IndexTerms.trait(trait)));
      }
      return slots;
    }
    String prefix = IndexTerms.trait(condition.meets().getFirst());
    int mark = IndexTerms.trait("").length();
    kept(
            prefix + condition.range(),
            () -> scan(prefix, term -> condition.isMetBy(term.utf8ToString().substring(mark))))
        .collect(TermFlags.PRIMARY, slots);
    return slots;
  }

  /** The rows in which these terms follow each other in one passage. Do not change the set. */
  public FixedBitSet phraseSlots(List<String> terms) throws IOException {
    if (terms.size() == 1) {
      return slots(terms.getFirst());
    }
    FixedBitSet slots = phraseIn(IndexTerms.NAMES, terms);
    slots.or(phraseIn(IndexTerms.PROSE, terms));
    return slots;
  }

  /** {@code key} names a term, a prefix or a phrase. No word has a space or is such a prefix. */
  private PostingList kept(String key, PostingsCache.Source source) throws IOException {
    PostingList hits = byTerm.get(key);
    if (hits == null) {
      hits = common.get(new PostingsCache.Key(key, view), source);
      byTerm.put(key, hits);
    }
    return hits;
  }

  private PostingList seek(String term) throws IOException {
    deadline.check();
    var hits = new PostingList.Builder();
    for (String each : views) {
      var bytes = new BytesRef(IndexTerms.inView(each, term));
      for (Segment segment : segments()) {
        if (segment.terms.seekExact(bytes)) {
          read(segment, hits);
        }
      }
    }
    return hits.build();
  }

  private PostingList phrase(List<String> terms) throws IOException {
    var hits = new PostingList.Builder();
    PostingList last = term(terms.getLast());
    if (last.size() > 0) {
      FixedBitSet named = phraseIn(IndexTerms.NAMES, terms);
      FixedBitSet told = phraseIn(IndexTerms.PROSE, terms);
      hits.expect(Math.min(last.size(), views.size() * (named.cardinality() + told.cardinality())));
      for (int i = 0; i < last.size(); i++) {
        if (named.get(last.slot(i))) {
          hits.add(last.slot(i), last.marks(i));
        } else if (told.get(last.slot(i))) {
          hits.add(
              last.slot(i),
              last.marks(i) & ~(TermFlags.NAMES | TermFlags.PRIMARY | TermFlags.HEAD));
        }
      }
    }
    return hits.build();
  }

  private FixedBitSet phraseIn(String field, List<String> terms) throws IOException {
    deadline.check();
    FixedBitSet slots = noSlots();
    var searcher = new IndexSearcher(corpus.reader());
    searcher.setQueryCache(null);
    for (String each : views) {
      var query =
          new PhraseQuery(
              field,
              terms.stream().map(term -> IndexTerms.inView(each, term)).toArray(String[]::new));
      Weight weight =
          searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
      for (LeafReaderContext leaf : corpus.reader().leaves()) {
        Scorer scorer = weight.scorer(leaf);
        DocIdSetIterator documents = scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
        while (documents.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
          int slot = corpus.slotOf(leaf.docBase + documents.docID());
          if (slot >= 0 && scope.get(slot)) {
            slots.set(slot);
          }
        }
      }
    }
    return slots;
  }

  private PostingList prefix(String prefix) throws IOException {
    return kept(prefix, () -> scan(prefix, _ -> true));
  }

  private PostingList scan(String prefix, Predicate<BytesRef> wanted) throws IOException {
    var found = new PostingList.Builder();
    var start = new BytesRef(prefix);
    for (Segment segment : segments()) {
      deadline.check();
      BytesRef term =
          segment.terms.seekCeil(start) == TermsEnum.SeekStatus.END ? null : segment.terms.term();
      for (; term != null && StringHelper.startsWith(term, start); term = segment.terms.next()) {
        if (wanted.test(term)) {
          read(segment, found);
        }
      }
    }
    return found.build();
  }

  private List<Segment> segments() throws IOException {
    if (segments == null) {
      segments = new ArrayList<>();
      for (LeafReaderContext leaf : corpus.reader().leaves()) {
        Terms terms = leaf.reader().terms(IndexTerms.WORDS);
        if (terms != null) {
          segments.add(new Segment(leaf.docBase, terms.iterator()));
        }
      }
    }
    return segments;
  }

  private void read(Segment segment, PostingList.Builder hits) throws IOException {
    hits.expect(segment.terms.docFreq());
    PostingsEnum postings = segment.terms.postings(segment.reusable, PostingsEnum.FREQS);
    segment.reusable = postings;
    for (int document = postings.nextDoc();
        document != DocIdSetIterator.NO_MORE_DOCS;
        document = postings.nextDoc()) {
      int slot = corpus.slotOf(segment.base + document);
      if (slot >= 0 && scope.get(slot)) {
        hits.add(slot, postings.freq() & searched);
      }
    }
  }
}
