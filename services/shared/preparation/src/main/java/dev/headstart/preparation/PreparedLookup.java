package dev.headstart.preparation;

import dev.headstart.query.expander.Expansion;
import org.jspecify.annotations.Nullable;

/** What {@link QueryPreparation#lookUp} found, for {@link QueryPreparation#finish}. */
public final class PreparedLookup {
  /** Whether the search id was of use, and if not, why. */
  enum Result {
    HIT,
    NO_ID,
    EXPIRED,
    ABSENT,
    REDIS_UNAVAILABLE,
    UNREADABLE,
    OTHER_QUERY,
    OUTDATED
  }

  final String query;
  final boolean asTyped;
  final Result result;
  final @Nullable PreparationResult stored;
  final Expansion.Answer answer;

  PreparedLookup(
      String query,
      boolean asTyped,
      Result result,
      @Nullable PreparationResult stored,
      Expansion.Answer answer) {
    this.query = query;
    this.asTyped = asTyped;
    this.result = result;
    this.stored = stored;
    this.answer = answer;
  }

  PreparedLookup with(Expansion.Answer given) {
    return new PreparedLookup(query, asTyped, result, stored, given);
  }
}
