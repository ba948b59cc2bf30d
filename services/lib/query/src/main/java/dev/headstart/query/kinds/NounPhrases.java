package dev.headstart.query.kinds;

import dev.headstart.query.text.Grammar;
import dev.headstart.query.text.TextAnalysis;
import dev.headstart.query.text.Token;
import dev.headstart.query.text.WordClass;
import dev.headstart.query.traits.Colours;
import dev.headstart.query.traits.Mention;
import dev.headstart.query.traits.TraitTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the nouns that the phrases of a title, type or tag are about. Nouns are given by index. */
final class NounPhrases {
  private final Grammar grammar;
  private final List<Token> tokens;
  private final String text;
  private final int[] shape;
  private final boolean[] noun;

  /**
   * The noun of each phrase before any "for" or "with", grouped by the punctuation between them.
   */
  private final List<List<Integer>> clauses = new ArrayList<>();

  private final boolean[] maybeColour;

  /** {@code text} is what the tokens came from, or empty if its capitals say nothing. */
  NounPhrases(TextAnalysis analysis, String text, List<Token> tokens, List<String> brand) {
    this.text = analysis.language().equals("en") ? text : "";
    this.grammar = analysis.grammar();
    this.tokens = tokens;
    shape = NameShape.marks(grammar, tokens, false, Set.of());
    maybeColour = new boolean[tokens.size()];
    noun = new boolean[tokens.size()];
    for (int i = 0; i < noun.length; i++) {
      noun[i] =
          grammar.canName(tokens.get(i))
              && !isUnit(i)
              && !(i < brand.size()
                  && brand.size() < noun.length
                  && tokens.get(i).term().equals(brand.get(i)));
    }
    for (Mention colour : Colours.find(TraitTable.of(analysis), tokens)) {
      Arrays.fill(
          colour.certain() ? noun : maybeColour, colour.start(), colour.end(), !colour.certain());
    }
    if (grammar.knowsWordOrder()) {
      findClauses();
    } else if (noun.length == 1 && noun[0]) {
      clauses.add(List.of(0));
    }
  }

  /** What a title is about. In "Hand Cream" and "Blouse Cream" either of two words may be it. */
  List<Integer> main() {
    if (clauses.isEmpty()) {
      return List.of();
    }
    int last =
        grammar.nounComesFirst() ? clauses.getFirst().getFirst() : clauses.getFirst().getLast();
    // In "Voodoo Gaming mouse USB Optical", capitals begin a list of features.
    int main = listed().stream().filter(i -> endsSmall(i + 1)).findFirst().orElse(last);
    return maybeColour[main] && main > 0 && noun[main - 1]
        ? List.of(main, main - 1)
        : List.of(main);
  }

  /** The pixels of "1080 pixels", in a title of capitals. */
  private boolean isUnit(int index) {
    return index > 0 && tokens.get(index - 1).kind() == Token.Kind.NUMBER && endsSmall(index + 1);
  }

  /** Whether a word in small letters, in a title of capitals, is followed by none. */
  private boolean endsSmall(int next) {
    return !text.isEmpty()
        && isSmall(next - 1)
        && !(next < tokens.size()
            && Character.isLowerCase(text.charAt(tokens.get(next).start()))
            && tokens.get(next).word().length() > 2)
        && next > 2
        && !isSmall(1)
        && !isSmall(0);
  }

  private boolean followsDash(int index) {
    return !text.isEmpty() && text.startsWith(" - ", tokens.get(index - 1).end());
  }

  private boolean isSmall(int index) {
    Token token = tokens.get(index);
    return (token.gap() != Token.Gap.TIED || text.charAt(token.start() - 1) == '/')
        && token.isWord()
        && token.word().length() > 2
        && text.substring(token.start(), token.end()).chars().noneMatch(Character::isUpperCase);
  }

  /** Each thing that a type such as "Coats & Jackets" lists. */
  List<Integer> listed() {
    return clauses.stream().flatMap(List::stream).toList();
  }

  boolean has(String term) {
    return tokens.stream().anyMatch(token -> token.term().equals(term));
  }

  /** Whether it has the term only as what an accessory is for. */
  boolean isOnlyFor(String term) {
    return !grammar.nounComesFirst()
        && has(term)
        && IntStream.range(0, shape.length)
            .noneMatch(i -> tokens.get(i).term().equals(term) && shape[i] != 0);
  }

  private void findClauses() {
    var clause = new ArrayList<Integer>();
    for (int i = 0; i < noun.length; i++) {
      Token token = tokens.get(i);
      boolean named = !clause.isEmpty() || !clauses.isEmpty();
      if (named && grammar.leadsAside(token)) {
        break;
      }
      // The point of "36 in. Cabinet" ends nothing.
      boolean parted =
          (token.gap() == Token.Gap.BREAK
                  && i > 0
                  && !tokens.get(i - 1).hasDigits()
                  && (!token.hasDigits() || followsDash(i)))
              || (token.gap() != Token.Gap.TIED && grammar.is(token, WordClass.IN));
      if (parted && !clause.isEmpty()) {
        clauses.add(clause);
        clause = new ArrayList<>();
      }
      boolean edge =
          grammar.nounComesFirst()
              ? i == 0 || !noun[i - 1] || token.gap() == Token.Gap.BREAK
              : i + 1 == noun.length
                  || !noun[i + 1]
                  || tokens.get(i + 1).gap() == Token.Gap.BREAK
                  || endsSmall(i + 1);
      if (noun[i]
          && edge
          && (shape[i] != 0
              || !named
              || grammar.nounComesFirst()
              || grammar.is(tokens.get(i - 1), WordClass.AND))) {
        clause.add(i);
      }
    }
    if (!clause.isEmpty()) {
      clauses.add(clause);
    }
  }
}
