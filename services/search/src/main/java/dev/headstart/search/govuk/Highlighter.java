package dev.headstart.search.govuk;

import dev.headstart.query.text.Markup;
import dev.headstart.query.text.TextAnalysis;
import dev.headstart.query.text.Token;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Marks the words of a text that a query looked for. All that it returns is escaped for HTML. */
final class Highlighter {
  private static final int AROUND_A_MATCH = 285;
  private static final int WITHOUT_A_MATCH = 225;
  private static final int BEFORE_THE_MATCH = 80;

  /** A match further into a description than this is not looked for. */
  private static final int SEARCHED_LENGTH = 20_000;

  private final TextAnalysis analysis;
  private final Set<String> terms;

  private record Span(int start, int end) {}

  /** {@code sought} are words and phrases, which match in any inflection. */
  Highlighter(TextAnalysis analysis, Stream<String> sought) {
    this.analysis = analysis;
    this.terms =
        sought
            .flatMap(text -> analysis.tokens(text).stream())
            .map(Token::term)
            .collect(Collectors.toSet());
  }

  /** A corrected query, with the words marked that were not typed. */
  static String changes(String typed, String corrected) {
    Pattern word = Pattern.compile("[\\p{L}\\p{N}\\p{M}]+");
    Set<String> known =
        word.matcher(typed)
            .results()
            .map(found -> TextAnalysis.fold(found.group()))
            .collect(Collectors.toSet());
    return marked(
        corrected,
        word.matcher(corrected)
            .results()
            .filter(found -> !known.contains(TextAnalysis.fold(found.group())))
            .map(found -> new Span(found.start(), found.end()))
            .toList(),
        0,
        corrected.length());
  }

  String whole(String text) {
    return marked(text, matches(text), 0, text.length());
  }

  /** The part of a description around its first match, cut between words. */
  String excerpt(String html) {
    String text = Markup.toText(html).replaceAll("\\s+", " ").strip();
    List<Span> matches = matches(text.substring(0, Math.min(text.length(), SEARCHED_LENGTH)));
    int length = matches.isEmpty() ? WITHOUT_A_MATCH : AROUND_A_MATCH;
    int first = matches.isEmpty() ? 0 : matches.getFirst().start();
    int start =
        first < length - BEFORE_THE_MATCH
            ? 0
            : Math.max(0, Math.min(first - BEFORE_THE_MATCH, text.length() - length));
    if (start > 0) {
      int space = text.indexOf(' ', start - 1);
      start = space >= 0 && space < first ? space + 1 : wholeCharacter(text, start);
    }
    int end = Math.min(text.length(), start + length);
    if (end < text.length()) {
      int space = text.lastIndexOf(' ', end);
      end = space > Math.max(first, end - BEFORE_THE_MATCH) ? space : wholeCharacter(text, end);
    }
    return (start > 0 ? "…" : "")
        + marked(text, matches, start, end)
        + (end < text.length() ? "…" : "");
  }

  private List<Span> matches(String text) {
    return terms.isEmpty()
        ? List.of()
        : analysis.tokens(text).stream()
            .filter(token -> terms.contains(token.term()))
            .map(token -> new Span(token.start(), token.end()))
            .sorted(Comparator.comparingInt(Span::start))
            .toList();
  }

  private static String marked(String text, List<Span> spans, int start, int end) {
    var html = new StringBuilder();
    int at = start;
    for (Span span : spans) {
      // A joined word and its parts overlap.
      if (span.start() >= at && span.start() < span.end() && span.end() <= end) {
        html.append(escape(text.substring(at, span.start())))
            .append("<mark>")
            .append(escape(text.substring(span.start(), span.end())))
            .append("</mark>");
        at = span.end();
      }
    }
    return html + escape(text.substring(at, end));
  }

  private static int wholeCharacter(String text, int index) {
    return Character.isLowSurrogate(text.charAt(index)) ? index - 1 : index;
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
