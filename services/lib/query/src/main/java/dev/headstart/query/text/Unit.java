package dev.headstart.query.text;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A unit of measure.
 *
 * @param base the unit that it is indexed in, so that 1.5 l finds 1500 ml
 * @param factor how many of the base unit it holds
 */
record Unit(String name, String base, BigDecimal factor) {
  private static final Map<String, Unit> BY_SPELLING = load();

  static @Nullable Unit spelled(String spelling) {
    return BY_SPELLING.get(spelling);
  }

  /** The term for so many of this unit. */
  String term(String amount) {
    if (factor.compareTo(BigDecimal.ONE) == 0) {
      return amount + base;
    }
    return new BigDecimal(amount).multiply(factor).stripTrailingZeros().toPlainString() + base;
  }

  private static Map<String, Unit> load() {
    var units = new HashMap<String, Unit>();
    for (String line : WordFiles.lines("units.txt")) {
      List<String> columns = List.of(line.split(" *\\| *", -1));
      List<String> spellings = WordFiles.words(columns.get(2));
      var unit = new Unit(spellings.getFirst(), columns.get(1), new BigDecimal(columns.get(0)));
      spellings.forEach(spelling -> units.put(spelling, unit));
    }
    return units;
  }
}
