package dev.headstart.engine.suggest;

import dev.headstart.query.text.TextAnalysis;
import dev.headstart.query.words.SiteWords;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a shopper has typed so far, or a part of it.
 *
 * @param pieces the text between its spaces, spelt as suggestions are
 */
record Typed(List<String> pieces) {
  static Typed of(String text, SiteWords site) {
    String spelt = Suggestion.spelling(text, site.analysis().language(), site.lexicon());
    return new Typed(List.of(spelt.split(" ", -1)));
  }

  /** Whether a word would be said twice if the one text followed the other. */
  static boolean overlap(String head, String ending, TextAnalysis analysis) {
    return !Collections.disjoint(analysis.terms(head), analysis.terms(ending));
  }

  String text() {
    return String.join(" ", pieces);
  }

  List<String> words() {
    return CompletionWords.of(text());
  }

  /** The pieces that the shopper has finished. */
  String head() {
    return before(pieces.size() - 1);
  }

  /** The piece that is still being typed. */
  Typed last() {
    return from(pieces.size() - 1);
  }

  /** The text with its last word joined to the one before, or split after a whole word. */
  List<Typed> respacings(Predicate<String> isWord) {
    List<String> words = words();
    String head = String.join(" ", words.subList(0, words.size() - 1));
    String last = words.getLast();
    return Stream.concat(
            Stream.of(head + last).filter(_ -> !head.isEmpty()),
            IntStream.range(1, last.length())
                .filter(cut -> isWord.test(last.substring(0, cut)))
                .mapToObj(cut -> head + " " + last.substring(0, cut) + " " + last.substring(cut)))
        .map(text -> new Typed(List.of(text.strip().split(" ", -1))))
        .toList();
  }

  String before(int piece) {
    return String.join(" ", pieces.subList(0, piece));
  }

  Typed from(int piece) {
    return new Typed(pieces.subList(piece, pieces.size()));
  }
}
