package dev.headstart.signals;

import dev.headstart.model.signal.SearchCounts;
import dev.headstart.model.signal.ShopperEvent;
import dev.headstart.model.signal.Signal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The running figures of one day. */
final class DayBook {
  private static final int QUERIES_COUNTED = 10_000;
  private static final int QUERIES_REPORTED = 200;
  private static final int COMMENTS = 50;

  private final LocalDate date;
  private final Map<String, SearchCounts> queries = new HashMap<>();
  private final Deque<Signed> comments = new ArrayDeque<>();
  private SearchCounts counts = SearchCounts.NONE;
  private int addedToCart;
  private int positive;
  private int negative;

  private record Signed(@Nullable String visitorId, Signal.Comment comment) {}

  DayBook(LocalDate date) {
    this.date = date;
  }

  void count(String query, SearchCounts added) {
    counts = counts.plus(added);
    if (query.isEmpty() || (added.searches() == 0 && !queries.containsKey(query))) {
      return;
    }
    queries.merge(query, added, SearchCounts::plus);
    if (queries.size() > QUERIES_COUNTED) {
      // The day's totals stay exact; only the rarest queries lose their own line.
      Set<String> kept =
          most(SearchCounts::searches, QUERIES_COUNTED / 2)
              .map(Map.Entry::getKey)
              .collect(Collectors.toSet());
      queries.keySet().retainAll(kept);
    }
  }

  void addedToCart() {
    addedToCart++;
  }

  void rate(String rating) {
    positive += rating.equals("positive") ? 1 : 0;
    negative += rating.equals("negative") ? 1 : 0;
  }

  void comment(ShopperEvent event, @Nullable String query) {
    String text = event.text();
    if (text != null && !text.isBlank()) {
      comments.addFirst(
          new Signed(
              event.visitorId(),
              new Signal.Comment(event.at(), query, event.productId(), event.rating(), text)));
      if (comments.size() > COMMENTS) {
        comments.removeLast();
      }
    }
  }

  /** Returns whether the visitor had left a comment. */
  boolean eraseComments(String visitorId) {
    return comments.removeIf(signed -> visitorId.equals(signed.visitorId()));
  }

  Signal.Day signal() {
    var reported = new TreeMap<String, SearchCounts>();
    Stream.concat(
            most(SearchCounts::searches, QUERIES_REPORTED),
            most(SearchCounts::noResults, QUERIES_REPORTED))
        .forEach(query -> reported.put(query.getKey(), query.getValue()));
    return new Signal.Day(
        date,
        counts,
        reported,
        addedToCart,
        positive,
        negative,
        comments.stream().map(Signed::comment).toList());
  }

  private Stream<Map.Entry<String, SearchCounts>> most(
      ToLongFunction<SearchCounts> count, int limit) {
    return Report.most(queries, count, limit);
  }
}
