package dev.headstart.engine.postings;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.headstart.engine.rows.Corpus;
import java.io.IOException;

/**
 * The hits of the terms and phrases that are asked for most, kept until the site's content changes.
 * Looking for a term takes time in each of Lucene's segments, even if no row has it.
 */
final class PostingsCache {
  private static final int BYTES_PER_SLOT = 768;
  private static final int BYTES_PER_ENTRY = 200;

  private final int slots;
  private final Cache<Key, PostingList> cache;

  /** All that a term's hits depend on beside the content. */
  record Key(String term, PostingsReader.View view) {}

  private PostingsCache(Corpus corpus) {
    slots = corpus.slots();
    cache =
        Caffeine.newBuilder()
            .maximumWeight((long) BYTES_PER_SLOT * slots)
            .weigher(
                (Key key, PostingList hits) -> BYTES_PER_ENTRY + key.term().length() + hits.bytes())
            .executor(Runnable::run)
            .build();
  }

  static PostingsCache of(Corpus corpus) {
    return corpus.derived(PostingsCache.class, PostingsCache::new);
  }

  /** Reads hits from the index. */
  interface Source {
    PostingList read() throws IOException;
  }

  /** No lock is held while reading, since a search may be stopped at its deadline or paced. */
  PostingList get(Key key, Source source) throws IOException {
    PostingList hits = cache.getIfPresent(key);
    if (hits == null) {
      hits = source.read().forKeeping(slots);
      cache.put(key, hits);
    }
    return hits;
  }
}
