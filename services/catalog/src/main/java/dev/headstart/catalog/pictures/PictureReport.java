package dev.headstart.catalog.pictures;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.headstart.catalog.fetch.Fetcher;
import dev.headstart.catalog.fetch.WebAddress;
import dev.headstart.engine.ProductStore;
import dev.headstart.engine.StoredProduct;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The state of some products' pictures. A picture that two products share counts for both.
 *
 * @param ready have their vectors
 * @param waiting have yet to be tried
 * @param failed are dead links or bad files, and will be tried again
 * @param unusable have no address that could be fetched
 * @param problems the first of the failed pictures, and then of the unusable ones
 */
@JsonInclude(JsonInclude.Include.ALWAYS)
public record PictureReport(
    int ready, int waiting, int failed, int unusable, List<Problem> problems) {
  static final PictureReport NONE = new PictureReport(0, 0, 0, 0, List.of());

  private static final int MOST_PROBLEMS = 100;

  /** A {@code data:} URL holds a whole file. */
  private static final int LONGEST_URL = 500;

  /** Why a picture of the product {@code id} has no vector. */
  public record Problem(String id, String url, String reason) {}

  private static final class Problems {
    final List<Problem> first = new ArrayList<>();
    int count;

    void add(String id, String url, String reason) {
      if (count++ < MOST_PROBLEMS) {
        first.add(new Problem(id, url.substring(0, Math.min(url.length(), LONGEST_URL)), reason));
      }
    }
  }

  static PictureReport of(
      String model, List<String> ids, ProductStore catalogue, PictureBacklog backlog) {
    int ready = 0;
    int waiting = 0;
    var failed = new Problems();
    var unusable = new Problems();
    for (String id : ids) {
      Optional<StoredProduct> shown = catalogue.stored(id).filter(it -> !it.product().hidden());
      for (String url : shown.map(it -> PictureBatch.urls(it.product())).orElse(List.of())) {
        Optional<String> failure = backlog.failure(url);
        if (shown.orElseThrow().pictures().stream()
            .anyMatch(picture -> picture.url().equals(url) && picture.model().equals(model))) {
          ready++;
        } else if (failure.isPresent()) {
          failed.add(id, url, failure.get());
        } else if (WebAddress.parse(url).isEmpty()) {
          unusable.add(id, url, Fetcher.NOT_A_URL);
        } else {
          waiting++;
        }
      }
    }
    return new PictureReport(
        ready,
        waiting,
        failed.count,
        unusable.count,
        Stream.concat(failed.first.stream(), unusable.first.stream())
            .limit(MOST_PROBLEMS)
            .toList());
  }
}
