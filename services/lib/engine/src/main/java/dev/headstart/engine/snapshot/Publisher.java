package dev.headstart.engine.snapshot;

import static java.util.Objects.requireNonNull;

import dev.headstart.engine.rows.Dictionary;
import dev.headstart.engine.rows.Grouping;
import dev.headstart.engine.rows.Row;
import dev.headstart.engine.store.ContentReader;
import dev.headstart.engine.store.DocumentMapper;
import dev.headstart.engine.store.Generations;
import dev.headstart.engine.store.RecordStore;
import dev.headstart.model.product.Product;
import dev.headstart.model.product.Variant;
import dev.headstart.model.site.Site;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.model.stored.Detail;
import dev.headstart.model.stored.Embedding;
import dev.headstart.query.lexicon.LexiconBuilder;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** Makes each snapshot from the one before and the changed generations. Not thread-safe. */
public final class Publisher {
  private final RecordStore store;
  private final Generations generations;
  private Dictionary dictionary = new Dictionary(Grouping.Rules.of(SiteSettings.DEFAULT));
  private LexiconBuilder lexicon = new LexiconBuilder(SiteSettings.DEFAULT);

  public Publisher(RecordStore store, Generations generations) {
    this.store = store;
    this.generations = generations;
  }

  /** The snapshot of a store just opened. */
  public Snapshot first(Site site, DocumentMapper documents) {
    return rebuild(null, site, documents);
  }

  /** The snapshot after {@code before}, which the caller still has to close. */
  public Snapshot next(Snapshot before, Site site, DocumentMapper documents) {
    if (!before.settings().documents().fingerprint().equals(documents.fingerprint())
        || before.site().settings().hasImageModel() != site.settings().hasImageModel()) {
      return rebuild(before.contents().reader(), site, documents);
    }
    List<Generations.Change> changes = generations.drain();
    CompiledSettings settings =
        before.site().equals(site) ? before.settings() : new CompiledSettings(site, documents);
    boolean contentChanged =
        changes.stream()
            .anyMatch(change -> change.now() == null || change.now().slot() != change.slotBefore());
    ContentReader reader =
        contentChanged
            ? store.read(before.contents().reader(), generations.slots())
            : before.contents().reader();
    var rows = before.copyRows(contentChanged ? generations.slots() : 0);
    var changed = new FixedBitSet(rows.length);
    var rewritten = new FixedBitSet(rows.length);
    for (Generations.Change change : changes) {
      Row old = change.slotBefore() < 0 ? null : requireNonNull(rows[change.slotBefore()]);
      Generations.Current now = change.now();
      boolean sameContent = now != null && now.slot() == change.slotBefore();
      FixedBitSet touched =
          now != null
                  && old != null
                  && sameContent
                  && Objects.equals(old.storedVectors(), now.vectors())
              ? changed
              : rewritten;
      if (old != null) {
        touched.set(old.slot());
        rows[old.slot()] = null;
        countPriceLists(old, -1);
        if (!sameContent && !old.content().hidden()) {
          Product served =
              documents
                  .privateFields()
                  .strip(before.contents().reader().load(old.slot(), Detail.WHOLE).product());
          dictionary.remove(served);
          lexicon.remove(served);
        }
      }
      if (now != null) {
        touched.set(now.slot());
        if (old != null && sameContent) {
          Row row = row(old.content(), now, site);
          ServedProducts.handOver(old, row);
          rows[now.slot()] = row;
        } else {
          rows[now.slot()] = row(content(reader, now.slot(), documents), now, site);
        }
      }
    }
    boolean regrouped = dictionary.regroup(Grouping.Rules.of(site.settings()));
    Contents contents;
    if (contentChanged) {
      contents = Contents.of(reader, rows, dictionary.table(), lexicon.snapshot());
    } else {
      reader.reader().incRef();
      contents = regrouped ? before.contents().with(dictionary.table()) : before.contents();
    }
    changed.or(rewritten);
    boolean revised = before.site().revision() != site.revision();
    return new Snapshot(
        settings,
        generations.committed(),
        contents,
        rows,
        dictionary.priceLists(),
        revised || !rewritten.scanIsEmpty() ? new Derived() : before.derivedValues(),
        before.tables().next(changed, rewritten));
  }

  private Snapshot rebuild(@Nullable ContentReader before, Site site, DocumentMapper documents) {
    dictionary = new Dictionary(Grouping.Rules.of(site.settings()));
    lexicon = new LexiconBuilder(site.settings());
    generations.touchAll();
    List<Generations.Change> changes = generations.drain();
    ContentReader reader = store.read(before, generations.slots());
    @Nullable Row[] rows = new Row[generations.slots()];
    for (Generations.Change change : changes) {
      Generations.Current now = change.now();
      if (now != null) {
        rows[now.slot()] = row(content(reader, now.slot(), documents), now, site);
      }
    }
    Contents contents = Contents.of(reader, rows, dictionary.table(), lexicon.snapshot());
    return new Snapshot(
        new CompiledSettings(site, documents),
        generations.committed(),
        contents,
        rows,
        dictionary.priceLists(),
        new Derived(),
        new Tables());
  }

  private Row row(Row.Content content, Generations.Current now, Site site) {
    var row = new Row(content, now.offers(), now.vectors(), site.settings().hasImageModel());
    countPriceLists(row, 1);
    return row;
  }

  private void countPriceLists(Row row, int change) {
    if (!row.content().hidden()) {
      dictionary.countPriceLists(row, change);
    }
  }

  private Row.Content content(ContentReader reader, int slot, DocumentMapper documents) {
    Product product = documents.privateFields().strip(reader.load(slot, Detail.WHOLE).product());
    Dictionary.Entry cells = Dictionary.Entry.NONE;
    if (!product.hidden()) {
      cells = dictionary.add(product);
      lexicon.add(product);
    }
    List<String> variantIds = List.copyOf(product.variants().stream().map(Variant::id).toList());
    return new Row.Content(
        slot,
        product.id(),
        product.hidden(),
        product.contentType() != null,
        variantIds,
        cells,
        documents.indexer().facts(product),
        image(product.imageVector()));
  }

  private static @Nullable Embedding image(List<Float> parts) {
    if (parts.isEmpty()) {
      return null;
    }
    float[] vector = new float[parts.size()];
    for (int i = 0; i < vector.length; i++) {
      vector[i] = parts.get(i);
    }
    return Embedding.of(vector);
  }
}
