package dev.headstart.local.eval;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Makes the slips of a hurried typist, the same ones for the same seed. */
final class TypoMaker {
  private static final Pattern WORD =
      Pattern.compile("(?<![\\p{L}\\p{N}])\\p{L}{4,}(?![\\p{L}\\p{N}])");
  private static final List<String> KEY_ROWS = List.of("qwertyuiop", "asdfghjkl", "zxcvbnm");

  private final Random random;

  TypoMaker(long seed) {
    random = new Random(seed);
  }

  /**
   * The query with one letter of one word left out, doubled, swapped with the next, or replaced by
   * the key beside it. Empty when it has no word of four letters.
   */
  Optional<String> corrupt(String query) {
    List<MatchResult> words = WORD.matcher(query).results().toList();
    String typed = query;
    while (!words.isEmpty() && typed.equals(query)) {
      MatchResult word = words.get(random.nextInt(words.size()));
      typed = query.substring(0, word.start()) + slip(word.group()) + query.substring(word.end());
    }
    return words.isEmpty() ? Optional.empty() : Optional.of(typed);
  }

  private String slip(String word) {
    int at = random.nextInt(word.length());
    char letter = word.charAt(at);
    var typed = new StringBuilder(word);
    return (switch (random.nextInt(4)) {
          case 0 -> typed.deleteCharAt(at);
          case 1 -> typed.insert(at, letter);
          case 2 -> typed.deleteCharAt(at).insert(Math.min(at + 1, typed.length()), letter);
          default -> typed.replace(at, at + 1, String.valueOf(keyBeside(letter)));
        })
        .toString();
  }

  private char keyBeside(char letter) {
    for (String row : KEY_ROWS) {
      int column = row.indexOf(letter);
      if (column >= 0) {
        return row.charAt(
            Math.clamp(column + (random.nextBoolean() ? 1 : -1), 0, row.length() - 1));
      }
    }
    return letter;
  }
}
