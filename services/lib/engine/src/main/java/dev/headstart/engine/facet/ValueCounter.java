package dev.headstart.engine.facet;

import dev.headstart.engine.Budget;
import dev.headstart.engine.rows.Cell;
import dev.headstart.engine.rows.FieldTable;
import dev.headstart.engine.rows.Grouping;
import dev.headstart.model.product.Value;
import dev.headstart.model.search.Facet;
import dev.headstart.model.search.FacetRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Counts the products of each value of one facet, or of each group of values that count as one. */
final class ValueCounter {
  private static final Comparator<Tally> MOST_FIRST =
      Comparator.<Tally>comparingInt(tally -> -tally.products)
          .thenComparing(tally -> tally.cell.text());

  /** Where the site has no commonest spelling, every replica shows the first in this order. */
  private static final Comparator<Cell> SHOWN_FIRST =
      Comparator.comparing(Cell::text)
          .thenComparing(cell -> !cell.isObject())
          .thenComparing(cell -> cell.isObject() ? cell.value().toJson().toString() : "");

  /** A tally, its places in the tables below, and the count that is made of it. */
  private static final int TALLY_BYTES = 96;

  private final FacetRequest request;
  private final Budget budget;
  private final Grouping grouping;
  private final Map<String, Cell> commonest;

  /** The values to keep, by key. */
  private final Map<String, String> kept = new LinkedHashMap<>();

  private final List<Tally> tallies = new ArrayList<>();
  private final Map<String, Tally> byKey = new HashMap<>();
  private @Nullable Tally[] byOrdinal = new Tally[0];
  private Tally[] @Nullable [] severalByOrdinal = new Tally[0][];

  private static final class Tally extends ProductCount {
    private final boolean settled;
    Cell cell;

    /** A {@code settled} tally is shown as {@code cell}, whichever cells it counts. */
    Tally(Cell cell, boolean settled) {
      this.cell = cell;
      this.settled = settled;
    }

    @SuppressWarnings("ReferenceEquality")
    void offer(Cell other) {
      if (!settled && other != cell && SHOWN_FIRST.compare(other, cell) < 0) {
        cell = other;
      }
    }
  }

  ValueCounter(FacetRequest request, FieldTable.Groups groups, Budget budget) {
    this.request = request;
    this.budget = budget;
    grouping = request.ignoreCase() ? groups.grouping().ignoringCase() : groups.grouping();
    commonest = groups.commonest();
    request.keep().forEach(value -> kept.putIfAbsent(grouping.key(value), value));
  }

  /** Products are numbered by the caller, and come one after another. */
  void add(int product, Cell cell) {
    if (!grouping.hasFamilies()) {
      tally(cell).add(product);
      return;
    }
    for (Tally tally : tallies(cell)) {
      tally.add(product);
    }
  }

  /** Counts so many products that have only this value, and are counted in no other call. */
  void addOthers(int products, Cell cell) {
    if (!grouping.hasFamilies()) {
      tally(cell).products += products;
      return;
    }
    for (Tally tally : tallies(cell)) {
      tally.products += products;
    }
  }

  int distinct() {
    return tallies.size();
  }

  /** Of the values that the request's search finds, the most frequent and the kept ones. */
  List<Facet.Count> values() {
    tallies.sort(MOST_FIRST);
    Predicate<String> found = new ValueSearch(request.search());
    var unseen = new LinkedHashMap<>(kept);
    var values = new ArrayList<Facet.Count>();
    for (Tally tally : tallies) {
      boolean hasRoom = values.size() < request.limit();
      if (!hasRoom && unseen.isEmpty()) {
        break;
      }
      Cell cell = tally.cell;
      boolean isKept = !unseen.isEmpty() && unseen.remove(grouping.key(cell)) != null;
      if ((isKept || hasRoom) && found.test(cell.text())) {
        values.add(new Facet.Count(cell.text(), cell.value(), tally.products, isKept));
      }
    }
    unseen.values().stream()
        .filter(found)
        .sorted()
        .forEach(value -> values.add(new Facet.Count(value, new Value.Text(value), 0, true)));
    return values;
  }

  private Tally tally(Cell cell) {
    int ordinal = cell.ordinal();
    if (ordinal == Cell.NO_ORDINAL) {
      return ownTally(cell);
    }
    if (ordinal >= byOrdinal.length) {
      byOrdinal = Arrays.copyOf(byOrdinal, Math.max(2 * ordinal, 16));
    }
    Tally tally = byOrdinal[ordinal];
    if (tally == null) {
      tally = grouping.isExact() ? start(cell, false) : ownTally(cell);
      byOrdinal[ordinal] = tally;
    } else if (cell.isObject()) {
      tally.offer(cell);
    }
    return tally;
  }

  /** A shade counts for its families, and for itself only while the request keeps it. */
  private Tally[] tallies(Cell cell) {
    int ordinal = cell.ordinal();
    if (ordinal >= severalByOrdinal.length) {
      severalByOrdinal = Arrays.copyOf(severalByOrdinal, Math.max(2 * ordinal, 16));
    }
    Tally[] known = severalByOrdinal[ordinal];
    if (known == null) {
      List<String> families = grouping.families(cell.text());
      var all = new ArrayList<Tally>();
      families.forEach(family -> all.add(familyTally(family)));
      String key = grouping.key(cell);
      if (families.isEmpty() || (kept.containsKey(key) && !families.contains(key))) {
        all.add(ownTally(cell));
      }
      known = all.toArray(Tally[]::new);
      severalByOrdinal[ordinal] = known;
    }
    return known;
  }

  private Tally ownTally(Cell cell) {
    Tally tally =
        byKey.computeIfAbsent(
            grouping.key(cell),
            key -> start(commonest.getOrDefault(key, cell), commonest.containsKey(key)));
    tally.offer(cell);
    return tally;
  }

  private Tally familyTally(String family) {
    return byKey.computeIfAbsent(
        family, _ -> start(commonest.getOrDefault(family, capitalised(family)), true));
  }

  private Tally start(Cell cell, boolean settled) {
    budget.hold(TALLY_BYTES);
    var tally = new Tally(cell, settled);
    tallies.add(tally);
    return tally;
  }

  private static Cell capitalised(String name) {
    String text = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    return new Cell(new Value.Text(text), Cell.NO_ORDINAL);
  }
}
