package dev.headstart.engine.snapshot;

import dev.headstart.engine.ProductStore;
import dev.headstart.engine.Searchable;
import dev.headstart.engine.store.DocumentMapper;
import dev.headstart.engine.store.Generations;
import dev.headstart.engine.store.RecordStore;
import dev.headstart.model.site.Site;
import dev.headstart.model.site.SiteBuilder;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.model.stored.Part;
import dev.headstart.model.stored.PartCodec;
import dev.headstart.model.stored.RecordKey;
import dev.headstart.query.QuerySource;
import dev.headstart.query.lexicon.Lexicon;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.lucene.document.Document;
import org.apache.lucene.util.IOUtils;

/**
 * A replica of one site in one folder. Writes come from one thread at a time, and readers see them
 * all at once at the next {@link #publish}. {@link #acquire} never waits for a write. A failure of
 * the disk surfaces as {@link UncheckedIOException}, after which the index should be reopened.
 */
public final class SiteIndex implements Closeable {
  private final RecordStore store;
  private final Generations generations = new Generations();
  private final Publisher publisher;
  private volatile Snapshot current;
  private volatile boolean closed;
  private Site site;
  private DocumentMapper documents;

  private record PublishedWords(Site site, Lexicon lexicon) implements QuerySource {}

  private SiteIndex(RecordStore store, Site site) throws IOException {
    this.store = store;
    this.site = site;
    this.documents = new DocumentMapper(site.settings());
    store.analyseWith(documents.analyzer());
    store.replay(generations::put);
    generations.commit(store.generation());
    if (!documents.fingerprint().equals(store.fingerprint())) {
      store.rewriteContent(documents);
    }
    publisher = new Publisher(store, generations);
    current = publisher.first(site, documents);
  }

  /**
   * Opens the folder at its last checkpoint, or empty if it has none.
   *
   * @throws IOException if its files are damaged or in a format that this version cannot read
   */
  public static SiteIndex open(Path folder, Site site) throws IOException {
    RecordStore store = RecordStore.open(folder);
    try {
      return new SiteIndex(store, site);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(store);
      throw new IOException("Cannot read the index in " + folder + ": " + e.getMessage(), e);
    }
  }

  /** An empty index that needs neither a disk nor the site's settings. */
  public static SiteIndex standIn(Site site) throws IOException {
    return new SiteIndex(
        RecordStore.inMemory(), SiteBuilder.builder(site).settings(SiteSettings.DEFAULT).build());
  }

  /** Takes new settings, and indexes every product again if they change how text is read. */
  public synchronized void configure(Site changed) {
    var next = new DocumentMapper(changed.settings());
    boolean reindex = !next.fingerprint().equals(documents.fingerprint());
    site = changed;
    documents = next;
    if (reindex) {
      store.analyseWith(next.analyzer());
      store.rewriteContent(next);
    }
  }

  /**
   * Stores a part, as {@link PartCodec} encoded it.
   *
   * @throws IllegalStateException if it is in an unknown format; the index is then unchanged
   */
  public synchronized void put(RecordKey key, byte[] encodedPart) {
    Part part = PartCodec.decode(encodedPart);
    if (part.kind() != key.kind()) {
      throw new IllegalStateException("The record " + key + " holds " + part.kind());
    }
    // The generations hear last, so that a document which Lucene refuses leaves no trace.
    int slot = part instanceof Part.Content ? generations.freeSlot() : Generations.NO_SLOT;
    store.put(
        key,
        encodedPart,
        slot,
        part instanceof Part.Content(var product) ? documents.of(product) : new Document());
    generations.put(key, part, slot);
  }

  /** Applies a tombstone. */
  public synchronized void delete(RecordKey key) {
    if (generations.delete(key)) {
      store.delete(key);
    }
  }

  /** Makes the records of {@code generation} and all before it count. */
  public synchronized void commitGeneration(long generation) {
    generations.commit(generation);
  }

  /** Shows readers all that was written. Costs next to nothing if nothing was. */
  public synchronized void publish() {
    Snapshot before = current;
    if (generations.hasChanges()
        || !before.site().equals(site)
        || before.generation() != generations.committed()) {
      current = publisher.next(before, site, documents);
      before.close();
    }
  }

  /** About how much more heap it takes to commit and publish all that was written. */
  public synchronized long heapOwed() {
    return generations.heapOwed();
  }

  /** Makes all that was written durable, together with {@code data}, such as offsets. */
  public synchronized void checkpoint(Map<String, String> data) {
    store.commit(data, generations.committed(), documents.fingerprint());
  }

  /** The data of the last checkpoint; empty if there was none. */
  public synchronized Map<String, String> lastCheckpoint() {
    return store.callerData();
  }

  /**
   * The products as last published, with their private fields. The caller must close it.
   *
   * @throws IllegalStateException once the index is closed
   */
  public ProductStore acquire() {
    return retainCurrent();
  }

  /**
   * What shoppers may see of the products as last published. The caller must close it.
   *
   * @throws IllegalStateException once the index is closed
   */
  public Searchable acquireSearchable() {
    return new SearchableSnapshot(retainCurrent());
  }

  /**
   * The settings and words as last published. They hold no file open, so there is nothing to close.
   */
  public QuerySource querySource() {
    Snapshot snapshot = current;
    return new PublishedWords(snapshot.site(), snapshot.lexicon());
  }

  private Snapshot retainCurrent() {
    while (!closed) {
      Snapshot snapshot = current;
      if (snapshot.retain()) {
        return snapshot;
      }
    }
    throw new IllegalStateException("The index is closed");
  }

  /** Every key of a product, published or not, lowest generation first. */
  public synchronized List<RecordKey> keys(String productId) {
    return generations.keys(productId);
  }

  /**
   * Committed keys that no longer count. Deleting them in this order never changes the catalogue.
   */
  public synchronized List<RecordKey> obsoleteKeys() {
    return generations.obsoleteKeys();
  }

  /** The keys of generations after the committed one. */
  public synchronized List<RecordKey> uncommittedKeys() {
    return generations.uncommittedKeys();
  }

  /** Drops what was written since the last checkpoint. Snapshots already acquired stay usable. */
  @Override
  public synchronized void close() throws IOException {
    if (!closed) {
      closed = true;
      current.close();
      store.close();
    }
  }
}
