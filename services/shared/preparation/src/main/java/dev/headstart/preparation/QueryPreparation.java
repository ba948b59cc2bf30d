package dev.headstart.preparation;

import dev.headstart.model.site.Site;
import dev.headstart.platform.SearchId;
import dev.headstart.platform.observe.Labelled;
import dev.headstart.platform.observe.SearchMetrics;
import dev.headstart.platform.observe.SearchMetrics.Stage;
import dev.headstart.preparation.PreparedLookup.Result;
import dev.headstart.query.PreparedQuery;
import dev.headstart.query.QueryPreparer;
import dev.headstart.query.QuerySource;
import dev.headstart.query.embed.Models;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a query gets prepared: ahead of time by a worker, or by its search on a miss. */
@Singleton
public final class QueryPreparation {
  private final QueryPreparer preparer;
  private final PreparedQueryCache store;
  private final RelatedTerms related;
  private final SearchMetrics metrics;
  private final Labelled<Result, Counter> results;

  QueryPreparation(
      Models models,
      PreparedQueryCache store,
      RelatedTerms related,
      SearchMetrics metrics,
      MeterRegistry registry) {
    this.preparer = new QueryPreparer(models);
    this.store = store;
    this.related = related;
    this.metrics = metrics;
    this.results =
        Labelled.counters(
            registry,
            "headstart.prepared.lookups",
            "Text searches, by hit or cause of the miss",
            "result",
            Result.class);
  }

  /**
   * A search's first step, which waits on Redis and the expander. It never blocks and never fails.
   */
  public Uni<PreparedLookup> lookUp(
      Site site, String query, boolean asTyped, @Nullable SearchId id) {
    long started = System.nanoTime();
    Uni<PreparedLookup> lookup;
    if (id == null || id.expired()) {
      lookup = miss(site, query, asTyped, id == null ? Result.NO_ID : Result.EXPIRED);
    } else {
      lookup =
          store
              .get(id)
              .onItemOrFailure()
              .transformToUni(
                  (bytes, failure) ->
                      failure == null
                          ? read(site, query, asTyped, bytes)
                          : miss(site, query, asTyped, Result.REDIS_UNAVAILABLE));
    }
    return lookup.invoke(() -> metrics.finished(Stage.LOOKUP, started));
  }

  /** A search's second step, which on a miss embeds the query on the caller's thread. */
  public PreparationResult finish(PreparedLookup lookup, QuerySource source) {
    PreparationResult stored = lookup.stored;
    if (stored != null
        && preparer.isValidFor(
            stored.query(), source.site(), source.lexicon(), lookup.query, lookup.asTyped)) {
      results.get(Result.HIT).increment();
      return stored;
    }
    results.get(stored == null ? lookup.result : Result.OUTDATED).increment();
    long started = System.nanoTime();
    PreparationResult prepared = prepare(source, lookup.query, lookup.asTyped, lookup.relatedTerms);
    metrics.finished(Stage.PREPARE, started);
    return prepared;
  }

  /** A worker's first step: the expander's terms, if any. It never blocks and never fails. */
  public Uni<List<String>> relatedTerms(Site site, String query) {
    return related.forWorker(site, query);
  }

  /** The one function that both a worker and a miss end in. It runs on the caller's thread. */
  public PreparationResult prepare(
      QuerySource source, String query, boolean asTyped, List<String> relatedTerms) {
    long started = System.nanoTime();
    PreparedQuery prepared =
        preparer.prepare(source.site(), source.lexicon(), query, asTyped, relatedTerms);
    return new PreparationResult(prepared, false, Duration.ofNanos(System.nanoTime() - started));
  }

  /** See {@link QueryPreparer#withVisual}. It runs on the caller's thread. */
  public PreparationResult withVisual(PreparationResult prepared, QuerySource source) {
    long started = System.nanoTime();
    PreparedQuery query = preparer.withVisual(prepared.query(), source.site(), source.lexicon());
    return new PreparationResult(
        query, prepared.ahead(), prepared.took().plusNanos(System.nanoTime() - started));
  }

  private Uni<PreparedLookup> read(
      Site site, String query, boolean asTyped, Optional<byte[]> bytes) {
    PreparationResult stored = bytes.flatMap(PreparationResult::decode).orElse(null);
    if (stored == null) {
      return miss(site, query, asTyped, bytes.isEmpty() ? Result.ABSENT : Result.UNREADABLE);
    }
    PreparedQuery found = stored.query();
    if (!found.siteId().equals(site.id())
        || !found.query().equals(query)
        || found.asTyped() != asTyped) {
      return miss(site, query, asTyped, Result.OTHER_QUERY);
    }
    // Only the catalogue's own revision decides, in finish. A likely miss will need its terms.
    Uni<List<String>> terms =
        found.siteRevision() == site.revision()
            ? RelatedTerms.NONE
            : related.forSearch(site, query);
    return terms.map(fallback -> new PreparedLookup(query, asTyped, Result.HIT, stored, fallback));
  }

  private Uni<PreparedLookup> miss(Site site, String query, boolean asTyped, Result cause) {
    return related
        .forSearch(site, query)
        .map(terms -> new PreparedLookup(query, asTyped, cause, null, terms));
  }
}
