package dev.headstart.engine.match;

import java.util.Locale;

/** The parts of a score. Each is a value from 0 to 1 times its weight. */
enum Signal {
  /** BM25F, as a share of the most that the query could score. */
  WORDS(1),
  /** The share of the query's words that the product has, rare ones counting more. */
  COVERAGE(0.7f),
  /** Closeness in meaning. */
  MEANING(2),
  /** The share of the query's neighbouring words that are neighbours in a name too. */
  PHRASE(0.15f),
  /** The product is the thing that was named, not something for it. */
  NOT_ACCESSORY(0.4f),
  /** Its name ends in the word that the query ends in. */
  SAME_NOUN(0.1f),
  /** Its brand is in the query. */
  BRAND(0.2f),
  /** Its type is near the query in meaning. */
  PRODUCT_TYPE(0.2f),
  /** One variant has the option values of the query together. */
  SAME_VARIANT(0.5f),
  /** It says that it lacks what the shopper ruled out. */
  DENIAL(0.7f),
  /** A name has a term from the language model. */
  RELATED(0.3f),
  /** The query is its whole title. */
  WHOLE_TITLE(1),
  /** The query is one of its SKUs or barcodes. It outweighs all the others together. */
  CODE(10);

  private final float weight;

  Signal(float weight) {
    this.weight = weight;
  }

  float weight() {
    return T.f(name(), weight);
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
