package dev.headstart.search;

import dev.headstart.engine.Budget;
import dev.headstart.engine.SearchContext;
import dev.headstart.engine.Searchable;
import dev.headstart.model.product.Product;
import dev.headstart.model.search.HitReference;
import dev.headstart.model.search.ResultPage;
import dev.headstart.model.search.SearchRequest;
import dev.headstart.model.search.SearchRequestBuilder;
import dev.headstart.model.search.SearchResult;
import dev.headstart.model.signal.Trends;
import dev.headstart.model.signal.Visitor;
import dev.headstart.model.stored.Detail;
import dev.headstart.replica.SearchReplica;
import java.io.IOException;
import java.time.Instant;

/**
 * Results too many for one page, read in batches as a reply is streamed. It holds a snapshot only
 * while it is being read, so a reply that is never sent leaves nothing open.
 */
public final class Scroll {
  /** Bounds the references in memory. Each batch costs one pass over the catalogue. */
  private static final int BATCH = 2000;

  private final SearchReplica replica;
  private final String siteId;
  private final SearchRequest request;
  private final long limit;

  /** Takes each result in turn. */
  public interface Sink {
    void accept(Product product) throws IOException;
  }

  Scroll(SearchReplica replica, String siteId, SearchRequest request, long limit) {
    this.replica = replica;
    this.siteId = siteId;
    this.request = request;
    this.limit = limit;
  }

  /**
   * Reads every result from one snapshot. It blocks, goes at the sink's pace without a deadline,
   * and takes no account of what shoppers have done.
   */
  public void forEach(Sink sink) throws IOException {
    try (Searchable catalogue = replica.acquireSearchable(siteId).orElseThrow()) {
      var context =
          new SearchContext(null, Trends.NONE, Visitor.UNKNOWN, Instant.now(), Budget.UNLIMITED);
      long wanted = limit;
      for (int offset = 0; offset < wanted; offset += BATCH) {
        SearchResult batch =
            catalogue.search(
                SearchRequestBuilder.builder(request)
                    .form(ResultPage.Form.REFERENCES)
                    .offset(offset)
                    .limit((int) Math.min(BATCH, wanted - offset))
                    .build(),
                context);
        for (HitReference hit : ((ResultPage.References) batch.page()).references()) {
          sink.accept(catalogue.productOnce(hit.productId(), Detail.WHOLE).orElseThrow());
        }
        wanted = Math.min(wanted, batch.total());
      }
    }
  }
}
