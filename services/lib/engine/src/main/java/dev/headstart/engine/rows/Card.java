package dev.headstart.engine.rows;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A row as one {@link CardStyle} last wrote it. The style's id is held in halves, so that comparing
 * it reads no other object.
 *
 * @param text absent when it was too long to keep
 */
public record Card(long styleHigh, long styleLow, int variant, @Nullable String text) {
  /** In characters. It bounds what cards add to the memory of a row. */
  private static final int LONGEST = 800;

  public static Card of(UUID style, int variant, String text) {
    return new Card(
        style.getMostSignificantBits(),
        style.getLeastSignificantBits(),
        variant,
        text.length() <= LONGEST ? text : null);
  }

  public boolean isOf(UUID style, int shown) {
    return styleHigh == style.getMostSignificantBits()
        && styleLow == style.getLeastSignificantBits()
        && variant == shown;
  }
}
