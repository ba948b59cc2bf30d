package dev.headstart.engine.rules;

import dev.headstart.engine.filter.FilterCompiler;
import dev.headstart.engine.rows.Row;
import dev.headstart.engine.rows.VariantTest;
import dev.headstart.model.filter.SavedFilter;
import dev.headstart.model.site.Rule;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the rules of one search do to rows. A rule's filter holds for a product if any variant
 * passes.
 */
public final class Merchandising {
  private final List<Rule> arranging;
  private final VariantTest[] hidden;
  private final VariantTest[] buried;
  private final Lift[] lifts;

  private record Lift(VariantTest test, double weight) {}

  /** With {@code hideOnly}, rules neither reorder nor redirect. */
  public Merchandising(List<Rule> rules, boolean hideOnly, FilterCompiler compiler) {
    arranging = hideOnly ? List.of() : rules;
    hidden = compile(rules.stream().map(Rule::hide).filter(Objects::nonNull), compiler);
    buried = compile(arranging.stream().map(Rule::bury).filter(Objects::nonNull), compiler);
    lifts =
        arranging.stream()
            .flatMap(rule -> rule.boost().stream())
            .map(boost -> new Lift(compiler.compile(boost.filter().filter()), boost.weight()))
            .toArray(Lift[]::new);
  }

  public boolean hidesNothing() {
    return hidden.length == 0;
  }

  /** No row's {@link #boost} is greater. */
  public double mostBoost() {
    return Arrays.stream(lifts).mapToDouble(lift -> Math.max(0, lift.weight())).sum();
  }

  public boolean hides(Row row) {
    return passesAny(hidden, row);
  }

  public boolean buries(Row row) {
    return passesAny(buried, row);
  }

  /** The sum of the weights of the boosts that the row passes. */
  public double boost(Row row) {
    double sum = 0;
    for (Lift lift : lifts) {
      sum += lift.test().passesAny(row) ? lift.weight() : 0;
    }
    return sum;
  }

  /** Product ids, first rule first. */
  public List<String> pins() {
    return arranging.stream().flatMap(rule -> rule.pin().stream()).distinct().toList();
  }

  public @Nullable String redirect() {
    return arranging.stream().map(Rule::redirect).filter(Objects::nonNull).findFirst().orElse(null);
  }

  private static VariantTest[] compile(Stream<SavedFilter> filters, FilterCompiler compiler) {
    return filters.map(saved -> compiler.compile(saved.filter())).toArray(VariantTest[]::new);
  }

  private static boolean passesAny(VariantTest[] tests, Row row) {
    for (VariantTest test : tests) {
      if (test.passesAny(row)) {
        return true;
      }
    }
    return false;
  }
}
