package dev.headstart.search;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.headstart.model.search.Subject;
import dev.headstart.model.site.Site;
import dev.headstart.platform.SearchId;
import dev.headstart.platform.http.Call;
import dev.headstart.platform.jobs.PrepareJob.Task;
import dev.headstart.platform.jobs.PrepareQueue;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Prepares queries that shoppers are about to search for, on APIs that have no prepare call. */
@Singleton
final class LikelyQueries {
  private static final int MOST_REMEMBERED = 20_000;
  private static final Duration REMEMBERED_FOR = Duration.ofMinutes(1);

  private record Key(String site, long revision, String query) {}

  private final PrepareQueue jobs;
  private final Cache<Key, SearchId> ids =
      Caffeine.newBuilder().maximumSize(MOST_REMEMBERED).expireAfterWrite(REMEMBERED_FOR).build();

  LikelyQueries(PrepareQueue jobs) {
    this.jobs = jobs;
  }

  void prepare(Site site, String query, Call call) {
    if (!query.isBlank() && Subject.Query.fits(query)) {
      var _ =
          ids.get(
              new Key(site.id(), site.revision(), query),
              _ -> jobs.submit(site, query, false, Task.QUERY, call));
    }
  }

  @Nullable SearchId idOf(Site site, Subject.Query query) {
    return query.asTyped()
        ? null
        : ids.getIfPresent(new Key(site.id(), site.revision(), query.text()));
  }
}
