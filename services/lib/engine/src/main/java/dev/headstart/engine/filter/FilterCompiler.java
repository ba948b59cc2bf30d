package dev.headstart.engine.filter;

import dev.headstart.engine.rows.Cell;
import dev.headstart.engine.rows.Grouping;
import dev.headstart.engine.rows.Row;
import dev.headstart.engine.rows.VariantTest;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.Scalars;
import dev.headstart.model.filter.Field;
import dev.headstart.model.filter.FieldNames;
import dev.headstart.model.filter.Filter;
import dev.headstart.model.product.Category;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns a filter into a test of one variant of a row. */
public final class FilterCompiler {
  // A search looks at its deadline once for a block of rows, which is too seldom past these.
  private static final int MANY_CONDITIONS = 32;
  private static final int LONG_TEXT = 256;

  private final Columns columns;
  private final boolean strict;
  private final boolean grouped;
  private int conditions;

  private FilterCompiler(Columns columns, boolean strict, boolean grouped) {
    this.columns = columns;
    this.strict = strict;
    this.grouped = grouped;
  }

  /**
   * For a caller's filters: a value that does not suit its field is an {@link
   * InvalidInputException}.
   */
  public static FilterCompiler strict(Columns columns) {
    return new FilterCompiler(columns, true, true);
  }

  /** For saved filters, which must not fail a search when a feed changes a field's type. */
  public static FilterCompiler lenient(Columns columns) {
    return new FilterCompiler(columns, false, true);
  }

  /**
   * As {@link #lenient}, but values are not grouped as the site's facets group them. A choice of
   * the variant in Blue must not fall on the one in Navy.
   */
  public static FilterCompiler literal(Columns columns) {
    return new FilterCompiler(columns, false, false);
  }

  public VariantTest compile(Filter filter) {
    int before = conditions;
    VariantTest test = translate(filter);
    if (conditions - before < MANY_CONDITIONS) {
      return test;
    }
    return (row, variant) -> {
      columns.budget().check();
      return test.passes(row, variant);
    };
  }

  private VariantTest translate(Filter filter) {
    conditions++;
    return switch (filter) {
      case Filter.All(var parts) -> all(parts.stream().map(this::translate).toList());
      case Filter.Any(var parts) -> any(parts.stream().map(this::translate).toList());
      case Filter.Not(var part) -> not(translate(part));
      case Filter.Exists(var field) -> anyCell(columns.of(field), _ -> true);
      case Filter.Range(var field, var min, var max) ->
          byMagnitude(field, number -> number >= min && number <= max);
      case Filter.Text(var field, var test, var value) ->
          anyCell(columns.of(field), timed(TextTests.of(test, value)));
      case Filter.Equals equals -> equalTo(equals);
    };
  }

  public static VariantTest all(List<VariantTest> parts) {
    VariantTest[] tests =
        parts.stream().filter(part -> !part.equals(VariantTest.ALWAYS)).toArray(VariantTest[]::new);
    if (tests.length < 2) {
      return tests.length == 0 ? VariantTest.ALWAYS : tests[0];
    }
    return (row, variant) -> !anyGives(false, tests, row, variant);
  }

  public static VariantTest any(List<VariantTest> parts) {
    VariantTest[] tests = parts.toArray(VariantTest[]::new);
    return (row, variant) -> anyGives(true, tests, row, variant);
  }

  private static boolean anyGives(boolean answer, VariantTest[] tests, Row row, int variant) {
    for (VariantTest test : tests) {
      if (test.passes(row, variant) == answer) {
        return true;
      }
    }
    return false;
  }

  private static VariantTest not(VariantTest test) {
    return (row, variant) -> !test.passes(row, variant);
  }

  private static VariantTest anyCell(Column column, Predicate<Cell> test) {
    return (row, variant) -> column.find(row, variant, test) != null;
  }

  private Predicate<Cell> timed(Predicate<Cell> test) {
    return cell -> {
      if (cell.text().length() > LONG_TEXT) {
        columns.budget().check();
      }
      return test.test(cell);
    };
  }

  private VariantTest byMagnitude(Field field, DoublePredicate test) {
    Column column = columns.of(field);
    if (column instanceof Column.Numeric numeric) {
      return (row, variant) -> test.test(numeric.number(row, variant));
    }
    return anyCell(column, cell -> test.test(cell.magnitude()));
  }

  private VariantTest equalTo(Filter.Equals equals) {
    Field field = equals.field();
    return switch (columns.schema().type(field)) {
      case NUMBER -> equalMagnitude(equals, Scalars::number, "a number");
      case DATE -> equalMagnitude(equals, Scalars::magnitude, "a date");
      case BOOLEAN ->
          equalText(field, equals.values().stream().map(value -> flag(field, value)), true);
      case TEXT, OBJECT ->
          equalText(
              field,
              equals.values().stream()
                  .map(
                      value ->
                          field == Field.Core.CATEGORY_ID
                              ? columns.schema().category(value).map(Category::id).orElse(value)
                              : value),
              equals.ignoreCase());
    };
  }

  private VariantTest equalText(Field field, Stream<String> values, boolean ignoreCase) {
    Grouping usual = grouped ? columns.schema().groups(field).grouping() : Grouping.EXACT;
    Grouping grouping = ignoreCase ? usual.ignoringCase() : usual;
    Set<String> wanted = values.map(grouping::key).collect(Collectors.toSet());
    Predicate<Cell> named = cell -> wanted.contains(grouping.key(cell));
    return anyCell(
        columns.of(field),
        grouping.hasFamilies()
            ? oncePerText(
                named.or(
                    cell -> grouping.families(cell.text()).stream().anyMatch(wanted::contains)))
            : named);
  }

  /** For the cells of one stored field, on one thread. */
  private static Predicate<Cell> oncePerText(Predicate<Cell> test) {
    var tested = new BitSet();
    var passed = new BitSet();
    return cell -> {
      if (!tested.get(cell.ordinal())) {
        tested.set(cell.ordinal());
        passed.set(cell.ordinal(), test.test(cell));
      }
      return passed.get(cell.ordinal());
    };
  }

  private VariantTest equalMagnitude(
      Filter.Equals equals, ToDoubleFunction<String> read, String kind) {
    // Adding 0 turns -0 into 0, which a binary search would tell apart.
    double[] wanted =
        equals.values().stream()
            .mapToDouble(
                value -> {
                  double magnitude = read.applyAsDouble(value.strip());
                  expect(!Double.isNaN(magnitude), equals.field(), kind, value);
                  return magnitude + 0.0;
                })
            .filter(magnitude -> !Double.isNaN(magnitude))
            .sorted()
            .toArray();
    return byMagnitude(equals.field(), number -> Arrays.binarySearch(wanted, number + 0.0) >= 0);
  }

  private String flag(Field field, String value) {
    String flag =
        switch (Cell.fold(value.strip())) {
          case "true", "1" -> "true";
          case "false", "0" -> "false";
          default -> "";
        };
    expect(!flag.isEmpty(), field, "true or false", value);
    return flag;
  }

  private void expect(boolean suits, Field field, String kind, String value) {
    if (strict && !suits) {
      throw new InvalidInputException(
          "filter", FieldNames.of(field) + " takes " + kind + ", not " + value);
    }
  }
}
