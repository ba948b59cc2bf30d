package dev.headstart.query.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Makes English nouns singular. KStem keeps every plural that its dictionary lists, and also takes
 * the -er off a switcher, which is another product.
 */
final class EnglishPlurals {
  private static final Map<String, String> IRREGULAR = new HashMap<>();
  private static final List<String> ENDINGS_IN_VES =
      List.of(
          "knife", "wife", "shelf", "scarf", "leaf", "loaf", "half", "calf", "wolf", "hoof",
          "dwarf", "thief");

  static {
    for (String line : WordFiles.lines("plurals.txt")) {
      for (String pair : WordFiles.words(line)) {
        IRREGULAR.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
      }
    }
  }

  private EnglishPlurals() {}

  static String singular(String word) {
    String irregular = IRREGULAR.get(word);
    if (irregular != null) {
      return irregular;
    }
    if (word.length() < 4
        || !word.endsWith("s")
        || word.endsWith("ss")
        || word.endsWith("us")
        || word.endsWith("sis")) {
      return word;
    }
    for (String singular : ENDINGS_IN_VES) {
      String plural = singular.substring(0, singular.lastIndexOf('f')) + "ves";
      if (word.endsWith(plural)) {
        return cut(word, plural.length()) + singular;
      }
    }
    if (word.endsWith("ies") && word.length() > 4) {
      return cut(word, 3) + "y";
    }
    boolean addsEs =
        Stream.of("sses", "xes", "ches", "shes", "zzes", "atoes").anyMatch(word::endsWith);
    return cut(word, addsEs ? 2 : 1);
  }

  /** Gives hoodie the stem that the rule for -ies gives hoodies. */
  static String stem(String word) {
    String singular = singular(word);
    return singular.length() > 4 && singular.endsWith("ie") ? cut(singular, 2) + "y" : singular;
  }

  private static String cut(String word, int letters) {
    return word.substring(0, word.length() - letters);
  }
}
