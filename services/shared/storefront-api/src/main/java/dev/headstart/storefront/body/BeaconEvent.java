package dev.headstart.storefront.body;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.Scalars;
import dev.headstart.model.search.Subject;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.Locale;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

/** One event of a beacon. Reading it fails unless it has all that its type needs. */
public record BeaconEvent(
    @Pattern(regexp = "(?i)[0-9A-Z]{26}|[0-9A-F]{8}(-[0-9A-F]{4}){3}-[0-9A-F]{12}")
        @JsonProperty("event_id")
        @Nullable String eventId,
    @NotNull @JsonProperty("event_type") Kind eventType,
    @NotNull Moment timestamp,
    @NotBlank @Size(max = Identity.MAX_LENGTH) @JsonProperty("session_id") String sessionId,
    @Size(max = Identity.MAX_LENGTH) @JsonProperty("device_id") @Nullable String deviceId,
    @JsonProperty("product_id") @Nullable ProductRef productId,
    @Min(1) @Nullable Integer position,
    @JsonProperty("collection_handle") @Nullable String collectionHandle,
    @Size(max = Identity.MAX_LENGTH) @JsonProperty("attribution_token")
        @Nullable String attributionToken,
    @CodePointLength(max = Subject.Query.MAX_LENGTH) @Nullable String query) {

  /** The types of event. */
  public enum Kind {
    PRODUCT_CLICK,
    PRODUCT_IMPRESSION,
    PRODUCT_HOVER,
    PRODUCT_TOUCH,
    PRODUCT_VIEW,
    ADD_TO_CART,
    COLLECTION_VIEW,
    SEARCH,
    AUTOCOMPLETE,
    BLOCK_VIEW;

    @JsonValue
    String wireName() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** An ISO time, or Unix seconds or milliseconds. */
  public record Moment(Instant instant) {
    /** As seconds this is beyond the year 5000, and as milliseconds it is in 1973. */
    private static final long FIRST_MILLISECOND = 100_000_000_000L;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Moment read(JsonNode json) {
      if (json.isNumber() && json.canConvertToLong() && json.longValue() > 0) {
        long number = json.longValue();
        return new Moment(
            number < FIRST_MILLISECOND
                ? Instant.ofEpochSecond(number)
                : Instant.ofEpochMilli(number));
      }
      return new Moment(
          Scalars.time(json.asText())
              .orElseThrow(() -> new InvalidInputException("", "must be a time")));
    }
  }

  public BeaconEvent {
    switch (InvalidInputException.require(eventType, "event_type")) {
      case PRODUCT_CLICK, PRODUCT_IMPRESSION, PRODUCT_HOVER, PRODUCT_TOUCH -> {
        InvalidInputException.check(productId != null, "product_id", "is required");
        InvalidInputException.check(position != null, "position", "is required");
      }
      case PRODUCT_VIEW, ADD_TO_CART ->
          InvalidInputException.check(productId != null, "product_id", "is required");
      case COLLECTION_VIEW ->
          InvalidInputException.check(collectionHandle != null, "collection_handle", "is required");
      case SEARCH, AUTOCOMPLETE, BLOCK_VIEW -> {}
    }
  }

  /** By the same rule as a search's {@code identity}. */
  public @Nullable String visitorId() {
    return new Identity(sessionId, null, deviceId, null).visitorId();
  }
}
