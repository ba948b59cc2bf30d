package dev.headstart.engine.match;

import dev.headstart.query.text.Codes;
import dev.headstart.query.text.TextAnalysis;

/** The Lucene fields of text search, and the terms in them that are not words. */
final class IndexTerms {
  /** Every term of a product once, with its {@link Marks}. */
  static final String WORDS = "words";

  /** The names, with positions, for phrases. */
  static final String NAMES = "names";

  /** The description and attributes, with positions, for phrases. */
  static final String PROSE = "prose";

  private IndexTerms() {}

  /** A term of the title that a product has in one view. No word holds a control character. */
  static String inView(String view, String term) {
    return view.isEmpty() ? term : "\1" + Long.toHexString(TextFacts.hash(view)) + "\1" + term;
  }

  static String type(String name) {
    return "\2" + Long.toHexString(TextFacts.hash(name));
  }

  static String brand(String phrase) {
    return "\10" + Long.toHexString(TextFacts.hash(phrase));
  }

  /** Two terms of different options of one variant. */
  static String sameVariant(String first, String second) {
    return first.compareTo(second) < 0
        ? "\3" + first + "\3" + second
        : "\3" + second + "\3" + first;
  }

  /** A SKU or barcode with its punctuation. */
  static String literalCode(String code) {
    return "\4" + Long.toHexString(TextFacts.hash(TextAnalysis.fold(code).strip()));
  }

  static String wholeCode(String code) {
    return "\5" + Codes.whole(code);
  }

  /** A compact code from one of its parts to its end. It is looked up by prefix. */
  static String codeTail(String tail) {
    return "\6" + tail;
  }

  /** A short number that is a whole part of a code. */
  static String codeNumber(String digits) {
    return "\7" + digits;
  }
}
