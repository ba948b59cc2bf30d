package dev.headstart.search;

import dev.headstart.model.InvalidInputException;
import dev.headstart.model.search.Subject;
import dev.headstart.model.site.Site;
import dev.headstart.platform.SearchId;
import dev.headstart.platform.http.Call;
import dev.headstart.platform.limits.Callers;
import org.jspecify.annotations.Nullable;

/**
 * What must be known of a call before its search thread is taken.
 *
 * @param query the text to look up in Redis or prepare; absent when the call has none
 * @param tracked whether the call may leave a trace in the site's statistics
 */
public record SearchCall(
    Site site,
    Call http,
    Subject.@Nullable Query query,
    @Nullable SearchId searchId,
    boolean tracked) {
  /** A call without a text query. It is tracked unless its headers say otherwise. */
  public static SearchCall of(Site site, Call http) {
    return new SearchCall(site, http, null, null, Callers.isTracked(http));
  }

  /**
   * Reads an optional search id.
   *
   * @throws InvalidInputException naming {@code field}, if it is not a ULID
   */
  public static @Nullable SearchId searchId(@Nullable String text, String field) {
    return text == null
        ? null
        : SearchId.parse(text)
            .orElseThrow(
                () -> new InvalidInputException(field, "must be a ULID, as prepare returns"));
  }

  public SearchCall withQuery(Subject.Query text, @Nullable SearchId id) {
    return new SearchCall(site, http, text, id, tracked);
  }

  public SearchCall untracked() {
    return new SearchCall(site, http, query, searchId, false);
  }
}
