package dev.headstart.engine.suggest;

import dev.headstart.query.lexicon.Lexicon;
import dev.headstart.query.text.Grammar;
import dev.headstart.query.text.TextAnalysis;
import dev.headstart.query.text.Token;
import dev.headstart.query.text.WordClass;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One word of a title as a reader sees it, so that "Gore-Tex" is one.
 *
 * @param first its first token
 * @param last its last token
 * @param opensClause whether it begins the title or follows punctuation
 */
record TitleWord(Token first, Token last, Part part, boolean opensClause) {
  /** Padded, but not daybed or flaxseed. */
  private static final Pattern PARTICIPLE = Pattern.compile(".{3,}[^be]ed");

  /** Mounting and portable. Bedding and turntable look alike, but are kinds where they are sold. */
  private static final Pattern ADJECTIVE = Pattern.compile(".{4,}(ing|able)");

  /** What a word can do in a phrase. */
  enum Part {
    BRAND,
    /** A noun that names a kind of product. */
    KIND,
    PLAIN,
    /** A colour, an audience, a size or a word such as "padded". */
    TRAIT,
    /** A word such as "for" or "under", with which no phrase begins or ends. */
    LINK,
    /** A model number. */
    CODE,
    /** A number or a measure. */
    AMOUNT
  }

  /** {@code brand} is the terms of the product's brand. */
  static List<TitleWord> split(
      String title,
      List<Token> tokens,
      List<String> brand,
      TextAnalysis analysis,
      Lexicon lexicon) {
    boolean branded =
        tokens.size() >= brand.size()
            && tokens.subList(0, brand.size()).stream().map(Token::term).toList().equals(brand);
    var words = new ArrayList<TitleWord>();
    int from = 0;
    while (from < tokens.size()) {
      int to = from + 1;
      while (to < tokens.size()
          && (tokens.get(to).gap() == Token.Gap.TIED || tokens.get(to).times())) {
        to++;
      }
      Token first = tokens.get(from);
      // The point of "36 in. Cabinet" and "Mr. Coffee" ends nothing.
      boolean opens =
          first.gap() == Token.Gap.BREAK
              && !(from > 0 && title.startsWith(". ", tokens.get(from - 1).end()));
      Part part =
          branded && to <= brand.size()
              ? Part.BRAND
              : partOf(tokens.subList(from, to), analysis, lexicon);
      words.add(new TitleWord(first, tokens.get(to - 1), part, opens));
      from = to;
    }
    return words;
  }

  private static Part partOf(List<Token> tokens, TextAnalysis analysis, Lexicon lexicon) {
    Grammar grammar = analysis.grammar();
    Token last = tokens.getLast();
    if (tokens.stream().anyMatch(Token::hasDigits)) {
      Token.Kind opening = tokens.getFirst().kind();
      return opening == Token.Kind.MEASURE || opening == Token.Kind.NUMBER
          ? Part.AMOUNT
          : Part.CODE;
    }
    if (tokens.size() == 1 && (grammar.is(last, WordClass.STOP) || grammar.steers(last))) {
      return Part.LINK;
    }
    if (grammar.is(last, WordClass.COLOUR) || grammar.is(last, WordClass.QUALIFIER)) {
      return Part.TRAIT;
    }
    boolean english = analysis.language().equals("en");
    if (english && PARTICIPLE.matcher(last.word()).matches()) {
      return Part.TRAIT;
    }
    if (grammar.canName(last) && lexicon.namesKind(last.term())) {
      return Part.KIND;
    }
    return english && ADJECTIVE.matcher(last.word()).matches() ? Part.TRAIT : Part.PLAIN;
  }

  /** Whether it is made of letters and says something of the product. */
  boolean isContent() {
    return part == Part.KIND || part == Part.PLAIN;
  }

  /** Equal for two spellings of one word. */
  String key() {
    return first.start() == last.start() ? first.term() : first.term() + " " + last.term();
  }
}
