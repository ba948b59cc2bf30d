package dev.headstart.local.eval;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The leading results of one search, each with the parts of its score. */
record Ranking(List<Result> results) {
  static final int DEPTH = 10;

  /** {@code parts} are by name, and add up to the score. */
  record Result(String id, Map<String, Double> parts) {
    double scoreWithout(String part) {
      return parts.entrySet().stream()
          .filter(entry -> !entry.getKey().equals(part))
          .mapToDouble(Map.Entry::getValue)
          .sum();
    }
  }

  /** Normalised discounted cumulative gain at ten. The gain is the grade, and 0 when unjudged. */
  double ndcg(Map<String, Integer> grades) {
    return gain(top().stream().map(id -> grades.getOrDefault(id, 0)))
        / gain(grades.values().stream().sorted(Comparator.reverseOrder()));
  }

  /** The share of the top ten that has a grade. */
  double judgedShare(Map<String, Integer> grades) {
    return share(top(), grades::containsKey);
  }

  /** The share of this top ten that is in the other's too. */
  double keptIn(Ranking other) {
    return share(top(), other.top()::contains);
  }

  /** The same results in the order they would have without one part of their scores. */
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

  private static double gain(Stream<Integer> grades) {
    List<Integer> ranked = grades.limit(DEPTH).toList();
    return IntStream.range(0, ranked.size())
        .mapToDouble(rank -> ranked.get(rank) * Math.log(2) / Math.log(rank + 2))
        .sum();
  }
}
