package dev.headstart.model;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Immutable copies for record constructors, where JSON and builders leave absent parts null. */
public final class Frozen {
  private Frozen() {}

  /** A copy without null elements; empty for null. */
  public static <T> List<T> list(@Nullable Collection<T> items) {
    return items == null || items.isEmpty()
        ? List.of()
        : items.stream().filter(Objects::nonNull).toList();
  }

  /** A copy in the same order without null values; empty for null. */
  public static <K, V> Map<K, V> map(@Nullable Map<K, V> entries) {
    if (entries == null || entries.isEmpty()) {
      return Map.of();
    }
    var copy = new LinkedHashMap<K, V>(entries);
    copy.values().removeIf(Objects::isNull);
    return Collections.unmodifiableMap(copy);
  }
}
