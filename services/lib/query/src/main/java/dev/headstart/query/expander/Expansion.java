package dev.headstart.query.expander;

import dev.headstart.model.Frozen;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What came of asking the language model about one query. */
public sealed interface Expansion {
  /** What the model said: bounded in size, but not yet checked against the site. */
  record Answer(
      @Nullable String kind, @Nullable String colour, @Nullable String audience, List<String> terms)
      implements Expansion {
    public static final Answer NONE = new Answer(null, null, null, List.of());

    public Answer {
      terms = Frozen.list(terms);
    }
  }

  /**
   * No usable answer. The query is prepared without one.
   *
   * @param detail for the log, so it holds neither the query nor the server's own words
   */
  record Failed(Cause cause, String detail) implements Expansion {}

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
