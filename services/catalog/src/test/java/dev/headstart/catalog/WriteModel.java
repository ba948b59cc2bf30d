package dev.headstart.catalog;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;

/** The documented order of writes: each takes effect as if at the moment its request began. */
final class WriteModel {
  /** The fields of a product that the writes set. */
  record Item(String title, String brand, double price, int stock) {}

  /** What a request's answer says of it. */
  enum Fate {
    APPLIED,
    REFUSED,
    UNKNOWN
  }

  /**
   * One request.
   *
   * @param effect gives, from a product's id and state, its state afterwards; empty is absent
   */
  record Write(
      String request,
      BiFunction<String, Optional<Item>, Optional<Item>> effect,
      CompletableFuture<Fate> fate) {
    @Override
    public String toString() {
      return "\n" + fate.join() + " " + request;
    }
  }

  private WriteModel() {}

  /** Every state that a product may be in after {@code writes}, which are in order of arrival. */
  static Set<Optional<Item>> outcomes(String id, Optional<Item> before, List<Write> writes) {
    Set<Optional<Item>> states = Set.of(before);
    for (Write write : writes) {
      var next = new HashSet<Optional<Item>>();
      if (write.fate().join() != Fate.APPLIED) {
        next.addAll(states);
      }
      if (write.fate().join() != Fate.REFUSED) {
        states.forEach(state -> next.add(write.effect().apply(id, state)));
      }
      states = next;
    }
    return states;
  }
}
