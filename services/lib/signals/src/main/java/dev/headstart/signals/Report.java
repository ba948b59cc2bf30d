package dev.headstart.signals;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.headstart.model.signal.SearchCounts;
import dev.headstart.model.signal.Signal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What shoppers searched for over some days. Rates are shares of searches, from 0 to 1.
 *
 * @param days every day of the period, oldest first
 * @param feedback the latest comments first
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Report(
    LocalDate from,
    LocalDate to,
    long searches,
    long noResults,
    long clicked,
    long preparedHits,
    double noResultsRate,
    double clickThroughRate,
    double preparedHitRate,
    long addedToCart,
    List<Daily> days,
    List<Query> topQueries,
    List<Query> noResultQueries,
    long positiveRatings,
    long negativeRatings,
    List<Signal.Comment> feedback) {
  private static final int LINES = 100;

  /** One day's line. */
  public record Daily(
      LocalDate date, long searches, long noResults, long clicked, long preparedHits) {}

  /** One query's line. */
  public record Query(
      String query, long searches, long noResults, long clicked, double clickThroughRate) {}

  /** Adds up the days from {@code from} to {@code to}, both included. */
  public static Report of(Collection<Signal.Day> known, LocalDate from, LocalDate to) {
    var byDate = new TreeMap<LocalDate, Signal.Day>();
    known.forEach(day -> byDate.put(day.date(), day));
    Collection<Signal.Day> days = byDate.subMap(from, true, to, true).descendingMap().values();
    SearchCounts total =
        days.stream().map(Signal.Day::counts).reduce(SearchCounts.NONE, SearchCounts::plus);
    var queries = new HashMap<String, SearchCounts>();
    days.forEach(
        day ->
            day.queries()
                .forEach((query, counts) -> queries.merge(query, counts, SearchCounts::plus)));
    List<Daily> daily =
        from.datesUntil(to.plusDays(1)).map(date -> daily(date, byDate.get(date))).toList();
    return new Report(
        from,
        to,
        total.searches(),
        total.noResults(),
        total.clicked(),
        total.preparedHits(),
        share(total.noResults(), total),
        share(total.clicked(), total),
        share(total.preparedHits(), total),
        days.stream().mapToLong(Signal.Day::addedToCart).sum(),
        daily,
        lines(queries, SearchCounts::searches),
        lines(queries, SearchCounts::noResults),
        days.stream().mapToLong(Signal.Day::positiveRatings).sum(),
        days.stream().mapToLong(Signal.Day::negativeRatings).sum(),
        days.stream().flatMap(day -> day.comments().stream()).limit(LINES).toList());
  }

  /** The queries with the highest {@code count} above 0. */
  static Stream<Map.Entry<String, SearchCounts>> most(
      Map<String, SearchCounts> queries, ToLongFunction<SearchCounts> count, int limit) {
    return queries.entrySet().stream()
        .filter(query -> count.applyAsLong(query.getValue()) > 0)
        .sorted(
            Map.Entry.<String, SearchCounts>comparingByValue(
                    Comparator.comparingLong(count).reversed())
                .thenComparing(Map.Entry.comparingByKey()))
        .limit(limit);
  }

  private static List<Query> lines(
      Map<String, SearchCounts> queries, ToLongFunction<SearchCounts> count) {
    return most(queries, count, LINES)
        .map(
            query -> {
              SearchCounts counts = query.getValue();
              return new Query(
                  query.getKey(),
                  counts.searches(),
                  counts.noResults(),
                  counts.clicked(),
                  share(counts.clicked(), counts));
            })
        .toList();
  }

  private static Daily daily(LocalDate date, Signal.@Nullable Day day) {
    SearchCounts counts = day == null ? SearchCounts.NONE : day.counts();
    return new Daily(
        date, counts.searches(), counts.noResults(), counts.clicked(), counts.preparedHits());
  }

  private static double share(long part, SearchCounts of) {
    return of.searches() == 0 ? 0 : (double) part / of.searches();
  }
}
