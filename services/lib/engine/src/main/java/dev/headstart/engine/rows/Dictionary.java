package dev.headstart.engine.rows;

import static java.util.Objects.requireNonNull;

import dev.headstart.model.filter.Field;
import dev.headstart.model.product.Category;
import dev.headstart.model.product.Product;
import dev.headstart.model.product.Value;
import dev.headstart.model.product.Variant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Numbers a site's fields and shares their values between rows, so that an attribute costs only the
 * products that have it. Not thread-safe; searches use the {@link FieldTable} that it hands out.
 */
public final class Dictionary {
  private final Map<Field, FieldCells> fields = new HashMap<>();
  private final Numbers fieldNumbers = new Numbers();
  private final UseCounts<Category> categories = new UseCounts<>();
  private final UseCounts<String> priceLists = new UseCounts<>();
  private Grouping.Rules rules;

  /** A product's own cells, and those of each of its variants. */
  public record Entry(Cells shared, List<Cells> variants) {
    /** Of a hidden product. */
    public static final Entry NONE = new Entry(Cells.EMPTY, List.of());
  }

  private record Placed(int field, Cell cell) {}

  public Dictionary(Grouping.Rules rules) {
    this.rules = rules;
  }

  /** Groups values by these rules from now on. Returns whether they are new. */
  public boolean regroup(Grouping.Rules wanted) {
    if (wanted.equals(rules)) {
      return false;
    }
    rules = wanted;
    fields.forEach((field, cells) -> cells.regroup(wanted.grouping(field)));
    return true;
  }

  public Entry add(Product product) {
    var values = FieldValues.of(product);
    var entry =
        new Entry(
            add(values.shared(), false),
            values.variants().stream().map(variant -> add(variant, true)).toList());
    countNames(product, 1);
    return entry;
  }

  /** Undoes {@link #add} of an equal product. */
  public void remove(Product product) {
    countNames(product, -1);
    var values = FieldValues.of(product);
    remove(values.shared(), false);
    values.variants().forEach(variant -> remove(variant, true));
  }

  /** Counts the price lists of a row that starts (1) or stops (-1) being shown. */
  public void countPriceLists(Row row, int change) {
    for (int variant = 0; variant < row.variants(); variant++) {
      row.offer(variant).priceLists().keySet().forEach(list -> priceLists.change(list, change));
    }
  }

  public Set<String> priceLists() {
    return Set.copyOf(priceLists.members());
  }

  public FieldTable table() {
    var stored = HashMap.<Field, FieldTable.Stored>newHashMap(fields.size());
    fields.forEach(
        (field, cells) ->
            stored.put(
                field,
                new FieldTable.Stored(
                    cells.number(),
                    cells.perVariant(),
                    cells.products(),
                    cells.describe(field),
                    cells.groups())));
    return new FieldTable(stored, new CategoryTree(categories.members()));
  }

  private Cells add(Map<Field, Value> values, boolean inVariant) {
    var placed = new ArrayList<Placed>(values.size());
    values.forEach(
        (field, value) -> {
          List<Value> elements = present(value);
          if (!elements.isEmpty()) {
            FieldCells cells =
                fields.computeIfAbsent(
                    field, _ -> new FieldCells(fieldNumbers.take(), rules.grouping(field)));
            cells.countShape(value, inVariant, 1);
            elements.forEach(
                element -> placed.add(new Placed(cells.number(), cells.acquire(element))));
          }
        });
    placed.sort(Comparator.comparingInt(Placed::field));
    return new Cells(
        placed.stream().mapToInt(Placed::field).toArray(),
        placed.stream().map(Placed::cell).toArray(Cell[]::new));
  }

  private void remove(Map<Field, Value> values, boolean inVariant) {
    values.forEach(
        (field, value) -> {
          List<Value> elements = present(value);
          if (!elements.isEmpty()) {
            FieldCells cells = requireNonNull(fields.get(field));
            cells.countShape(value, inVariant, -1);
            elements.forEach(cells::release);
            if (cells.isEmpty()) {
              fields.remove(field);
              fieldNumbers.giveBack(cells.number());
            }
          }
        });
  }

  private void countNames(Product product, int change) {
    product.categories().forEach(category -> categories.change(category, change));
    product.views().keySet().forEach(view -> priceLists.change(view, change));
    for (Variant variant : product.variants()) {
      variant
          .options()
          .forEach(
              (name, value) -> {
                if (isPresent(value)) {
                  requireNonNull(fields.get(new Field.Option(name))).labels().change(name, change);
                }
              });
    }
  }

  private static List<Value> present(Value value) {
    if (value instanceof Value.Many) {
      return value.elements().stream().filter(element -> isPresent(element.text())).toList();
    }
    return isPresent(value.text()) ? List.of(value) : List.of();
  }

  /** Exports write a missing value as nothing or as the word null. */
  private static boolean isPresent(String text) {
    return !text.isBlank() && !text.equals("null");
  }
}
