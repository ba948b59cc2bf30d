package dev.headstart.engine.rows;

import static java.util.Objects.requireNonNull;

import dev.headstart.model.filter.Field;
import dev.headstart.model.filter.FieldNames;
import dev.headstart.model.product.Value;
import dev.headstart.model.search.Schema;
import dev.headstart.model.site.FieldType;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The distinct values of one field, each kept while a row holds it. Not thread-safe. */
final class FieldCells {
  private static final FieldType[] TYPES = FieldType.values();

  private final int number;
  private final Map<Value, Cell> cells = new HashMap<>();
  private final Numbers ordinals = new Numbers();
  private final int[] usesByType = new int[TYPES.length];
  private final UseCounts<String> labels = new UseCounts<>();
  private Spellings spellings;
  private int lists;
  private int inVariants;
  private int inProducts;

  FieldCells(int number, Grouping grouping) {
    this.number = number;
    spellings = new Spellings(grouping);
  }

  void regroup(Grouping grouping) {
    spellings = new Spellings(grouping);
    cells.values().stream()
        .filter(cell -> cell.value() instanceof Value.Text)
        .forEach(spellings::add);
  }

  FieldTable.Groups groups() {
    return new FieldTable.Groups(spellings.grouping(), spellings.commonest());
  }

  int number() {
    return number;
  }

  UseCounts<String> labels() {
    return labels;
  }

  /** Counts a product or variant that starts (1) or stops (-1) having {@code value} here. */
  void countShape(Value value, boolean inVariant, int change) {
    lists += value instanceof Value.Many ? change : 0;
    inVariants += inVariant ? change : 0;
    inProducts += inVariant ? 0 : change;
  }

  Cell acquire(Value value) {
    Cell cell = hold(value);
    usesByType[cell.type().ordinal()]++;
    return cell;
  }

  void release(Value value) {
    usesByType[letGo(value).type().ordinal()]--;
  }

  boolean isEmpty() {
    return cells.isEmpty();
  }

  int products() {
    return inProducts;
  }

  boolean perVariant() {
    return inVariants > 0;
  }

  Schema.FieldInfo describe(Field field) {
    List<FieldType> types =
        Arrays.stream(TYPES).filter(type -> usesByType[type.ordinal()] > 0).toList();
    String label =
        labels.members().stream()
            .max(Comparator.comparingInt(labels::uses).thenComparing(Comparator.naturalOrder()))
            .orElseGet(() -> FieldNames.of(field));
    return new Schema.FieldInfo(
        field, types.size() == 1 ? types.getFirst() : FieldType.TEXT, lists > 0, label);
  }

  /** The number 5 and the text "5" are one value to a shopper, so they share the text's ordinal. */
  private Cell hold(Value value) {
    Cell cell = cells.get(value);
    if (cell == null) {
      cell =
          new Cell(
              value,
              value instanceof Value.Text
                  ? ordinals.take()
                  : hold(new Value.Text(value.text())).ordinal());
      cells.put(value, cell);
      if (value instanceof Value.Text) {
        spellings.add(cell);
      }
    }
    cell.uses++;
    return cell;
  }

  private Cell letGo(Value value) {
    Cell cell = requireNonNull(cells.get(value));
    if (--cell.uses == 0) {
      cells.remove(value);
      if (value instanceof Value.Text) {
        ordinals.giveBack(cell.ordinal());
        spellings.remove(cell);
      } else {
        letGo(new Value.Text(value.text()));
      }
    }
    return cell;
  }
}
