package dev.headstart.engine.store;

import static java.util.Objects.requireNonNull;

import dev.headstart.engine.rows.Numbers;
import dev.headstart.model.stored.Part;
import dev.headstart.model.stored.RecordKey;
import dev.headstart.model.stored.RecordKey.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Every live record key of a site, and which of them count (see {@link RecordKey}). Content stays
 * on disk and is known here by its slot; offers and vectors are held whole. Not thread-safe.
 */
public final class Generations {
  /** The slot of any part but content. */
  public static final int NO_SLOT = -1;

  private final Map<String, Entry> entries = new HashMap<>();
  private final Numbers slots = new Numbers();
  private Set<Entry> changed = new LinkedHashSet<>();
  private Set<Entry> uncommitted = new LinkedHashSet<>();
  private List<Integer> endedSlots = new ArrayList<>();
  private long committed;
  private long stagedRowBytes;
  private long undrainedRowBytes;

  /**
   * One record. Content has a slot, the likely size of its row and no part; anything else a part
   * and no slot.
   */
  private record Version(Kind kind, long generation, int slot, @Nullable Part part, int rowBytes) {}

  /** A product that exists: the parts of it that count. */
  public record Current(int slot, Part.Offers offers, Part.@Nullable Vectors vectors) {}

  /** A product that may have changed: its slot when last drained, or -1, and what it is now. */
  public record Change(int slotBefore, @Nullable Current now) {}

  private static final class Entry {
    final String id;
    final List<Version> versions = new ArrayList<>(Kind.values().length);
    int drainedSlot = NO_SLOT;

    Entry(String id) {
      this.id = id;
    }

    RecordKey key(Version version) {
      return new RecordKey(version.kind(), id, version.generation());
    }
  }

  /** A slot for new content. It stays free until it is {@link #put}. */
  public int freeSlot() {
    return slots.lowestFree();
  }

  /** Records a part with the slot that it was stored under. */
  public void put(RecordKey key, Part part, int slot) {
    Entry entry = entries.computeIfAbsent(key.productId(), Entry::new);
    drop(entry, key);
    if (slot != NO_SLOT) {
      slots.take(slot);
    }
    int rowBytes =
        part instanceof Part.Content(var product)
            ? RowSize.estimate(product, entry.drainedSlot != NO_SLOT)
            : 0;
    if (key.generation() > committed) {
      stagedRowBytes += rowBytes;
    } else {
      undrainedRowBytes += rowBytes;
    }
    entry.versions.add(
        new Version(key.kind(), key.generation(), slot, slot == NO_SLOT ? part : null, rowBytes));
    entry.versions.sort(Comparator.comparingLong(Version::generation));
    (key.generation() > committed ? uncommitted : changed).add(entry);
  }

  /** Returns whether the key was there. */
  public boolean delete(RecordKey key) {
    Entry entry = entries.get(key.productId());
    if (entry == null || !drop(entry, key)) {
      return false;
    }
    changed.add(entry);
    return true;
  }

  public void commit(long generation) {
    if (generation > committed) {
      committed = generation;
      changed.addAll(uncommitted);
      uncommitted =
          uncommitted.stream()
              .filter(
                  entry ->
                      entry.versions.stream()
                          .anyMatch(version -> version.generation() > generation))
              .collect(Collectors.toCollection(LinkedHashSet::new));
      undrainedRowBytes += stagedRowBytes;
      stagedRowBytes =
          uncommitted.stream()
              .flatMap(entry -> entry.versions.stream())
              .filter(version -> version.generation() > generation)
              .mapToLong(Version::rowBytes)
              .sum();
      undrainedRowBytes -= stagedRowBytes;
    }
  }

  public long committed() {
    return committed;
  }

  /** About how much heap the content that has no row yet, staged or not, will take. */
  public long heapOwed() {
    return stagedRowBytes + undrainedRowBytes;
  }

  public boolean hasChanges() {
    return !changed.isEmpty();
  }

  /** One more than the highest slot in use. */
  public int slots() {
    return slots.limit();
  }

  /** Makes the next {@link #drain} report every product. */
  public void touchAll() {
    changed.addAll(entries.values());
  }

  /** What changed since the last call. Slots that ended before it may be reused after it. */
  public List<Change> drain() {
    var changes = new ArrayList<Change>(changed.size());
    for (Entry entry : changed) {
      Current now = current(entry);
      if (now != null || entry.drainedSlot != NO_SLOT) {
        changes.add(new Change(entry.drainedSlot, now));
      }
      entry.drainedSlot = now == null ? NO_SLOT : now.slot();
      if (entry.versions.isEmpty()) {
        entries.remove(entry.id, entry);
        uncommitted.remove(entry);
      }
    }
    // New sets, as clearing one that an import has grown would walk its whole table every time.
    changed = new LinkedHashSet<>();
    endedSlots.forEach(slots::giveBack);
    endedSlots = new ArrayList<>();
    undrainedRowBytes = 0;
    return changes;
  }

  public List<RecordKey> keys(String productId) {
    Entry entry = entries.get(productId);
    return entry == null ? List.of() : entry.versions.stream().map(entry::key).toList();
  }

  public List<RecordKey> uncommittedKeys() {
    return uncommitted.stream()
        .flatMap(entry -> entry.versions.stream().map(entry::key))
        .filter(key -> key.generation() > committed)
        .toList();
  }

  /** A removal marker comes last: without it, the content that it hides would count again. */
  public List<RecordKey> obsoleteKeys() {
    var superseded = new ArrayList<RecordKey>();
    var markers = new ArrayList<RecordKey>();
    for (Entry entry : entries.values()) {
      Version content = counting(entry, Kind.CONTENT);
      boolean removed = content != null && content.slot() == NO_SLOT;
      for (Version version : entry.versions) {
        if (version.generation() > committed) {
          continue;
        }
        if (removed && version.equals(content)) {
          markers.add(entry.key(version));
        } else if (removed
            || version.generation()
                < requireNonNull(counting(entry, version.kind())).generation()) {
          superseded.add(entry.key(version));
        }
      }
    }
    superseded.addAll(markers);
    return superseded;
  }

  private boolean drop(Entry entry, RecordKey key) {
    for (var versions = entry.versions.iterator(); versions.hasNext(); ) {
      Version version = versions.next();
      if (version.kind() == key.kind() && version.generation() == key.generation()) {
        versions.remove();
        stagedRowBytes -= version.generation() > committed ? version.rowBytes() : 0;
        if (version.slot() != NO_SLOT) {
          endedSlots.add(version.slot());
        }
        return true;
      }
    }
    return false;
  }

  private @Nullable Current current(Entry entry) {
    Version content = counting(entry, Kind.CONTENT);
    Version offers = counting(entry, Kind.OFFERS);
    Version vectors = counting(entry, Kind.VECTORS);
    if (content == null || content.slot() == NO_SLOT || offers == null) {
      return null;
    }
    return new Current(
        content.slot(),
        (Part.Offers) requireNonNull(offers.part()),
        vectors == null ? null : (Part.Vectors) vectors.part());
  }

  private @Nullable Version counting(Entry entry, Kind kind) {
    for (Version version : entry.versions.reversed()) {
      if (version.kind() == kind && version.generation() <= committed) {
        return version;
      }
    }
    return null;
  }
}
