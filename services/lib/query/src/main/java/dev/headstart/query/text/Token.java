package dev.headstart.query.text;

/**
 * One word, number, measure or code of a text.
 *
 * @param word in lower case and without accents; for a measure, its number and its unit's name
 * @param term what is indexed: a word's stem, a number's plain decimal, a measure in its base unit
 * @param start where it begins in the text that was analysed
 * @param end where it ends, exclusive
 * @param gap what parts it from the token before
 * @param times whether it follows the x of a dimension
 * @param amount a measure's number as written; for every other kind, the word
 */
public record Token(
    String word,
    String term,
    int start,
    int end,
    Kind kind,
    Gap gap,
    boolean times,
    String amount) {
  /** What a token is made of. */
  public enum Kind {
    /** Letters. */
    WORD,
    /** A whole number, a decimal or a fraction. */
    NUMBER,
    /** A number with a unit. */
    MEASURE,
    /** Letters and digits together, as in a model number. */
    CODE,
    /** One character of a script that is written without spaces. */
    CHARACTER,
    /** A {@code +} or {@code #} that ends a name, read as the word plus or sharp. */
    SYMBOL
  }

  /** What stands between two tokens. */
  public enum Gap {
    /** Nothing, or a hyphen, dot or slash without spaces. */
    TIED,
    /** White space. */
    SPACE,
    /** Punctuation that ends a phrase, or the start of the text. */
    BREAK
  }

  public boolean isWord() {
    return kind == Kind.WORD;
  }

  public boolean hasDigits() {
    return kind == Kind.NUMBER || kind == Kind.MEASURE || kind == Kind.CODE;
  }

  /** A measure's unit, by its usual name; empty for every other kind. */
  public String unit() {
    return word.substring(amount.length());
  }
}
