package dev.headstart.engine.recall;

import dev.headstart.engine.postings.PostingList;
import dev.headstart.engine.postings.PostingsReader;
import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.text.IndexTerms;
import dev.headstart.engine.text.TermFlags;
import dev.headstart.query.NearType;
import dev.headstart.query.PreparedQuery;
import dev.headstart.query.plan.Condition;
import dev.headstart.query.plan.QueryPlan;
import dev.headstart.query.plan.Word;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * What the index holds for the words of one query. The sets that it keeps are not to be changed.
 */
public final class QueryPostings {
  private final PreparedQuery query;
  private final List<WordPostings> words = new ArrayList<>();
  private final List<WordPostings> required = new ArrayList<>();
  private final ExcludedRows exclusions;
  private final ConditionRows conditions;
  private final @Nullable KindRows kind;
  private final FixedBitSet allowed;
  private final List<PostingList> types = new ArrayList<>();
  private final FixedBitSet named;
  private final FixedBitSet allInNames;
  private final FixedBitSet plain;
  private int unknown;

  /** {@code rows} is how many there are in scope. */
  public QueryPostings(
      PreparedQuery query, Corpus corpus, PostingsReader postings, FixedBitSet scope, int rows)
      throws IOException {
    this.query = query;
    QueryPlan plan = query.plan();
    kind = KindFinder.find(query, corpus, postings);
    for (Word word : plan.words()) {
      var found =
          new WordPostings(
              word,
              words.size() == plan.head() && kind != null ? kind.rows() : null,
              postings,
              rows);
      words.add(found);
      if (word.required() && found.exists()) {
        required.add(found);
      } else if (word.required()) {
        unknown++;
      }
    }

    exclusions = new ExcludedRows(plan.exclusions(), postings);
    conditions = new ConditionRows(plan.conditions(), postings);

    if (plan.exclusions().isEmpty()
        && plan.phrases().isEmpty()
        && conditions.conditions().isEmpty()) {
      allowed = scope;
    } else {
      allowed = scope.clone();
      allowed.andNot(exclusions.excluded());
      conditions.removeContradicting(Condition.Force.FIRM, allowed);
      for (List<String> phrase : plan.phrases()) {
        allowed.and(postings.phraseSlots(phrase));
      }
    }
    for (NearType type : query.types()) {
      types.add(postings.term(IndexTerms.type(type.name())));
    }
    named = naming(TermFlags.PRIMARY);
    allInNames = withAll(WordPostings::inNames);
    plain = RowSets.both(allInNames, named);
  }

  public PreparedQuery query() {
    return query;
  }

  /** One for each word of the plan, in order. */
  public List<WordPostings> words() {
    return words;
  }

  /** The words that a product is asked to have and that some product does have. */
  public List<WordPostings> required() {
    return required;
  }

  /** How many words a product is asked to have that none has. */
  int unknown() {
    return unknown;
  }

  public ExcludedRows exclusions() {
    return exclusions;
  }

  public ConditionRows conditions() {
    return conditions;
  }

  /** The rows of the kind that the query names, allowed or not; null if the site has none. */
  public @Nullable KindRows kind() {
    return kind;
  }

  /** The rows in scope that have the quoted phrases, and nothing that was ruled out. */
  FixedBitSet allowed() {
    return allowed;
  }

  /** For each of the query's near types, its rows. */
  public List<PostingList> types() {
    return types;
  }

  /** The allowed rows whose names have every required word. */
  FixedBitSet allInNames() {
    return allInNames;
  }

  /** The rows that are plainly what was asked for: their names have every word, and name it. */
  public FixedBitSet plain() {
    return plain;
  }

  /** The allowed rows that are in the given set of every required word. */
  public FixedBitSet withAll(Function<WordPostings, FixedBitSet> set) {
    FixedBitSet slots = allowed.clone();
    for (WordPostings found : required) {
      slots.and(set.apply(found));
    }
    return slots;
  }

  /** The allowed rows whose names have at least one required word. */
  FixedBitSet withAnyInNames() {
    var slots = new FixedBitSet(allowed.length());
    for (WordPostings found : required) {
      slots.or(found.inNames());
    }
    slots.and(allowed);
    return slots;
  }

  /** The allowed rows whose names have at least two of the required words. */
  FixedBitSet withTwoInNames() {
    var slots = new FixedBitSet(allowed.length());
    var earlier = new FixedBitSet(allowed.length());
    for (WordPostings found : required) {
      slots.or(RowSets.both(earlier, found.inNames()));
      earlier.or(found.inNames());
    }
    slots.and(allowed);
    return slots;
  }

  /** The rows that have the thing named only as what they are for, come with or mention. */
  public FixedBitSet accessories() {
    FixedBitSet slots = headMarked(TermFlags.TITLE | TermFlags.DESCRIPTION).clone();
    slots.andNot(named);
    return slots;
  }

  /**
   * The rows in which the word that names the product has this mark. In "bag camera" the accessory
   * is what is wanted wherever it stands, so a name that ends in it counts too. Do not change the
   * set.
   */
  public FixedBitSet naming(int mark) {
    int head = query.plan().head();
    FixedBitSet slots = headMarked(mark);
    if (head >= 0 && words.get(head).word().role() != Word.Role.ACCESSORY) {
      for (WordPostings found : words) {
        if (found.word().role() == Word.Role.ACCESSORY) {
          FixedBitSet accessories = found.marked(TermFlags.HEAD).clone();
          accessories.and(words.get(head).inNames());
          accessories.or(slots);
          slots = accessories;
        }
      }
    }
    return slots;
  }

  private FixedBitSet headMarked(int marks) {
    int head = query.plan().head();
    return head < 0 ? new FixedBitSet(allowed.length()) : words.get(head).marked(marks);
  }
}
