package dev.headstart.query.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * Words that a text rules out: "without pockets", "no sugar", "gluten-free", "batteries not
 * included". Catalogue and query are read by the same rules, so a title finds itself.
 *
 * @param start the first token of the construction
 * @param end after its last token
 * @param word the token that is denied for certain
 * @param phraseEnd after the tokens that may be denied with it: the pockets of "no side pockets"
 */
public record Denial(int start, int end, int word, int phraseEnd) {
  private static final int LONGEST_PHRASE = 3;

  /** Finds the denials in order. {@code deniable} can refuse the word at an index. */
  public static List<Denial> find(Grammar grammar, List<Token> tokens, IntPredicate deniable) {
    var found = new ArrayList<Denial>();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      boolean without = grammar.is(token, WordClass.WITHOUT);
      boolean free = grammar.is(token, WordClass.FREE);
      boolean no = grammar.is(token, WordClass.NO);
      if (no && follows(grammar, tokens, i + 1, WordClass.INCLUDED)) {
        before(grammar, tokens, i, i + 2, found);
      } else if (free
          && i + 1 < tokens.size()
          && Set.of("of", "from").contains(tokens.get(i + 1).word())) {
        after(grammar, tokens, i, i + 2, true, found);
      } else if (without || no) {
        after(grammar, tokens, i, i + 1, without, found);
      } else if (free
          && (token.gap() == Token.Gap.TIED
              || !follows(grammar, tokens, i + 1, WordClass.AFTER_FREE))) {
        before(grammar, tokens, i, i + 1, found);
      }
    }
    found.removeIf(denial -> !deniable.test(denial.word()));
    return found;
  }

  private static void before(
      Grammar grammar, List<Token> tokens, int marker, int end, List<Denial> found) {
    if (marker > 0
        && tokens.get(marker).gap() != Token.Gap.BREAK
        && isContent(grammar, tokens.get(marker - 1))) {
      found.add(new Denial(marker - 1, end, marker - 1, marker));
    }
  }

  private static void after(
      Grammar grammar,
      List<Token> tokens,
      int start,
      int first,
      boolean wholePhrase,
      List<Denial> found) {
    int word = first;
    while (follows(grammar, tokens, word, WordClass.FILLER) && continues(tokens, word + 1)) {
      word++;
    }
    if (!continues(tokens, word) || !isContent(grammar, tokens.get(word))) {
      return;
    }
    int phraseEnd = word + 1;
    boolean hyphenated = tokens.get(word).gap() == Token.Gap.TIED;
    while (!hyphenated
        && phraseEnd < word + LONGEST_PHRASE
        && continues(tokens, phraseEnd)
        && grammar.canName(tokens.get(phraseEnd))
        && isContent(grammar, tokens.get(phraseEnd))) {
      phraseEnd++;
    }
    found.add(new Denial(start, wholePhrase ? phraseEnd : word + 1, word, phraseEnd));
    if (!hyphenated && follows(grammar, tokens, phraseEnd, WordClass.AND)) {
      after(grammar, tokens, phraseEnd, phraseEnd + 1, wholePhrase, found);
    }
  }

  private static boolean isContent(Grammar grammar, Token token) {
    return token.isWord()
        && Stream.of(WordClass.STOP, WordClass.NO, WordClass.WITHOUT, WordClass.FREE)
            .noneMatch(wordClass -> grammar.is(token, wordClass));
  }

  private static boolean follows(
      Grammar grammar, List<Token> tokens, int index, WordClass wordClass) {
    return continues(tokens, index) && grammar.is(tokens.get(index), wordClass);
  }

  private static boolean continues(List<Token> tokens, int index) {
    return index < tokens.size() && tokens.get(index).gap() != Token.Gap.BREAK;
  }
}
