package dev.headstart.engine.snapshot;

import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.rows.SlotTable;
import dev.headstart.engine.rows.Slots;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * A snapshot's {@link SlotTable}s. Each is brought up to date on its first use, from the last one
 * made, so a write costs the next search a copy of some arrays and not a visit to every row.
 */
final class Tables {
  /** A table takes some bytes for every slot, and callers choose which fields get one. */
  private static final int MOST = 64;

  private final Map<SlotTable<?>, Holder> holders = new ConcurrentHashMap<>();

  /** An earlier snapshot's table, made or being made, and the slots that have changed since. */
  private record Base(Holder earlier, FixedBitSet outdated) {}

  private static final class Holder {
    private volatile @Nullable Base base;
    private volatile @Nullable Object table;

    Holder(@Nullable Base base) {
      this.base = base;
    }

    <T> T get(SlotTable<T> kind, Corpus corpus) {
      Object made = table;
      return kind.type().cast(made != null ? made : make(kind, corpus));
    }

    /** Empty once the table is mostly out of date, which lets the old values in it go. */
    Optional<Holder> after(FixedBitSet changed) {
      Base from = base;
      FixedBitSet outdated = changed.clone();
      if (from != null) {
        outdated.or(from.outdated());
      }
      return outdated.cardinality() > outdated.length() / 2
          ? Optional.empty()
          : Optional.of(new Holder(new Base(from == null ? this : from.earlier(), outdated)));
    }

    private synchronized <T> Object make(SlotTable<T> kind, Corpus corpus) {
      Object made = table;
      if (made == null) {
        Base from = base;
        Object before = from == null ? null : from.earlier().whenMade();
        made =
            from == null || before == null
                ? kind.update(null, corpus, IntStream.range(0, corpus.slots()).toArray())
                : kind.update(kind.type().cast(before), corpus, Slots.of(from.outdated()));
        table = made;
        base = null;
      }
      return made;
    }

    private synchronized @Nullable Object whenMade() {
      return table;
    }
  }

  boolean hasRoomFor(SlotTable<?> kind) {
    return holders.size() < MOST || holders.containsKey(kind);
  }

  <T> T get(SlotTable<T> kind, Corpus corpus) {
    return holders.computeIfAbsent(kind, _ -> new Holder(null)).get(kind, corpus);
  }

  /**
   * The tables of the next snapshot.
   *
   * @param changed the slots whose row is another
   * @param rewritten those of them that differ in more than price and stock
   */
  Tables next(FixedBitSet changed, FixedBitSet rewritten) {
    var next = new Tables();
    holders.forEach(
        (kind, holder) -> {
          FixedBitSet slots = kind.readsOffers() ? changed : rewritten;
          (slots.scanIsEmpty() ? Optional.of(holder) : holder.after(slots))
              .ifPresent(later -> next.holders.put(kind, later));
        });
    return next;
  }
}
