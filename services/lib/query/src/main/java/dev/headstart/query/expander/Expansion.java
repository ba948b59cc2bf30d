package dev.headstart.query.expander;

import java.util.List;

/** What came of asking the language model about one query. */
public sealed interface Expansion {
  /** Checked and bounded terms for {@code QueryPreparer.prepare}; there may be none. */
  record Terms(List<String> terms) implements Expansion {
    public Terms {
      terms = List.copyOf(terms);
    }
  }

  /** No usable answer. The query is prepared without one. */
  record Failed(Cause cause) implements Expansion {}

  /** Why there is no answer. */
  enum Cause {
    /** The deadline passed. */
    TIMEOUT,
    /** The endpoint could not be reached, or answered with an error status. */
    UNAVAILABLE,
    /** The reply was too large or not of the shape asked for. */
    INVALID_REPLY,
    /** Not asked, because the last calls failed. */
    CIRCUIT_OPEN,
    /** Not asked, because too many calls are under way. */
    BUSY
  }
}
