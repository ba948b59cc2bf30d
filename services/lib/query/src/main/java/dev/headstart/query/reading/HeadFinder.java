package dev.headstart.query.reading;

import dev.headstart.query.lexicon.Lexicon;
import dev.headstart.query.plan.Form;
import dev.headstart.query.plan.Word;
import dev.headstart.query.ranking.RankingConstants.Kinds;
import dev.headstart.query.text.Grammar;
import dev.headstart.query.text.Token;
import dev.headstart.query.text.WordClass;
import dev.headstart.query.words.SiteWords;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the word of a query that names the product, and whether the site has that kind of thing.
 */
final class HeadFinder {
  /**
   * @param index among the words; -1 without words
   * @param kind its forms that name a kind which the site has
   * @param words the query's words, without any demand for one that only says what was measured
   */
  record Head(int index, List<Form> kind, List<Word> words) {}

  private final SiteWords site;
  private final Grammar grammar;
  private final Lexicon lexicon;
  private final List<Word> words;
  private final List<Token> tokens;

  /** {@code tokens} are the first token of each word. */
  HeadFinder(SiteWords site, List<Word> words, List<Token> tokens) {
    this.site = site;
    this.grammar = site.grammar();
    this.lexicon = site.lexicon();
    this.words = words;
    this.tokens = tokens;
  }

  /**
   * The last noun before any "for" or "with", unless the catalogue shows that an earlier one is it.
   */
  Head find(boolean withKind) {
    List<Integer> nouns = nouns();
    if (nouns.isEmpty()) {
      int named =
          IntStream.range(0, words.size())
              .filter(
                  i ->
                      words.get(i).role() == Word.Role.CODE
                          || words.get(i).role() == Word.Role.BRAND)
              .max()
              .orElse(words.size() - 1);
      return new Head(named, List.of(), words);
    }
    List<Integer> likeliestFirst = grammar.nounComesFirst() ? nouns : nouns.reversed();
    int head = likeliestFirst.getFirst();
    if (!withKind) {
      return new Head(head, List.of(), words);
    }
    var kept = new ArrayList<>(words);
    for (int other : likeliestFirst.subList(1, nouns.size())) {
      if (yieldsTo(head, other)) {
        if (isMeasured(head, other)) {
          Word label = words.get(head);
          kept.set(
              head,
              new Word(
                  label.text(), Word.Role.MINOR, label.forms(), List.of(), label.boilerplate()));
        }
        head = other;
      }
    }
    return new Head(head, tellsOfNeed(head) ? List.of() : kind(head), kept);
  }

  private List<Integer> nouns() {
    var nouns = new ArrayList<Integer>();
    for (int i = 0; i < words.size(); i++) {
      Token token = tokens.get(i);
      Word.Role role = words.get(i).role();
      // The point of "6 ft. ladder" ends nothing.
      if (!nouns.isEmpty()
          && (grammar.leadsAside(token)
              || (token.gap() == Token.Gap.BREAK && !tokens.get(i - 1).hasDigits()))) {
        break;
      }
      if (grammar.canName(token)
          && (role == Word.Role.WORD || role == Word.Role.ACCESSORY)
          && (site.knows(token) || !kind(i).isEmpty())) {
        nouns.add(i);
      }
    }
    return nouns;
  }

  private boolean yieldsTo(int head, int other) {
    if (words.get(head).role() == Word.Role.ACCESSORY || kind(other).isEmpty()) {
      return false;
    }
    String term = tokens.get(head).term();
    String otherTerm = tokens.get(other).term();
    // "Jacket waterproof": titles have the last word, but as no kind.
    boolean describes =
        kind(head).isEmpty()
            && lexicon.titleCount(term) > 0
            && lexicon.pairCount(tokens.get(Math.max(0, head - 1)).term(), term) == 0;
    // "Faucet kitchen": titles have the two words only the other way round.
    boolean turned =
        other == head - 1
            && lexicon.pairCount(otherTerm, term) == 0
            && lexicon.pairCount(term, otherTerm) > 0;
    return describes || turned || isMeasured(head, other);
  }

  /**
   * In "laptop 16 GB RAM", the last word only says what was measured. Titles seldom pair the two.
   */
  private boolean isMeasured(int last, int first) {
    return first == last - 2
        && tokens.get(last - 1).kind() == Token.Kind.MEASURE
        && lexicon.pairCount(tokens.get(first).term(), tokens.get(last).term()) < Kinds.ESTABLISHED;
  }

  /** Whether the word stands in a sentence such as "something to light a room". */
  private boolean tellsOfNeed(int head) {
    return IntStream.range(0, head)
        .anyMatch(
            i ->
                grammar.is(tokens.get(i), WordClass.PURPOSE)
                    && (i == 0
                        || lexicon.pairCount(tokens.get(i - 1).term(), tokens.get(i).term()) == 0));
  }

  /**
   * A synonym names a kind as well as the word does, and so do a compound that ends in it and the
   * fence of "fencing".
   */
  private List<Form> kind(int index) {
    Word word = words.get(index);
    List<Form> forms =
        word.forms().stream()
            .filter(
                form ->
                    form.source() != Form.Source.CODE_PART
                        && (form.source() != Form.Source.LOOSE
                            || form.terms().getLast().endsWith(word.term())
                            || (word.term().endsWith("ing")
                                && !form.terms().getLast().endsWith("ed"))))
            .toList();
    return forms.stream().anyMatch(form -> lexicon.namesKind(form.terms().getLast()))
        ? forms.stream().filter(form -> lexicon.kindCount(form.terms().getLast()) > 0).toList()
        : List.of();
  }
}
