package dev.headstart.engine.snapshot;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Values made once from a snapshot's rows, one of each type. Making one may ask for another. */
final class Derived {
  private final Map<Class<?>, Holder> values = new ConcurrentHashMap<>();

  private static final class Holder {
    volatile @Nullable Object value;
  }

  <T> T get(Class<T> type, Supplier<T> make) {
    Holder holder = values.computeIfAbsent(type, _ -> new Holder());
    Object value = holder.value;
    if (value == null) {
      synchronized (holder) {
        value = holder.value;
        if (value == null) {
          value = make.get();
          holder.value = value;
        }
      }
    }
    return type.cast(value);
  }
}
