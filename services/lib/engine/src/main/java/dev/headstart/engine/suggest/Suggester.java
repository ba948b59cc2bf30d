package dev.headstart.engine.suggest;

import dev.headstart.query.text.TextAnalysis;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Completes what a shopper has typed so far.
 *
 * @param popular the index of popular queries
 * @param catalogue the index of the catalogue's phrases, which may be older than the catalogue
 * @param findsSomething whether a query has results now. Nothing that fails it is suggested.
 */
public record Suggester(
    PhraseIndex popular,
    PhraseIndex catalogue,
    TextAnalysis analysis,
    Predicate<String> findsSomething) {
  private static final int MOST_WORDS = 12;

  /** Bounds the searches made for one answer when many candidates have no results. */
  private static final int CANDIDATES_PER_PLACE = 3;

  /** The most popular queries. */
  public List<Suggestion> trending(int limit) {
    return choose(popular.phrases().stream(), limit);
  }

  /**
   * Phrases that begin as typed, then those that hold the typed words; within each, popular queries
   * first. A word may have a typo only if no known word starts with it.
   */
  public List<Suggestion> complete(String typed, int limit) {
    List<String> words = Words.of(typed);
    if (words.isEmpty() || words.size() > MOST_WORDS) {
      return List.of();
    }
    PhraseIndex.Matches searched = find(popular, words, limit);
    PhraseIndex.Matches stocked = find(catalogue, words, limit);
    return choose(
        Stream.of(searched.leading(), stocked.leading(), searched.within(), stocked.within())
            .flatMap(List::stream),
        limit);
  }

  private PhraseIndex.Matches find(PhraseIndex index, List<String> words, int limit) {
    Vocabulary known = index.vocabulary();
    return index.find(
        words.stream()
            .map(word -> isKnown(word) ? known.startingWith(word) : known.startingNear(word))
            .toList(),
        limit * CANDIDATES_PER_PLACE);
  }

  private boolean isKnown(String beginning) {
    return Stream.of(catalogue, popular)
        .anyMatch(index -> !index.vocabulary().startingWith(beginning).isEmpty());
  }

  /**
   * Of spellings that search alike, such as a singular and its plural, only the first is offered.
   */
  private List<Suggestion> choose(Stream<Suggestion> candidates, int limit) {
    var seen = new HashSet<String>();
    return candidates
        .filter(candidate -> seen.add(analysis.phrase(candidate.text())))
        .limit((long) limit * CANDIDATES_PER_PLACE)
        .filter(candidate -> findsSomething.test(candidate.text()))
        .limit(limit)
        .toList();
  }
}
