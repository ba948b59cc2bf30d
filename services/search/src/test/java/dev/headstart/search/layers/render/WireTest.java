package dev.headstart.search.layers.render;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WireTest {
  @ParameterizedTest
  @CsvSource({
    "9100, true",
    "0, true",
    "9007199254740991, true",
    "9007199254740992, false",
    "007, false",
    "-1, false",
    "1e3, false",
    "٣, false",
    "99999999999999999999, false"
  })
  void anIdIsANumberOnlyIfJavaScriptKeepsItsDigits(String id, boolean number) {
    assertThat(Wire.id(id)).isInstanceOf(number ? Long.class : String.class).hasToString(id);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0.00",
    "64, 64.00",
    "89.9, 89.90",
    "1.05, 1.05",
    "0.125, 0.125",
    "19.99, 19.99",
    "1e20, 100000000000000000000.00"
  })
  void aPriceHasTwoDecimalsOrAllOfItsOwn(double amount, String text) {
    assertThat(Wire.price(amount)).isEqualTo(text);
  }
}
