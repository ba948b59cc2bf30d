package dev.headstart.query.reading;

import java.util.List;

/**
 * One way in which a product can have a word of the query.
 *
 * @param terms one term, or several that must follow each other
 */
public record Form(List<String> terms, Source source) {
  /** Where a form comes from, with what a match on it is worth beside the word itself. */
  public enum Source {
    TYPED(1),
    /** The word written together with its neighbour. */
    JOINED(1),
    /** From the merchant's synonyms. */
    SYNONYM(1),
    /** From the built-in synonyms. These words may have other meanings. */
    EVERYDAY(0.85f),
    /** A longer word that begins or ends with it, or the number without its unit. */
    LOOSE(0.6f),
    /** The start of a SKU or barcode, or of one of its parts. */
    CODE_PART(0.6f);

    private final float worth;

    Source(float worth) {
      this.worth = worth;
    }

    public float worth() {
      return worth;
    }
  }

  public Form {
    terms = List.copyOf(terms);
  }

  static Form of(String term, Source source) {
    return new Form(List.of(term), source);
  }
}
