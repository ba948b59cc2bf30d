package dev.headstart.query.reading;

import dev.headstart.query.lexicon.OptionValue;
import java.util.List;

/**
 * One thing that a query asks for: a word, a measure, a dimension or a code.
 *
 * @param forms a product has the word when it has any of them; the first is the word itself
 * @param options the variant options that it can name
 */
public record Word(String text, Role role, List<Form> forms, List<OptionValue> options) {
  /** What a word is taken for. */
  public enum Role {
    WORD,
    /** A noun such as case or charger. */
    ACCESSORY,
    BRAND,
    OPTION,
    NUMBER,
    CODE,
    /** Helps a product that has it, and is not asked of the others. */
    MINOR
  }

  public Word {
    forms = List.copyOf(forms);
    options = List.copyOf(options);
  }

  public boolean required() {
    return role != Role.MINOR;
  }

  public String term() {
    return forms.getFirst().terms().getFirst();
  }
}
