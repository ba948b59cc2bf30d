package dev.headstart.engine.suggest;

import java.util.List;

/**
 * A suggestion that has yet to be checked.
 *
 * @param wordings its text in the catalogue's own words. A product must have all the words of one
 *     of them. A popular query has none, and {@link Vetting} has stricter tests for it.
 */
record Proposal(Suggestion suggestion, List<String> wordings) {
  static Proposal of(String text, List<String> wordings) {
    return new Proposal(new Suggestion(text, 0), wordings);
  }

  static Proposal ofPhrase(Suggestion phrase) {
    return new Proposal(phrase, List.of(phrase.text()));
  }

  static Proposal ofQuery(Suggestion popular) {
    return new Proposal(popular, List.of());
  }
}
