package dev.headstart.local.eval;

import dev.headstart.local.eval.LabelledFeed.TypeLabel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** How many of the first results are of the right kind, when the query is a product type's name. */
record KindEvaluation(List<TypeResult> types) {
  /** The shares of the first results that are right. */
  record Shares(double byRelevance, double cheapestFirst) {}

  /** For one type, the shares that are of its kind, and those that are of that very type. */
  record TypeResult(String type, Shares kind, Shares exact) {}

  static KindEvaluation measure(List<TypeLabel> labels, EvalSite site)
      throws IOException, InterruptedException {
    var types = new ArrayList<TypeResult>();
    for (TypeLabel label : labels) {
      Ranking relevant = site.sorted(label.name(), "relevance");
      Ranking cheapest = site.sorted(label.name(), "price_asc");
      int places = label.products().size();
      Function<Set<String>, Shares> shares =
          right -> new Shares(relevant.shareOf(right, places), cheapest.shareOf(right, places));
      types.add(
          new TypeResult(
              label.name(), shares.apply(label.ofItsKind()), shares.apply(label.products())));
    }
    return new KindEvaluation(types);
  }

  static KindEvaluation joined(List<KindEvaluation> all) {
    return new KindEvaluation(all.stream().flatMap(each -> each.types().stream()).toList());
  }

  void printHeading(Figures out) {
    out.print("%nRight kind in the top ten, over %d types", types.size());
    out.print("%-16s %12s %15s   %s", "", "by relevance", "cheapest first", "(of the very type)");
  }

  /** Every type counts the same, however many products it has. */
  void printMeans(Figures out, String name) {
    out.print(
        "  %-14s %11.1f%% %14.1f%%   (%.1f%% and %.1f%%)",
        name,
        percent(type -> type.kind().byRelevance()),
        percent(type -> type.kind().cheapestFirst()),
        percent(type -> type.exact().byRelevance()),
        percent(type -> type.exact().cheapestFirst()));
  }

  /** Leaves out the types whose results are of the right kind in both orders. */
  void printWorst(Figures out, String name, int most) {
    ToDoubleFunction<TypeResult> both =
        type -> type.kind().byRelevance() + type.kind().cheapestFirst();
    List<TypeResult> worst =
        types.stream()
            .filter(type -> both.applyAsDouble(type) < 2)
            .sorted(Comparator.comparingDouble(both))
            .limit(most)
            .toList();
    if (!worst.isEmpty()) {
      out.print("%nWorst %s, by relevance and cheapest first", name);
    }
    for (TypeResult type : worst) {
      out.print(
          "  %3.0f%%  %3.0f%%  %s",
          100 * type.kind().byRelevance(), 100 * type.kind().cheapestFirst(), type.type());
    }
  }

  private double percent(ToDoubleFunction<TypeResult> share) {
    return 100 * types.stream().mapToDouble(share).average().orElse(0);
  }
}
