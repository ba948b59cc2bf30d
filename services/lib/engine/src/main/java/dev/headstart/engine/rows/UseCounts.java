package dev.headstart.engine.rows;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** A set whose members stay while something uses them. Not thread-safe. */
final class UseCounts<T> {
  private final Map<T, Integer> uses = new HashMap<>();

  /** {@code change} is 1 for a new use and -1 for one that ends. */
  void change(T member, int change) {
    uses.merge(member, change, (before, added) -> before + added == 0 ? null : before + added);
  }

  int uses(T member) {
    return uses.getOrDefault(member, 0);
  }

  Set<T> members() {
    return uses.keySet();
  }
}
