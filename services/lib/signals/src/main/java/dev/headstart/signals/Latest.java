package dev.headstart.signals;

import java.util.LinkedHashMap;
import java.util.Map;

/** A map that drops its oldest entry to stay within a size. Not thread-safe. */
final class Latest<K, V> extends LinkedHashMap<K, V> {
  private static final long serialVersionUID = 1L;

  private final int capacity;

  Latest(int capacity) {
    this.capacity = capacity;
  }

  @Override
  protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
    return size() > capacity;
  }
}
