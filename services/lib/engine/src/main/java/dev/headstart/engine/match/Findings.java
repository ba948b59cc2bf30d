package dev.headstart.engine.match;

import dev.headstart.query.NearType;
import dev.headstart.query.PreparedQuery;
import dev.headstart.query.reading.Form;
import dev.headstart.query.reading.Reading;
import dev.headstart.query.reading.Word;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.lucene.util.FixedBitSet;

/**
 * What the index holds for the words of one query.
 *
 * @param words one for each word of the reading, in order
 * @param allowed the rows in scope that have the quoted phrases and nothing that was ruled out
 * @param related the rows whose names have a term from the language model
 * @param types for each of the query's near types, its rows
 */
record Findings(
    PreparedQuery query,
    List<FoundWord> words,
    Exclusions exclusions,
    FixedBitSet allowed,
    FixedBitSet related,
    List<FixedBitSet> types) {
  static Findings of(PreparedQuery query, Postings postings, FixedBitSet scope, int rows)
      throws IOException {
    Reading reading = query.reading();
    var words = new ArrayList<FoundWord>();
    for (Word word : reading.words()) {
      words.add(new FoundWord(word, postings, rows));
    }
    var exclusions = new Exclusions(reading.exclusions(), postings);
    FixedBitSet allowed = scope.clone();
    allowed.andNot(exclusions.excluded());
    for (List<String> phrase : reading.phrases()) {
      allowed.and(postings.phraseSlots(phrase));
    }
    FixedBitSet related = postings.noSlots();
    for (Form form : query.related()) {
      postings.of(form).collect(Marks.NAMES, related);
    }
    var types = new ArrayList<FixedBitSet>();
    for (NearType type : query.types()) {
      types.add(postings.slots(IndexTerms.type(type.name())));
    }
    return new Findings(query, words, exclusions, allowed, related, types);
  }

  /** The words that a product is asked to have and that some product does have. */
  List<FoundWord> required() {
    return words.stream().filter(found -> found.word().required() && found.exists()).toList();
  }

  /** How many words a product is asked to have that none has. */
  int unknown() {
    return (int) words.stream().filter(found -> found.word().required() && !found.exists()).count();
  }

  /** The allowed rows that are in the given set of every required word. */
  FixedBitSet withAll(Function<FoundWord, FixedBitSet> set) {
    FixedBitSet slots = allowed.clone();
    required().forEach(found -> slots.and(set.apply(found)));
    return slots;
  }

  /** The allowed rows whose names have at least one required word. */
  FixedBitSet withAnyInNames() {
    var slots = new FixedBitSet(allowed.length());
    required().forEach(found -> slots.or(found.inNames()));
    slots.and(allowed);
    return slots;
  }

  /** The rows that have the thing named only as what they are for, come with or mention. */
  FixedBitSet accessories() {
    int head = query.reading().head();
    FixedBitSet slots =
        head < 0
            ? new FixedBitSet(allowed.length())
            : words.get(head).marked(Marks.TITLE | Marks.DESCRIPTION);
    slots.andNot(naming(Marks.PRIMARY));
    return slots;
  }

  /** The rows that are plainly what was asked for: their names have every word, and name it. */
  FixedBitSet plain() {
    FixedBitSet plain = withAll(FoundWord::inNames);
    plain.and(naming(Marks.PRIMARY));
    return plain;
  }

  /**
   * The rows in which the word that names the product has this mark. In "bag camera" the accessory
   * is what is wanted wherever it stands, so a name that ends in it counts too.
   */
  FixedBitSet naming(int mark) {
    int head = query.reading().head();
    FixedBitSet slots = head < 0 ? new FixedBitSet(allowed.length()) : words.get(head).marked(mark);
    if (head >= 0 && words.get(head).word().role() != Word.Role.ACCESSORY) {
      words.stream()
          .filter(found -> found.word().role() == Word.Role.ACCESSORY)
          .forEach(
              found -> {
                FixedBitSet accessories = found.marked(Marks.HEAD);
                accessories.and(words.get(head).inNames());
                slots.or(accessories);
              });
    }
    return slots;
  }
}
