package dev.headstart.catalog.writing;

import static java.util.Objects.requireNonNullElseGet;

import dev.headstart.catalog.failure.CatalogException;
import dev.headstart.engine.ProductStore;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.model.stored.RecordKey;
import dev.headstart.platform.room.Need;
import dev.headstart.platform.room.Room;
import dev.headstart.replica.log.Change;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** A site's catalogue with the changes of one transaction, as an edit sees and extends it. */
public final class WritePlan {
  /** An accepted write, for the imports under way that arrived before {@code arrival}. */
  record Note(long arrival, Consumer<ConcurrentWrites> record) {}

  /** An indexed product takes up to about this many times its stored bytes, of heap or of disk. */
  private static final int EXPANSION = 6;

  private final Function<String, List<RecordKey>> keys;
  private final SiteSettings settings;
  private final ProductStore catalogue;
  private final int maxRecordBytes;
  private final Map<String, Optional<EncodedProduct>> live = new HashMap<>();
  private final Map<String, Optional<EncodedProduct>> wanted = new LinkedHashMap<>();
  private final List<Change> staged = new ArrayList<>();
  private final List<Note> notes = new ArrayList<>();

  /** The stored bytes of the products that the edit under way adds, enlarges or stages. */
  private long growth;

  WritePlan(
      Function<String, List<RecordKey>> keys,
      ProductStore catalogue,
      SiteSettings settings,
      int maxRecordBytes) {
    this.maxRecordBytes = maxRecordBytes;
    this.keys = keys;
    this.settings = settings;
    this.catalogue = catalogue;
  }

  /** The newest settings, which the catalogue may not show yet. */
  public SiteSettings settings() {
    return settings;
  }

  /** The catalogue before this transaction. */
  public ProductStore before() {
    return catalogue;
  }

  public Optional<EncodedProduct> get(String id) {
    return requireNonNullElseGet(wanted.get(id), () -> live(id));
  }

  private Optional<EncodedProduct> live(String id) {
    return live.computeIfAbsent(id, _ -> catalogue.stored(id).map(EncodedProduct::new));
  }

  public void put(EncodedProduct parts) {
    parts.checkFits(maxRecordBytes, live(parts.product().id()));
    growth += parts.outgrows(get(parts.product().id())) ? parts.size() : 0;
    wanted.put(parts.product().id(), Optional.of(parts));
  }

  public void delete(String id) {
    wanted.put(id, Optional.empty());
  }

  /** Makes a write win over every import under way. */
  public void note(String id, Amendment amendment) {
    notes.add(new Note(Long.MAX_VALUE, earlier -> earlier.record(id, amendment)));
  }

  /** Makes an import's product win over the imports that arrived before it. */
  public void noteImported(String id, ConcurrentWrites concurrentWrites) {
    notes.add(
        new Note(concurrentWrites.number(), earlier -> earlier.record(id, new Amendment.Whole())));
  }

  /** Makes a replace win over the imports that arrived before it, in all but {@code spared}. */
  public void noteReplaced(Set<String> spared, ConcurrentWrites concurrentWrites) {
    notes.add(new Note(concurrentWrites.number(), earlier -> earlier.recordReplace(spared)));
  }

  /** Sets what a product becomes, or that it goes, when the next generation is committed. */
  public void stage(String id, Optional<EncodedProduct> parts) {
    // What is staged is held beside what it will replace.
    growth += parts.filter(next -> !next.sameAs(live(id))).map(EncodedProduct::size).orElse(0);
    staged.addAll(delta(id).staged(parts));
  }

  /** Shows all that is staged. Nothing may follow it in this draft. */
  public void commitGeneration() {
    staged.add(new Change.Commit(catalogue.generation() + 1));
  }

  void sweep(String id, boolean staging) {
    staged.addAll(delta(id).sweep(staging));
  }

  void erase(String id) {
    staged.addAll(new Delta(id, Optional.empty(), keys.apply(id), catalogue.generation()).erase());
  }

  private Delta delta(String id) {
    return new Delta(id, live(id), keys.apply(id), catalogue.generation());
  }

  /** Refuses the edit under way if it has made the catalogue larger and there is no room. */
  public void checkRoom(Room room, Need need) {
    if (growth > 0) {
      CatalogException.checkRoom(room.shortage(need, EXPANSION * growth));
    }
  }

  /** Runs an edit, and undoes what it did if it throws. */
  <T> T attempt(Function<WritePlan, T> edit) {
    var wantedBefore = new LinkedHashMap<>(wanted);
    int stagedBefore = staged.size();
    int notesBefore = notes.size();
    growth = 0;
    try {
      return edit.apply(this);
    } catch (RuntimeException e) {
      wanted.clear();
      wanted.putAll(wantedBefore);
      staged.subList(stagedBefore, staged.size()).clear();
      notes.subList(notesBefore, notes.size()).clear();
      throw e;
    }
  }

  /** The records to write, each product's together. */
  List<Change> changes() {
    var changes = new ArrayList<Change>();
    wanted.forEach((id, parts) -> changes.addAll(delta(id).now(parts)));
    changes.addAll(staged);
    return changes;
  }

  List<Note> notes() {
    return notes;
  }
}
