package dev.headstart.search.layers.render;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How Layers spells ids, prices and times. */
final class Wire {
  private static final long LARGEST_EXACT = (1L << 53) - 1;
  private static final int LARGEST_EXACT_DIGITS = 16;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSSSS'Z'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  private Wire() {}

  /** A number if JavaScript would read it back as the same digits, else the string. */
  static Object id(String id) {
    if (id.isEmpty()
        || id.length() > LARGEST_EXACT_DIGITS
        || (id.charAt(0) == '0' && id.length() > 1)) {
      return id;
    }
    long number = 0;
    for (int i = 0; i < id.length(); i++) {
      char digit = id.charAt(i);
      if (digit < '0' || digit > '9') {
        return id;
      }
      number = number * 10 + (digit - '0');
    }
    return number <= LARGEST_EXACT ? number : id;
  }

  /** Two decimals, or more where the amount has them. */
  static String price(double amount) {
    long cents = Math.round(amount * 100);
    if (cents / 100.0 == amount && cents <= LARGEST_EXACT) {
      return (cents / 100) + (cents % 100 < 10 ? ".0" : ".") + (cents % 100);
    }
    BigDecimal exact = BigDecimal.valueOf(amount);
    return exact.setScale(Math.max(2, exact.scale()), RoundingMode.UNNECESSARY).toPlainString();
  }

  static @Nullable String time(@Nullable Instant time) {
    return time == null ? null : TIME.format(time);
  }
}
