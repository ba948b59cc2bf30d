package dev.headstart.engine.recall;

import static dev.headstart.engine.recall.RowSets.both;
import static dev.headstart.engine.recall.RowSets.but;
import static dev.headstart.engine.recall.RowSets.intersect;

import dev.headstart.engine.postings.FieldNorms;
import dev.headstart.engine.postings.PostingsReader;
import dev.headstart.engine.postings.TitleNouns;
import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.rows.Slots;
import dev.headstart.engine.text.TermFlags;
import dev.headstart.engine.vectors.Similarity;
import dev.headstart.query.plan.Condition;
import dev.headstart.query.plan.QueryPlan;
import dev.headstart.query.plan.Word;
import dev.headstart.query.ranking.RankingConstants.Meaning;
import dev.headstart.query.ranking.RankingConstants.NearMiss;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Decides which rows match a query, in three tiers: the right kind with every word and condition;
 * the right kind otherwise; and things that only name it. When few rows are plainly what was asked
 * for, {@link NearMisses} join them. A word or a condition is given up before the kind is.
 */
public final class Recall {
  private final Corpus corpus;
  private final PostingsReader postings;
  private final QueryPostings found;
  private final QueryPlan plan;
  private final ConditionRows conditions;

  private final @Nullable Similarity meaning;

  public Recall(
      Corpus corpus,
      PostingsReader postings,
      QueryPostings found,
      @Nullable Similarity similarity) {
    this.corpus = corpus;
    this.postings = postings;
    this.found = found;
    plan = found.query().plan();
    conditions = found.conditions();

    meaning = plan.wording() == QueryPlan.Wording.MEANINGLESS ? null : similarity;
  }

  /** {@code rows} is how many there are in scope. */
  public Recalled find(int rows) throws IOException {
    if (plan.words().stream().noneMatch(Word::required)) {
      FixedBitSet members = withoutWords();
      return Recalled.of(members, List.of(together(members)));
    }
    FixedBitSet worded = guarded(WordMatches.of(found, meaning));
    KindRows kind = found.kind();
    boolean holds = kind != null && holds(kind);
    if (kind == null || (!holds && kind.rows().cardinality() < NearMiss.ENOUGH)) {
      return ofAnyKind(worded, found.allowed(), creditedOfAnyKind(), rows);
    }
    FixedBitSet others = but(worded, kind.rows());
    FixedBitSet naming = naming(others, kind);
    // What only mentions the kind in passing does not come back as a near miss.
    FixedBitSet possible = but(found.allowed(), but(others, naming));
    return holds
        ? ofKind(kind, both(worded, kind.rows()), naming, possible, rows)
        : ofAnyKind(both(worded, possible), possible, credited(kind), rows);
  }

  /**
   * Somebody who asks for a "victorian towel" in a shop of Victorian towel bars wants no towel. A
   * kind that only titles give holds if a product of it has every word, or comes as near as any
   * other.
   */
  private boolean holds(KindRows kind) {
    if (kind.typed() || meaning == null || intersect(found.allInNames(), kind.rows())) {
      return true;
    }
    var near = new NearMisses(found, found.allowed(), found.allowed());
    FixedBitSet rivals = both(credited(kind), found.withAnyInNames());
    return near.best(meaning, both(kind.rows(), found.allowed()))
        >= near.best(meaning, but(rivals, kind.rows()));
  }

  private Recalled ofAnyKind(
      FixedBitSet worded, FixedBitSet possible, FixedBitSet credited, int rows) throws IOException {
    FixedBitSet exact = together(conditions.meeting(worded, _ -> true));
    FixedBitSet members = fitting(worded, exact);
    // A few words of a sentence do not show that a product is what it describes. Nor does a word
    // that another language happens to share: the "pan" of "frying pan" in a Spanish shop.
    boolean partOfSentence =
        found.unknown() > 0 && (plan.wording() == QueryPlan.Wording.DESCRIPTIVE || isForeign());
    FixedBitSet plain = partOfSentence ? postings.noSlots() : both(found.plain(), members);
    if (plain.cardinality() < NearMiss.ENOUGH) {
      members.or(nearMisses(plain, possible, credited, members.scanIsEmpty(), rows));
    }
    if (isForeign() && !intersect(members, head().inNames())) {
      members.or(closest(both(head().inNames(), credited)));
    }
    return new Recalled(
        members,
        List.of(exact),
        conditions.conditions().isEmpty() ? List.of() : List.of(exact),
        null);
  }

  /** {@code right} are the rows of the kind that have every word. */
  private Recalled ofKind(
      KindRows kind, FixedBitSet right, FixedBitSet naming, FixedBitSet possible, int rows)
      throws IOException {
    FixedBitSet exact = together(conditions.meeting(right, _ -> true));
    FixedBitSet members = fitting(right, exact);
    FixedBitSet plain = both(found.allInNames(), members);
    if (plain.cardinality() < NearMiss.ENOUGH) {
      members.or(nearMisses(plain, possible, credited(kind), members.scanIsEmpty(), rows));
    }
    if (!intersect(members, kind.rows())) {
      members.or(closest(kind.rows()));
    }
    FixedBitSet ofKind = both(members, kind.rows());
    members.or(naming);
    return kind.typed()
        ? KindTiers.typed(members, exact, ofKind, kind)
        : KindTiers.untyped(
            members,
            exact,
            conditions.meeting(plain, condition -> !condition.silenceFits()),
            ofKind,
            named(members, kind, !right.scanIsEmpty()),
            kind);
  }

  /**
   * The members that may be the thing asked for. What titles alone say of a kind is too unsure to
   * put a near miss ahead of a product with every word, or of one that means the same by another
   * name, unless that is plainly an accessory.
   */
  private FixedBitSet named(FixedBitSet members, KindRows kind, boolean anyHasEveryWord) {
    FixedBitSet named = anyHasEveryWord ? both(members, head().inNames()) : members.clone();
    if (meaning != null) {
      named.or(meaning.reaching(NearMiss.BESIDE_MATCHES, but(members, named)));
    }
    if (head().word().role() != Word.Role.ACCESSORY) {
      named.andNot(but(TitleNouns.of(corpus).accessories(), kind.rows()));
    }
    return named;
  }

  /**
   * The rows whose words count towards a near miss. Sharing one word or a brand does not make up
   * for being another kind of thing. Where only titles give the kind, it may have been misread, so
   * those count too that name it, have two of the words, or are of a kind that another word names.
   * In other languages than English it is misread so often that all count.
   */
  private FixedBitSet credited(KindRows kind) {
    if (kind.typed()) {
      return kind.rows();
    }
    if (isForeign()) {
      return creditedOfAnyKind();
    }
    FixedBitSet rows = found.withTwoInNames();
    rows.or(head().inNames());
    for (WordPostings word : found.required()) {
      if (corpus.lexicon().namesKind(word.word().term())) {
        rows.or(word.marked(TermFlags.HEAD));
      }
    }
    return rows;
  }

  /** Random kana share a pair of letters with some title by chance, but seldom two. */
  private FixedBitSet creditedOfAnyKind() {
    return meaning != null && plan.wording() == QueryPlan.Wording.FOREIGN_UNKNOWN
        ? found.withTwoInNames()
        : found.allowed();
  }

  /** Whether a model reads the query, in a language that it knows less well than English. */
  private boolean isForeign() {
    return meaning != null && plan.wording().isForeign();
  }

  private WordPostings head() {
    return found.words().get(plan.head());
  }

  /** A query such as "gluten free", "under 20" or "red". */
  private FixedBitSet withoutWords() {
    FixedBitSet members = conditions.meeting(found.allowed(), _ -> true);
    found.exclusions().denying().forEach(members::and);
    if (found.exclusions().denying().isEmpty()
        && conditions.conditions().isEmpty()
        && plan.price() == null
        && plan.sale() == null) {
      members.clear();
    }
    return members;
  }

  /** Those of the rows that the conditions leave; all of them, if that would be none. */
  private FixedBitSet fitting(FixedBitSet rows, FixedBitSet exact) throws IOException {
    FixedBitSet fitting = rows.clone();
    conditions.removeContradicting(Condition.Force.RELAXABLE, fitting);
    if (exact.cardinality() >= NearMiss.ENOUGH) {
      return conditions.meeting(fitting, condition -> !condition.silenceFits());
    }
    return fitting.scanIsEmpty() ? rows.clone() : fitting;
  }

  /**
   * Of the {@code possible} rows, only the {@code credited} ones gain by the words that they have.
   */
  private FixedBitSet nearMisses(
      FixedBitSet plain, FixedBitSet possible, FixedBitSet credited, boolean nothingYet, int rows)
      throws IOException {
    FixedBitSet fit = possible.clone();
    conditions.removeUnfit(fit);
    WordPostings head = head();
    if (head.word().boilerplate()) {
      // The model has read the boilerplate too.
      fit.andNot(but(head.marked(TermFlags.DESCRIPTION), head.anywhere()));
    }
    var nearMisses = new NearMisses(found, fit, credited);
    FixedBitSet near =
        meaning != null
            ? nearMisses.byMeaning(meaning, plain, rows)
            : nothingYet ? nearMisses.byWords() : postings.noSlots();
    for (int i = 0; i < found.types().size(); i++) {
      if (found.required().isEmpty()
          && found.query().types().get(i).similarity() >= Meaning.SAME_TYPE) {
        found.types().get(i).collect(TermFlags.FIELDS, near);
      }
    }
    near.and(fit);
    return near;
  }

  /** When no product of a kind comes near, those of it that have most of the other words. */
  private FixedBitSet closest(FixedBitSet ofKind) throws IOException {
    FixedBitSet all = both(ofKind, found.allowed());
    FixedBitSet fit = all.clone();
    conditions.removeUnfit(fit);
    FixedBitSet closest = fit.scanIsEmpty() ? all : fit;
    List<WordPostings> rarestFirst =
        found.required().stream()
            .sorted(Comparator.comparingDouble(WordPostings::weight).reversed())
            .toList();
    for (WordPostings word : rarestFirst) {
      if (intersect(closest, word.anywhere())) {
        closest.and(word.anywhere());
      }
    }
    return closest;
  }

  /**
   * Of the rows that have every word but are something else, those that name the kind, as its
   * accessories do.
   */
  private FixedBitSet naming(FixedBitSet others, KindRows kind) throws IOException {
    FixedBitSet rows = conditions.meeting(others, condition -> !condition.silenceFits());
    conditions.removeContradicting(Condition.Force.RELAXABLE, rows);
    FixedBitSet naming = both(rows, head().marked(TermFlags.NAMES & ~TermFlags.OPTIONS));
    // A mention counts only beside few, and for a product that is not known to be something else.
    if (!kind.typed()
        && naming.cardinality() + FixedBitSet.intersectionCount(kind.rows(), found.allInNames())
            < NearMiss.ENOUGH) {
      naming.or(both(rows, TitleNouns.of(corpus).unknown()));
    }
    return naming;
  }

  /**
   * Clears the rows that fail a guard and have its word only loosely, as a 19 inch set has a 55.
   */
  private FixedBitSet guarded(FixedBitSet rows) throws IOException {
    if (conditions.hasGuards()) {
      FixedBitSet strict = both(rows, found.withAll(WordPostings::strictly));
      conditions.removeGuarded(rows);
      rows.or(strict);
    }
    return rows;
  }

  /** Those of the rows that meet the conditions on one and the same variant. */
  private FixedBitSet together(FixedBitSet rows) {
    if (conditions.conditions().size() < 2) {
      return rows;
    }
    var asked = new AskedVariants(conditions.conditions());
    FixedBitSet kept = rows.clone();
    FixedBitSet varied = rows.clone();
    varied.and(FieldNorms.of(corpus).varied());
    for (int slot : Slots.of(varied)) {
      if (!asked.meetsTogether(Objects.requireNonNull(corpus.row(slot)))) {
        kept.clear(slot);
      }
    }
    return kept;
  }
}
