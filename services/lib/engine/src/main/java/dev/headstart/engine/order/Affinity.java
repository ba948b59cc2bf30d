package dev.headstart.engine.order;

import dev.headstart.engine.filter.Column;
import dev.headstart.engine.filter.Columns;
import dev.headstart.engine.rows.Cell;
import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.rows.Row;
import dev.headstart.model.filter.Field;
import dev.headstart.model.signal.Visitor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A visitor's liking for brands and categories, from the products that the visitor was drawn to.
 */
public final class Affinity {
  private static final List<Field> FIELDS =
      List.of(Field.Core.BRAND, Field.Core.CATEGORY_PATH, Field.Core.PRODUCT_TYPE);

  private final List<Liking> likings = new ArrayList<>();

  /** Each value's share of the visitor's interest. */
  private record Liking(Column column, Map<String, Double> shares) {}

  public Affinity(Visitor visitor, Corpus corpus, Columns columns) {
    if (visitor.interest().isEmpty()) {
      return;
    }
    FIELDS.forEach(field -> likings.add(new Liking(columns.of(field), new HashMap<>())));
    double total = visitor.interest().values().stream().mapToDouble(Double::doubleValue).sum();
    visitor
        .interest()
        .forEach(
            (id, interest) ->
                corpus
                    .find(id)
                    .ifPresent(
                        row ->
                            likings.forEach(
                                liking ->
                                    eachValue(
                                        liking.column(),
                                        row,
                                        cell ->
                                            liking
                                                .shares()
                                                .merge(
                                                    cell.text(), interest / total, Double::sum)))));
  }

  boolean isKnown() {
    return !likings.isEmpty();
  }

  /** From 0, for nothing in common, to 1, for the brand, categories and type of all of them. */
  double of(Row row) {
    double sum = 0;
    for (int i = 0; i < likings.size(); i++) {
      Liking liking = likings.get(i);
      var shares = new java.util.DoubleSummaryStatistics();
      eachValue(
          liking.column(),
          row,
          cell -> shares.accept(liking.shares().getOrDefault(cell.text(), 0.0)));
      sum += shares.getAverage();
    }
    return sum / FIELDS.size();
  }

  private static void eachValue(Column column, Row row, Consumer<Cell> action) {
    column.find(
        row,
        0,
        cell -> {
          action.accept(cell);
          return false;
        });
  }
}
