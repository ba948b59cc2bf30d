package dev.headstart.search;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.headstart.engine.Budget;
import dev.headstart.engine.Searchable;
import dev.headstart.engine.suggest.PhraseIndex;
import dev.headstart.engine.suggest.Suggester;
import dev.headstart.model.signal.Trends;
import dev.headstart.query.QueryPreparer;
import dev.headstart.query.embed.Models;
import dev.headstart.query.words.SiteWords;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;

/** Gives each call a {@link Suggester} that checks its candidates against the call's snapshot. */
@Singleton
final class SuggesterFactory {
  private static final int MOST_VERDICTS = 10_000;
  private static final int MOST_VERSIONS = 1000;

  private final PhraseIndexes phrases;
  private final QueryPreparer preparer;

  // Weak keys compare by identity, and an entry goes when newer trends replace its list.
  private final Cache<List<Trends.PopularQuery>, PhraseIndex> popular =
      Caffeine.newBuilder().weakKeys().maximumSize(10_000).build();

  // The next keystroke brings mostly the same candidates. Within one version a verdict changes
  // only when a rule starts or ends, so it is kept briefly.
  private final Cache<SiteVersion, Cache<SnapshotSearches.Trial, Boolean>> verdicts =
      Caffeine.newBuilder()
          .maximumSize(MOST_VERSIONS)
          .expireAfterWrite(Duration.ofSeconds(5))
          .build();

  private record SiteVersion(String siteId, long version) {}

  SuggesterFactory(PhraseIndexes phrases, Models models) {
    this.phrases = phrases;
    this.preparer = new QueryPreparer(models);
  }

  Suggester suggester(Searchable catalogue, Trends trends, Budget budget) {
    Cache<SnapshotSearches.Trial, Boolean> checked =
        verdicts.get(
            new SiteVersion(catalogue.site().id(), catalogue.version()),
            _ -> Caffeine.newBuilder().maximumSize(MOST_VERDICTS).build());
    PhraseIndexes.Newest newest = phrases.of(catalogue);
    return new Suggester(
        popular.get(trends.queries(), PhraseIndex::ofQueries),
        newest.index(),
        newest.behind(),
        catalogue.site().settings(),
        SiteWords.of(catalogue.site().settings(), catalogue.lexicon()),
        new SnapshotSearches(catalogue, preparer, budget, checked));
  }
}
