package dev.headstart.engine.match;

import dev.headstart.engine.Deadline;
import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.rows.MatchSet;
import dev.headstart.model.search.SearchRequest;
import dev.headstart.query.PreparedQuery;

/** Finds the rows that a query matches. */
public final class Matcher {
  private Matcher() {}

  public static MatchSet match(
      Corpus corpus, PreparedQuery query, SearchRequest request, Deadline deadline) {
    throw new UnsupportedOperationException();
  }

  public static MatchSet similar(Corpus corpus, int[] slots) {
    throw new UnsupportedOperationException();
  }
}
