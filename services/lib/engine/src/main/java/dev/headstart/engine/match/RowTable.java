package dev.headstart.engine.match;

import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.rows.Row;
import dev.headstart.model.search.SearchRequest;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.query.text.TextField;
import org.apache.lucene.util.FixedBitSet;

/** What scoring reads of every row, in arrays by slot. Made once for each content of a site. */
final class RowTable {
  // BM25's b: how much a longer text dilutes each of its words.
  private static final float TITLE_DILUTION = 0.4f;
  private static final float DESCRIPTION_DILUTION = 0.75f;

  /** In characters. A longer description is prose, and a much shorter one is a second title. */
  private static final float SUMMARY_LENGTH = 150;

  /** With more, a description of one word would outweigh a title and its signals. */
  private static final float MOST_SUMMARY_SHARE = 2.5f;

  /** What a second and a third mention in a description add. Little, so that stuffing fails. */
  private static final float MENTION = 0.3f;

  /** A shop of two-word titles should not count a third word as half as much again. */
  private static final float SHORTEST_USUAL_TITLE = 6;

  private final FixedBitSet products;
  private final FixedBitSet documents;
  private final FixedBitSet all;
  private final int[] counts;
  private final float[] titleShare;
  private final float[] descriptionShare;
  private final long[] titleHashes;
  private final float[] fieldWeights = new float[Marks.FIELDS + 1];
  private final int searchedFields;

  private RowTable(Corpus corpus) {
    int slots = corpus.slots();
    products = new FixedBitSet(slots);
    documents = new FixedBitSet(slots);
    titleShare = new float[slots];
    descriptionShare = new float[slots];
    titleHashes = new long[slots];
    long titles = 0;

    for (int slot = 0; slot < slots; slot++) {
      Row row = corpus.row(slot);
      if (row != null) {
        (row.document() ? documents : products).set(slot);
        titleHashes[slot] = row.facts().titleHash();
        titleShare[slot] = row.facts().titleLength();
        descriptionShare[slot] = row.facts().descriptionLength();
        titles += row.facts().titleLength();
      }
    }
    all = products.clone();
    all.or(documents);
    counts = new int[] {products.cardinality(), documents.cardinality()};
    dilute(
        titleShare,
        Math.max(SHORTEST_USUAL_TITLE, (float) titles / Math.max(1, corpus.shown())),
        TITLE_DILUTION);
    dilute(descriptionShare, SUMMARY_LENGTH, DESCRIPTION_DILUTION);
    searchedFields = weighFields(corpus.site().settings());
  }

  static RowTable of(Corpus corpus) {
    return corpus.derived(RowTable.class, RowTable::new);
  }

  /** The slots of the rows in a scope. Do not change it. */
  FixedBitSet within(SearchRequest.Scope scope) {
    return switch (scope) {
      case PRODUCTS -> products;
      case CONTENT -> documents;
      case ALL -> all;
    };
  }

  int count(SearchRequest.Scope scope) {
    return (scope == SearchRequest.Scope.CONTENT ? 0 : counts[0])
        + (scope == SearchRequest.Scope.PRODUCTS ? 0 : counts[1]);
  }

  /** The marks of the fields whose weight is not 0. */
  int searchedFields() {
    return searchedFields;
  }

  long titleHash(int slot) {
    return titleHashes[slot];
  }

  /** BM25F's frequency of a term: its fields' weights, diluted by their lengths. */
  float frequency(int slot, int marks) {
    float frequency = fieldWeights[marks & Marks.FIELDS & ~(Marks.TITLE | Marks.DESCRIPTION)];
    if ((marks & Marks.TITLE) != 0) {
      frequency +=
          fieldWeights[Marks.TITLE]
              * titleShare[slot]
              * ((marks & Marks.REPEATED_IN_TITLE) == 0 ? 1 : 2);
    }
    if ((marks & Marks.DESCRIPTION) != 0) {

      frequency +=
          fieldWeights[Marks.DESCRIPTION]
              * Math.min(MOST_SUMMARY_SHARE, descriptionShare[slot])
              * (1 + MENTION * Integer.bitCount(marks & (Marks.REPEATED | Marks.OFTEN)));
    }
    return frequency
        + ((marks & Marks.REPEATED_IN_ATTRIBUTES) == 0 ? 0 : fieldWeights[Marks.ATTRIBUTES]);
  }

  private static void dilute(float[] lengths, float usual, float dilution) {
    for (int slot = 0; slot < lengths.length; slot++) {
      lengths[slot] = 1 / (1 - dilution + dilution * lengths[slot] / usual);
    }
  }

  private int weighFields(SiteSettings settings) {
    int searched = 0;
    for (TextField field : TextField.values()) {
      float weight = (float) field.weight(settings);
      searched |= weight > 0 ? Marks.of(field) : 0;
      for (int marks = 0; marks < fieldWeights.length; marks++) {
        fieldWeights[marks] += (marks & Marks.of(field)) != 0 ? weight : 0;
      }
    }
    return searched;
  }
}
