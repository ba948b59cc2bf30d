package dev.headstart.query.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextAnalysisTest {
  private static final TextAnalysis ENGLISH = TextAnalysis.of("en");

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      CRÈME Brûlée Łąka Straße  | creme brulee laka strasse
      Baker’s Men's knives       | baker man knife
      boxes glasses batteries    | box glass battery
      hoodie hoodies lens lenses | hoody hoody lens lens
      1.50 Litres, 1,5l, 150 cl  | 1500ml 1500ml 1500ml
      1,000 W .5kW               | 1000w 500w
      55" 55” 55-inch 55in 55″   | 55inch 55inch 55inch 55inch 55inch
      3/4, 1-1/2, 1½, 24/7       | 0.75 1.5 1.5 24 7
      12 fl. oz                  | 12oz
      pack of 4, 4-pack, 4pcs    | 4pack 4pack 4pack
      2-in-1, 2 in 1             | 2in1 2in1
      size 8 in black            | size 8 in black
      2 v-necks                  | 2 v neck
      sizes 5,6,7                | size 5 6 7
      M8x40mm                    | m8 40mm
      007314 AX3000 USB3.0       | 007314 ax3000 usb3
      B+ C# R&D a+b              | b plus c sharp r and d a b
      Intel® Core™2 ＵＳＢ         | intel core 2 usb
      """)
  void normalises(String text, String terms) {
    assertThat(ENGLISH.phrase(text)).isEqualTo(terms);
  }

  @Test
  void thousandsAndDecimalsFollowTheLanguage() {
    assertThat(TextAnalysis.of("de").phrase("1.000 W, 1,500 kg")).isEqualTo("1000w 1500g");
    assertThat(ENGLISH.phrase("1.000 W, 1,500 kg")).isEqualTo("1w 1500000g");
  }

  @Test
  void offsetsPointIntoTheOriginal() {
    String text = "Cre\u0300me Œuf, 1½ l";
    assertThat(ENGLISH.tokens(text))
        .extracting(token -> text.substring(token.start(), token.end()))
        .containsExactly("Cre\u0300me", "Œuf", "1½ l");
  }

  @Test
  void markupIsNotText() {
    assertThat(
            ENGLISH.phrase(
                Markup.toText("<p>Waxed</p><p>A &amp; B</p><script>evil()</script>size < 5")))
        .isEqualTo("waxed a and b size 5");
  }
}
