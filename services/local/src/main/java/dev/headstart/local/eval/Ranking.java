package dev.headstart.local.eval;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The leading results of one search, each with the parts of its score. */
record Ranking(List<Result> results) {
  static final int DEPTH = 10;

  /** The score is the sum of {@code parts} times all of {@code factors}. Both are by name. */
  record Result(String id, Map<String, Double> parts, Map<String, Double> factors) {
    Stream<String> names() {
      return Stream.concat(parts.keySet().stream(), factors.keySet().stream());
    }

    double scoreWithout(String name) {
      return others(factors, name).reduce(others(parts, name).sum(), (a, b) -> a * b);
    }

    private static DoubleStream others(Map<String, Double> values, String name) {
      return values.entrySet().stream()
          .filter(entry -> !entry.getKey().equals(name))
          .mapToDouble(Map.Entry::getValue);
    }
  }

  /** Normalised discounted cumulative gain at ten. The gain is the grade, and 0 when unjudged. */
  double ndcg(Map<String, Double> grades) {
    return gain(top().stream().map(id -> grades.getOrDefault(id, 0.0)))
        / gain(grades.values().stream().sorted(Comparator.reverseOrder()));
  }

  /** The results that have a grade, moved up over those that have none. */
  Ranking condensed(Map<String, Double> grades) {
    return new Ranking(results.stream().filter(result -> grades.containsKey(result.id())).toList());
  }

  /**
   * The share of the first {@code most} places, up to ten, that these products hold. An empty place
   * counts as wrong.
   */
  double shareOf(Set<String> products, int most) {
    int places = Math.min(DEPTH, most);
    return (double) top().stream().limit(places).filter(products::contains).count() / places;
  }

  /** A product's place in the top ten, counted from 1; 0 if it has none. */
  int placeOf(String product) {
    return top().indexOf(product) + 1;
  }

  /** The share of the top ten that has a grade. */
  double judgedShare(Map<String, Double> grades) {
    return share(top(), grades::containsKey);
  }

  /** The share of this top ten that is in the other's too. */
  double keptIn(Ranking other) {
    return share(top(), other.top()::contains);
  }

  /** The same results in the order they would have without one part or factor of their scores. */
  Ranking without(String part) {
    return new Ranking(
        results.stream()
            .sorted(
                Comparator.comparingDouble((Result result) -> result.scoreWithout(part)).reversed())
            .toList());
  }

  private List<String> top() {
    return results.stream().limit(DEPTH).map(Result::id).toList();
  }

  private static double share(List<String> ids, Predicate<String> test) {
    return (double) ids.stream().filter(test).count() / Math.max(1, ids.size());
  }

  private static double gain(Stream<Double> grades) {
    List<Double> ranked = grades.limit(DEPTH).toList();
    return IntStream.range(0, ranked.size())
        .mapToDouble(rank -> ranked.get(rank) * Math.log(2) / Math.log(rank + 2))
        .sum();
  }
}
