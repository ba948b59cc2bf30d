package dev.headstart.model;

import org.jspecify.annotations.Nullable;

/** Input that a caller can correct. Each API maps it to its own client error. */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String field;
  private final String reason;

  /** {@code field} is the path of the offending input, such as {@code variants[0].price}. */
  public InvalidInputException(String field, String reason) {
    super(field.isEmpty() ? reason : field + ": " + reason);
    this.field = field;
    this.reason = reason;
  }

  /** Throws unless {@code holds}. */
  public static void check(boolean holds, String field, String reason) {
    if (!holds) {
      throw new InvalidInputException(field, reason);
    }
  }

  /** Returns {@code value}, or throws when it is absent or blank. */
  public static String requireText(@Nullable String value, String field) {
    if (value == null || value.isBlank()) {
      throw new InvalidInputException(field, "is required");
    }
    return value;
  }

  /** Returns {@code value}, or throws when it is absent. */
  public static <T> T require(@Nullable T value, String field) {
    if (value == null) {
      throw new InvalidInputException(field, "is required");
    }
    return value;
  }

  public String field() {
    return field;
  }

  public String reason() {
    return reason;
  }
}
