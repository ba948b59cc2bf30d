package dev.headstart.search.bloomreach;

import dev.headstart.model.search.Subject;
import dev.headstart.search.SearchSession;

/**
 * One call, checked as far as it can be without the catalogue.
 *
 * @param <R> the body of the reply
 */
interface Question<R> {
  /** What its search is about, so that a prepared query can be looked up first. */
  Subject subject();

  R answer(SearchSession session);
}
