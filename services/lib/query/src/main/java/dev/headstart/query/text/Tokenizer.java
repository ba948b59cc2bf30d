package dev.headstart.query.text;

import dev.headstart.query.text.Token.Gap;
import dev.headstart.query.text.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts one text into tokens. */
final class Tokenizer {
  /** Longer runs are encoded data rather than words, and are cut. */
  private static final int LONGEST_TOKEN = 64;

  /** Shorter names of units are words too: "one a day", "two in one". */
  private static final int SHORTEST_SPELT_UNIT = 4;

  private static final Pattern TIMES =
      Pattern.compile("(?: ?[x*] ?| by )(?=(?:[a-z]{1,2}|[.#])?\\d)");

  /** What may stand between a size and its x: 24 in. W x 30 in. H. */
  private static final Pattern SIDE =
      Pattern.compile(
          " ?(?:[whdlt]|wide|high|deep|long|thick|tall|width|height|depth|length|dia)\\.?(?= x \\d)");

  private static final Set<String> SHORTENED =
      Set.of("in", "ft", "yd", "gal", "qt", "oz", "floz", "lb", "lbs", "sqft", "cuft");
  private static final Pattern SIZE_BEFORE_TIMES =
      Pattern.compile("[a-wyz]{1,2}\\d{1,3}(?:\\.\\d+)?(?=x ?[a-z]?\\d)");
  private static final Pattern IN_ONE = Pattern.compile("[ -]?in[ -]?1(?![\\p{Alnum}/]|\\.\\d)");
  private static final Pattern PACK_OF =
      Pattern.compile(" of (\\d{1,4})(?![\\p{Alnum}/\"]|[.,]\\d| ?x ?\\d)");
  private static final Set<String> FIRST_OF_TWO_UNIT_WORDS =
      Set.of("fl", "fluid", "sq", "square", "cu", "cubic");

  private final TextAnalysis analysis;
  private final FoldedText folded;
  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private int position;
  private Gap gap = Gap.BREAK;
  private boolean times;

  Tokenizer(TextAnalysis analysis, String original) {
    this.analysis = analysis;
    this.folded = FoldedText.of(original);
    this.text = folded.text();
  }

  List<Token> tokens() {
    while (position < text.length()) {
      int c = text.codePointAt(position);
      if (Numerals.isDigit(text, position)
          || (c == '.' && gap != Gap.TIED && Numerals.isDigit(text, position + 1))) {
        quantity();
      } else if (isUnspaced(c)) {
        int end = marksEnd(position + Character.charCount(c));
        add(Kind.CHARACTER, text.substring(position, end), end);
      } else if (Character.isLetterOrDigit(c)) {
        word();
      } else if (endsName(c)) {
        add(Kind.SYMBOL, c == '+' ? "plus" : "sharp", position + 1);
      } else if (c == '&' && !tokens.isEmpty() && analysis.grammar().and() != null) {
        add(Kind.WORD, analysis.grammar().and(), position + 1);
      } else {
        separator(c);
      }
    }
    return tokens;
  }

  private void separator(int c) {
    boolean space = c == ' ' || c == '\t';
    boolean quote = c == '"' || c == '\'' || c == '#';
    boolean ties = "-./_+:".indexOf(c) >= 0 && gap == Gap.TIED && isPartOfWord(position + 1);
    if (space && gap == Gap.TIED) {
      gap = Gap.SPACE;
    } else if (!space && !quote && !ties) {
      gap = Gap.BREAK;
    }
    position += Character.charCount(c);
  }

  private boolean endsName(int c) {
    return gap == Gap.TIED
        && !isPartOfWord(position + 1)
        && (c == '+' || (c == '#' && tokens.getLast().word().length() == 1));
  }

  private void word() {
    int end = runEnd(position);
    if (text.startsWith("'", end)
        && analysis.grammar().has(text.substring(position, end), WordClass.ELIDED)) {
      position = end + 1;
      return;
    }
    while (text.startsWith("'", end) && isPartOfWord(end + 1)) {
      end = runEnd(end + 1);
    }
    String word = text.substring(position, end).replace("'", "");
    if (hasDigit(word)) {
      Matcher size = at(SIZE_BEFORE_TIMES, position);
      code(size == null ? end : size.end());
      return;
    }
    if (readsSpeltMeasure(word, end)) {
      return;
    }
    Matcher packOf = word.equals("pack") ? at(PACK_OF, end) : null;
    if (packOf == null) {
      add(Kind.WORD, word, end);
    } else {
      measure(packOf.group(1), word, packOf.end());
    }
  }

  /** Adds a measure whose number is a word, as in "two-piece" and "five gallon". */
  private boolean readsSpeltMeasure(String word, int end) {
    if (!analysis.grammar().has(word, WordClass.NUMERAL)
        || !(text.startsWith(" ", end) || text.startsWith("-", end))) {
      return false;
    }
    int unitEnd = runEnd(end + 1);
    return unitEnd - end > SHORTEST_SPELT_UNIT
        && measure(
            String.valueOf(analysis.grammar().numerals().indexOf(word) + 1),
            text.substring(end + 1, unitEnd),
            unitEnd);
  }

  private void code(int runEnd) {
    boolean decimal =
        Numerals.isDigit(text, runEnd - 1)
            && text.startsWith(".", runEnd)
            && Numerals.isDigit(text, runEnd + 1);
    int end = decimal ? Numerals.digitsEnd(text, runEnd + 1) : runEnd;
    String code = text.substring(position, end).replace("'", "");
    add(Kind.CODE, code.endsWith(".0") ? code.substring(0, code.length() - 2) : code, end);
    skipTimes();
  }

  private void quantity() {
    Numerals.Numeral number = analysis.numerals().read(text, position);
    int end = number.end();
    Matcher inOne =
        text.startsWith("in", end) || text.startsWith("in", end + 1) ? at(IN_ONE, end) : null;
    if (inOne != null) {
      add(Kind.CODE, number.value() + "in1", inOne.end());
    } else if (number.value().length() < LONGEST_TOKEN && readUnit(number)) {
      Matcher side = at(SIDE, position);
      position = side == null ? position : side.end();
      skipTimes();
    } else if (isPartOfWord(end) && at(TIMES, end) == null) {
      add(Kind.CODE, number.value() + text.substring(end, runEnd(end)), runEnd(end));
    } else {
      add(Kind.NUMBER, number.value(), end);
      skipTimes();
    }
  }

  /** Adds a measure if a unit follows the number. */
  private boolean readUnit(Numerals.Numeral number) {
    int end = number.end();
    if (text.startsWith("\"", end) || text.startsWith("''", end)) {
      return measure(number.value(), "inch", end + (text.charAt(end) == '"' ? 1 : 2));
    }
    if (text.startsWith("'", end) && !text.startsWith("s", end + 1)) {
      return measure(number.value(), "ft", end + 1);
    }
    boolean apart = text.startsWith(" ", end) || text.startsWith("-", end);
    int start = apart ? end + 1 : end;
    if (text.startsWith("%", start)) {
      return measure(number.value(), "%", start + 1);
    }
    int unitEnd = runEnd(start);
    String spelling = text.substring(start, unitEnd);
    if (FIRST_OF_TWO_UNIT_WORDS.contains(spelling)) {
      int second = unitEnd + (text.startsWith(". ", unitEnd) ? 2 : 1);
      return isPartOfWord(second)
          && measure(
              number.value(), spelling + text.substring(second, runEnd(second)), runEnd(second));
    }
    int x = spelling.indexOf('x', 1);
    if (x > (apart ? 1 : 0) && at(TIMES, start + x) != null) {
      return measure(number.value(), spelling.substring(0, x), start + x);
    }
    return !(apart && readsAsWord(spelling, unitEnd)) && measure(number.value(), spelling, unitEnd);
  }

  /** Tells the v of "2 v-necks" and the in of "size 8 in black" from units. */
  private boolean readsAsWord(String spelling, int end) {
    if (!isPartOfWord(end + 1) || Numerals.isDigit(text, end + 1)) {
      return false;
    }
    if (spelling.equals("in")) {
      String next = text.substring(end + 1, runEnd(end + 1));
      return !analysis.language().equals("en")
          || analysis.grammar().has(analysis.stem(next), WordClass.COLOUR)
          || analysis.grammar().has(next, WordClass.STOP);
    }
    return spelling.length() == 1 && text.charAt(end) == '-';
  }

  private boolean measure(String amount, String spelling, int end) {
    Unit unit = Unit.spelled(spelling);
    if (unit != null) {
      add(Kind.MEASURE, amount + unit.name(), unit.term(amount), amount, end);
      // The point of "36 in. Cabinet" ends no phrase.
      position += text.startsWith(". ", end) && SHORTENED.contains(spelling) ? 1 : 0;
    }
    return unit != null;
  }

  private void skipTimes() {
    boolean possible =
        position + 1 < text.length()
            && ("x*".indexOf(text.charAt(position)) >= 0
                || "x*b".indexOf(text.charAt(position + 1)) >= 0);
    Matcher found = possible ? at(TIMES, position) : null;
    if (found != null) {
      gap =
          found.group().length() == 1 && Character.isLetterOrDigit(text.charAt(found.end()))
              ? Gap.TIED
              : Gap.SPACE;
      position = found.end();
      times = true;
    }
  }

  private void add(Kind kind, String whole, int end) {
    String word = whole.length() > LONGEST_TOKEN ? whole.substring(0, LONGEST_TOKEN) : whole;
    add(kind, word, kind == Kind.WORD ? analysis.stem(word) : word, word, end);
  }

  private void add(Kind kind, String word, String term, String amount, int end) {
    tokens.add(
        new Token(
            word,
            term,
            folded.originalStart(position),
            folded.originalEnd(end),
            kind,
            gap,
            times,
            amount));
    position = end;
    gap = Gap.TIED;
    times = false;
  }

  private @Nullable Matcher at(Pattern pattern, int index) {
    Matcher matcher = pattern.matcher(text).region(index, text.length());
    return matcher.lookingAt() ? matcher : null;
  }

  private int runEnd(int start) {
    int end = start;
    while (isPartOfWord(end)) {
      end += Character.charCount(text.codePointAt(end));
    }
    return end;
  }

  private int marksEnd(int start) {
    int end = start;
    while (end < text.length() && isMark(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private boolean isPartOfWord(int index) {
    if (index >= text.length()) {
      return false;
    }
    int c = text.codePointAt(index);
    return (c >= 'a' && c <= 'z')
        || ((Character.isLetterOrDigit(c) || isMark(c)) && !isUnspaced(c));
  }

  private static boolean hasDigit(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (Numerals.isDigit(word, i)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isMark(int c) {
    return Character.getType(c) == Character.NON_SPACING_MARK
        || Character.getType(c) == Character.COMBINING_SPACING_MARK;
  }

  private static boolean isUnspaced(int c) {
    return c >= 'ก'
        && (c == 'ー'
            || switch (Character.UnicodeScript.of(c)) {
              case HAN, HIRAGANA, KATAKANA, HANGUL, THAI, LAO, KHMER, MYANMAR -> true;
              default -> false;
            });
  }
}
