package dev.headstart.engine.store;

import dev.headstart.model.stored.Detail;
import dev.headstart.model.stored.Part;
import dev.headstart.model.stored.PartCodec;
import dev.headstart.model.stored.RecordKey;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.DelegatingAnalyzerWrapper;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TieredMergePolicy;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * The Lucene index: one document for each record key, holding the record as it was published. So a
 * change of price writes a tiny document and leaves the product's text alone.
 */
public final class RecordStore implements Closeable {
  static final String SLOT = "_slot";
  static final String PART = "_part";
  private static final String KEY = "_key";

  /** Fewer than Lucene's default, as a search looks up dozens of terms in every segment. */
  private static final int SEGMENTS_PER_TIER = 4;

  private static final String FORMAT = "1";
  private static final String FORMAT_ENTRY = "format";
  private static final String GENERATION_ENTRY = "generation";
  private static final String FINGERPRINT_ENTRY = "fingerprint";
  private static final String CALLER_PREFIX = "caller.";

  private final Directory directory;
  private final IndexWriter writer;
  private final Switchable analyzer;
  private Map<String, String> committed = new HashMap<>();

  /** Receives stored records. A part with content has a slot; any other has -1. */
  public interface Visitor {
    void visit(RecordKey key, Part part, int slot);
  }

  /** An index writer keeps its analyzer for life, but a site can change its language. */
  private static final class Switchable extends DelegatingAnalyzerWrapper {
    private Analyzer current = new KeywordAnalyzer();

    Switchable() {
      super(PER_FIELD_REUSE_STRATEGY);
    }

    @Override
    protected Analyzer getWrappedAnalyzer(String field) {
      return current;
    }
  }

  private RecordStore(Directory directory) throws IOException {
    this.directory = directory;
    this.analyzer = new Switchable();
    this.writer =
        new IndexWriter(
            directory,
            new IndexWriterConfig(analyzer)
                .setCommitOnClose(false)
                .setMergePolicy(new TieredMergePolicy().setSegmentsPerTier(SEGMENTS_PER_TIER))
                .setMaxFullFlushMergeWaitMillis(0));
    var entries = writer.getLiveCommitData();
    if (entries != null) {
      entries.forEach(entry -> committed.put(entry.getKey(), entry.getValue()));
    }
  }

  public static RecordStore open(Path folder) throws IOException {
    Directory directory = FSDirectory.open(folder);
    try {
      return new RecordStore(directory);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(directory);
      throw new IOException("Cannot open the index in " + folder + ": " + e.getMessage(), e);
    }
  }

  public static RecordStore inMemory() throws IOException {
    return new RecordStore(new ByteBuffersDirectory());
  }

  public void analyseWith(Analyzer next) {
    analyzer.current = next;
  }

  /** Verifies every file's checksum, and visits every record, with content in outline. */
  public void replay(Visitor visitor) throws IOException {
    String format = committed.getOrDefault(FORMAT_ENTRY, FORMAT);
    if (!format.equals(FORMAT)) {
      throw new IOException("it is in format " + format + ", and this version reads " + FORMAT);
    }
    try (var reader = DirectoryReader.open(writer)) {
      for (LeafReaderContext leaf : reader.leaves()) {
        leaf.reader().checkIntegrity();
      }
      scan(
          reader,
          (key, part, slot) ->
              visitor.visit(
                  key,
                  PartCodec.decode(part.bytes, part.offset, part.length, Detail.OUTLINE),
                  slot));
    }
  }

  /** Indexes the text of every product again, from the records that the index holds. */
  public void rewriteContent(DocumentMapper documents) {
    try (var reader = DirectoryReader.open(writer)) {
      scan(
          reader,
          (key, part, slot) -> {
            if (slot >= 0) {
              byte[] encoded = BytesRef.deepCopyOf(part).bytes;
              put(
                  key,
                  encoded,
                  slot,
                  documents.of(((Part.Content) PartCodec.decode(encoded)).product()));
            }
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Stores a record with the searchable fields of {@code document}, in place of its key's last. */
  public void put(RecordKey key, byte[] encodedPart, int slot, Document document) {
    Term term = term(key);
    document.add(new StringField(KEY, term.bytes(), Store.NO));
    document.add(new BinaryDocValuesField(KEY, term.bytes()));
    document.add(new BinaryDocValuesField(PART, new BytesRef(encodedPart)));
    if (slot >= 0) {
      document.add(new NumericDocValuesField(SLOT, slot));
    }
    write(() -> writer.updateDocument(term, document));
  }

  public void delete(RecordKey key) {
    write(() -> writer.deleteDocuments(term(key)));
  }

  /**
   * A view of all that was written, sharing what it can with {@code before}. The caller closes it.
   */
  public ContentReader read(@Nullable ContentReader before, int slots) {
    try {
      if (before == null) {
        return new ContentReader(DirectoryReader.open(writer), slots);
      }
      DirectoryReader reader = DirectoryReader.openIfChanged(before.reader(), writer);
      if (reader == null) {
        reader = before.reader();
        reader.incRef();
      }
      return new ContentReader(reader, slots);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void commit(Map<String, String> callerData, long generation, String fingerprint) {
    var data = new HashMap<String, String>();
    callerData.forEach((name, value) -> data.put(CALLER_PREFIX + name, value));
    data.put(FORMAT_ENTRY, FORMAT);
    data.put(GENERATION_ENTRY, Long.toString(generation));
    data.put(FINGERPRINT_ENTRY, fingerprint);
    writer.setLiveCommitData(data.entrySet());
    write(writer::commit);
    committed = data;
  }

  public Map<String, String> callerData() {
    return committed.entrySet().stream()
        .filter(entry -> entry.getKey().startsWith(CALLER_PREFIX))
        .collect(
            Collectors.toUnmodifiableMap(
                entry -> entry.getKey().substring(CALLER_PREFIX.length()), Map.Entry::getValue));
  }

  /** The committed generation at the last commit. */
  public long generation() {
    return Long.parseLong(committed.getOrDefault(GENERATION_ENTRY, "0"));
  }

  /** How the text was indexed at the last commit. */
  public String fingerprint() {
    return committed.getOrDefault(FINGERPRINT_ENTRY, "");
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(writer, directory, analyzer);
  }

  private interface RawVisitor {
    void visit(RecordKey key, BytesRef part, int slot);
  }

  private static void scan(DirectoryReader reader, RawVisitor visitor) throws IOException {
    for (LeafReaderContext leaf : reader.leaves()) {
      Bits live = leaf.reader().getLiveDocs();
      BinaryDocValues keys = DocValues.getBinary(leaf.reader(), KEY);
      BinaryDocValues parts = DocValues.getBinary(leaf.reader(), PART);
      NumericDocValues slots = DocValues.getNumeric(leaf.reader(), SLOT);
      for (int doc = keys.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = keys.nextDoc()) {
        if ((live == null || live.get(doc)) && parts.advanceExact(doc)) {
          visitor.visit(
              key(keys.binaryValue()),
              parts.binaryValue(),
              slots.advanceExact(doc) ? (int) slots.longValue() : -1);
        }
      }
    }
  }

  private static Term term(RecordKey key) {
    return new Term(KEY, key.kind() + "/" + key.generation() + "/" + key.productId());
  }

  private static RecordKey key(BytesRef term) {
    String[] parts = term.utf8ToString().split("/", 3);
    return new RecordKey(RecordKey.Kind.valueOf(parts[0]), parts[2], Long.parseLong(parts[1]));
  }

  private static void write(org.apache.lucene.util.IORunnable action) {
    try {
      action.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
