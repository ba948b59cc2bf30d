package dev.headstart.query.lexicon;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Words with how common each is, arranged for finding near spellings. Immutable. */
public final class Vocabulary {
  /** Longer words are not corrected or completed to. */
  static final int LONGEST = 31;

  private final Counts words;

  Vocabulary(Counts words) {
    this.words = words;
  }

  /** These folded words, each counted once. */
  public static Vocabulary of(Collection<String> words) {
    Counts counts = newCounts();
    words.stream().distinct().forEach(word -> counts.add(word, 1));
    return new Vocabulary(counts);
  }

  static Counts newCounts() {
    return new Counts(word -> shard(word.charAt(0), word.length()));
  }

  public int count(String word) {
    return words.get(word);
  }

  /** Visits the words with this first letter and a length within the bounds, in no fixed order. */
  public void forEach(char first, int shortest, int longest, ObjIntConsumer<String> visitor) {
    for (int length = Math.max(1, shortest); length <= Math.min(longest, LONGEST); length++) {
      int wanted = length;
      words
          .shard(shard(first, length))
          .forEach(
              (word, count) -> {
                if (word.charAt(0) == first && word.length() == wanted) {
                  visitor.accept(word, count);
                }
              });
    }
  }

  /** The most common longer words that begin with {@code prefix}. */
  public List<String> completions(String prefix, int most) {
    var found = new HashMap<String, Integer>();
    forEach(
        prefix.charAt(0),
        prefix.length() + 1,
        LONGEST,
        (word, count) -> {
          if (word.startsWith(prefix)) {
            found.put(word, count);
          }
        });
    return mostCommon(found.entrySet().stream(), most);
  }

  /** The most common words that pass {@code test}. Reads the whole vocabulary. */
  public List<String> matching(Predicate<String> test, int most) {
    return mostCommon(words.entries().filter(entry -> test.test(entry.getKey())), most);
  }

  static List<String> mostCommon(Stream<Map.Entry<String, Integer>> counts, int most) {
    return counts
        .sorted(
            Map.Entry.<String, Integer>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .limit(most)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static int shard(char first, int length) {
    return first * (LONGEST + 1) + Math.min(length, LONGEST);
  }
}
