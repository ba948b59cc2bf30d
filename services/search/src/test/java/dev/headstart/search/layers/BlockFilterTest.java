package dev.headstart.search.layers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.headstart.model.filter.Field.Core;
import dev.headstart.model.filter.Filter;
import dev.headstart.model.site.FieldType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlockFilterTest {
  @ParameterizedTest
  @CsvSource({"NUMBER, 42", "DATE, 2024-05-01", "BOOLEAN, TRUE", "TEXT, large;2024-05-01"})
  void onlyValuesThatTheFieldCanHoldAreKept(FieldType type, String kept) {
    String[] suitable = kept.split(";", -1);
    Filter saved = nested("large", suitable[suitable.length - 1]);

    assertEquals(nested(suitable), BlockFilter.fit(saved, _ -> type));
  }

  private static Filter nested(String... values) {
    return Filter.all(
        new Filter.Exists(Core.ID), Filter.any(new Filter.Not(Filter.is(Core.HANDLE, values))));
  }
}
