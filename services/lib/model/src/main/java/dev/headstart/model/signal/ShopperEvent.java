package dev.headstart.model.signal;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Something that a shopper did.
 *
 * @param id the same for every delivery of one event
 * @param visitorId absent when the caller named nobody; such an event counts in reports alone
 * @param query the search that it is, or that led to it
 * @param attribution the request id of the listing that it is, or that led to it
 * @param results of a search: its total
 * @param prepared of a search: whether it was a prepared hit
 * @param rating of feedback: "positive" or "negative"
 * @param text of feedback: the shopper's words
 * @param searchId of a search or of feedback: the id by which the shopper named the search
 * @param client stands for the network address that it came from; absent when the shop's own server
 *     vouched for it
 */
@RecordBuilder
@RecordBuilder.Options(addClassRetainedGenerated = true)
public record ShopperEvent(
    String id,
    String site,
    Type type,
    Instant at,
    @Nullable String visitorId,
    @Nullable String productId,
    @Nullable String query,
    @Nullable String attribution,
    @Nullable Integer position,
    @Nullable Integer results,
    @Nullable Boolean prepared,
    @Nullable String rating,
    @Nullable String text,
    @Nullable String searchId,
    @Nullable String client) {
  /** The kinds of event. */
  public enum Type {
    /** The first page of a text search, as the search service answered it. */
    SEARCH,
    CLICK,
    VIEW,
    ADD_TO_CART,
    /** A product was shown, hovered over or touched, or a collection or block was opened. */
    IMPRESSION,
    /** On a search, or with {@code productId} on one of its results. */
    FEEDBACK,
    ADD_FAVORITE,
    REMOVE_FAVORITE,
    /** Drops {@code query} from the visitor's recent searches; all of them without one. */
    FORGET_SEARCH,
    /** Drops {@code productId} from the visitor's recent products; all of them without one. */
    FORGET_VIEW,
    /** Erases all that is known of the visitor. */
    ERASE
  }
}
