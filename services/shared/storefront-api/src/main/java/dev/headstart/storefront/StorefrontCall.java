package dev.headstart.storefront;

import dev.headstart.model.InvalidInputException;
import dev.headstart.model.search.Subject;
import dev.headstart.model.site.Site;
import dev.headstart.platform.http.Call;
import dev.headstart.platform.http.PercentEncoding;
import dev.headstart.storefront.body.BodyReader;
import io.smallrye.mutiny.Uni;

/** A call that has a route and a valid token. */
public final class StorefrontCall {
  public static final int MAX_BODY_BYTES = 1 << 20;

  private final Call http;
  private final StorefrontRoute.Match match;
  private final Site site;
  private final String requestId;
  private final BodyReader bodies;

  StorefrontCall(
      Call http, StorefrontRoute.Match match, Site site, String requestId, BodyReader bodies) {
    this.http = http;
    this.match = match;
    this.site = site;
    this.requestId = requestId;
    this.bodies = bodies;
  }

  public Call http() {
    return http;
  }

  public StorefrontRoute route() {
    return match.route();
  }

  /** The site of the token. */
  public Site site() {
    return site;
  }

  /** A ULID, sent back as {@code x-request-id}. */
  public String requestId() {
    return requestId;
  }

  /**
   * The route's variable segment, decoded once.
   *
   * @throws InvalidInputException naming {@code field}, for a bad escape
   */
  public String segment(String field) {
    return PercentEncoding.decodeSegment(match.rawSegment(), field);
  }

  /**
   * The query in the path of a text search.
   *
   * @throws InvalidInputException if it is badly encoded, blank or too long
   */
  public String query() {
    String query = segment("query");
    InvalidInputException.check(
        !query.isBlank() && Subject.Query.fits(query),
        "query",
        "use 1 to " + Subject.Query.MAX_LENGTH + " characters");
    return query;
  }

  /** The body, validated. Fails in ways that {@link StorefrontEdge#failed} renders. */
  public <T> Uni<T> body(Class<T> type) {
    return http.body(MAX_BODY_BYTES).map(bytes -> bodies.read(bytes, type));
  }

  /** The same for a body that the caller has read. */
  public <T> T parse(byte[] body, Class<T> type) {
    return bodies.read(body, type);
  }
}
