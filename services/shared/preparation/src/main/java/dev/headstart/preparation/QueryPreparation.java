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
import dev.headstart.query.expander.ExpanderQuestion;
import dev.headstart.query.expander.Expansion;
import dev.headstart.query.expander.Inference;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a query gets prepared: ahead of time by a worker, or by its search on a miss. */
@Singleton
public final class QueryPreparation {
  private final QueryPreparer preparer;
  private final PreparedQueryCache store;
  private final Expansions expansions;
  private final SearchMetrics metrics;
  private final Labelled<Result, Counter> results;

  QueryPreparation(
      Models models,
      PreparedQueryCache store,
      Expansions expansions,
      SearchMetrics metrics,
      MeterRegistry registry) {
    this.preparer = new QueryPreparer(models);
    this.store = store;
    this.expansions = expansions;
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
   * A search's first step, which waits on Redis and the expander. It never blocks, and fails only
   * if {@code threads} do.
   */
  public Uni<PreparedLookup> lookUp(
      Site site, String query, boolean asTyped, @Nullable SearchId id, SourceThreads threads) {
    long started = System.nanoTime();
    Uni<PreparedLookup> lookup;
    if (id == null || id.expired()) {
      lookup =
          Uni.createFrom().item(miss(query, asTyped, id == null ? Result.NO_ID : Result.EXPIRED));
    } else {
      lookup =
          store
              .get(id)
              .onItemOrFailure()
              .transform(
                  (bytes, failure) ->
                      failure == null
                          ? read(site, query, asTyped, bytes)
                          : miss(query, asTyped, Result.REDIS_UNAVAILABLE));
    }
    if (expansions.isOn()) {
      lookup =
          lookup.chain(
              found ->
                  threads
                      .run(source -> question(found, source))
                      .chain(question -> expansions.forSearch(site, question))
                      .map(found::with));
    }
    return lookup.invoke(() -> metrics.finished(Stage.LOOKUP, started));
  }

  /** A search's second step, which on a miss embeds the query on the caller's thread. */
  public PreparationResult finish(PreparedLookup lookup, QuerySource source) {
    PreparationResult stored = lookup.stored;
    if (stored != null
        && isValid(stored.query(), source)
        && infersAlike(stored.query(), source, lookup.answer)) {
      results.get(Result.HIT).increment();
      return stored;
    }
    results.get(stored == null ? lookup.result : Result.OUTDATED).increment();
    long started = System.nanoTime();
    PreparationResult prepared = prepare(source, lookup.query, lookup.asTyped, lookup.answer);
    metrics.finished(Stage.PREPARE, started);
    return prepared;
  }

  /** A worker's first step, which waits on the expander. It fails only if {@code threads} do. */
  public Uni<Expansion.Answer> expansion(
      Site site, String query, boolean asTyped, SourceThreads threads) {
    return expansions.isOn()
        ? threads
            .run(source -> preparer.question(source.site(), source.lexicon(), query, asTyped))
            .chain(question -> expansions.forWorker(site, question))
        : Expansions.NONE;
  }

  /** The one function that both a worker and a miss end in. It runs on the caller's thread. */
  public PreparationResult prepare(
      QuerySource source, String query, boolean asTyped, Expansion.Answer answer) {
    long started = System.nanoTime();
    PreparedQuery prepared =
        preparer.prepare(source.site(), source.lexicon(), query, asTyped, answer);
    return new PreparationResult(prepared, false, Duration.ofNanos(System.nanoTime() - started));
  }

  /** See {@link QueryPreparer#withVisual}. It runs on the caller's thread. */
  public PreparationResult withVisual(PreparationResult prepared, QuerySource source) {
    long started = System.nanoTime();
    PreparedQuery query = preparer.withVisual(prepared.query(), source.site(), source.lexicon());
    return new PreparationResult(
        query, prepared.ahead(), prepared.took().plusNanos(System.nanoTime() - started));
  }

  /** None for a plain hit, which holds its answer already. */
  private Optional<ExpanderQuestion> question(PreparedLookup lookup, QuerySource source) {
    PreparationResult stored = lookup.stored;
    return stored != null && hasSameWords(stored.query(), source) && isValid(stored.query(), source)
        ? Optional.empty()
        : preparer.question(source.site(), source.lexicon(), lookup.query, lookup.asTyped);
  }

  private boolean isValid(PreparedQuery stored, QuerySource source) {
    return preparer.isValidFor(
        stored, source.site(), source.lexicon(), stored.query(), stored.asTyped());
  }

  /** New words in the catalogue can change the question, and what is kept of its answer. */
  private static boolean infersAlike(
      PreparedQuery stored, QuerySource source, Expansion.Answer answer) {
    return hasSameWords(stored, source)
        || new Inference(source.site().settings(), source.lexicon(), stored.plan())
            .from(answer)
            .equals(stored.inferred());
  }

  private static boolean hasSameWords(PreparedQuery stored, QuerySource source) {
    return stored.lexicon() == source.lexicon().fingerprint();
  }

  private static PreparedLookup read(
      Site site, String query, boolean asTyped, Optional<byte[]> bytes) {
    PreparationResult stored = bytes.flatMap(PreparationResult::decode).orElse(null);
    if (stored == null) {
      return miss(query, asTyped, bytes.isEmpty() ? Result.ABSENT : Result.UNREADABLE);
    }
    PreparedQuery found = stored.query();
    if (!found.siteId().equals(site.id())
        || !found.query().equals(query)
        || found.asTyped() != asTyped) {
      return miss(query, asTyped, Result.OTHER_QUERY);
    }
    return new PreparedLookup(query, asTyped, Result.HIT, stored, Expansion.Answer.NONE);
  }

  private static PreparedLookup miss(String query, boolean asTyped, Result cause) {
    return new PreparedLookup(query, asTyped, cause, null, Expansion.Answer.NONE);
  }
}
