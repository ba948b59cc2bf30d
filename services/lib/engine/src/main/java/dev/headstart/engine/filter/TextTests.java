package dev.headstart.engine.filter;

import dev.headstart.engine.rows.Cell;
import dev.headstart.model.filter.Filter;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The tests on text that ignore case. */
final class TextTests {
  private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");

  private TextTests() {}

  static Predicate<Cell> of(Filter.Text.Test test, String value) {
    String wanted = Cell.fold(value);
    return switch (test) {
      case CONTAINS -> cell -> cell.folded().contains(wanted);
      case STARTS_WITH -> cell -> cell.folded().startsWith(wanted);
      case ENDS_WITH -> cell -> cell.folded().endsWith(wanted);
      case WORDS -> hasWords(words(wanted), false);
      case WORDS_PREFIX -> hasWords(words(wanted), true);
    };
  }

  /** A value without any word is in no field. */
  private static Predicate<Cell> hasWords(List<String> wanted, boolean lastIsPrefix) {
    if (wanted.isEmpty()) {
      return _ -> false;
    }
    String last = wanted.getLast();
    List<String> whole = lastIsPrefix ? wanted.subList(0, wanted.size() - 1) : wanted;
    return cell -> {
      if (!cell.folded().contains(last)) {
        return false;
      }
      var words = new HashSet<>(words(cell.folded()));
      return words.containsAll(whole) && words.stream().anyMatch(word -> word.startsWith(last));
    };
  }

  private static List<String> words(String text) {
    return NOT_A_WORD.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
  }
}
