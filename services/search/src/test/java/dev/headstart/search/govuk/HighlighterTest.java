package dev.headstart.search.govuk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.query.text.TextAnalysis;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HighlighterTest {
  private final Highlighter highlighter =
      new Highlighter(TextAnalysis.of("en"), Stream.of("permit"));

  @Test
  void escapesWhatItDoesNotMark() {
    assertThat(highlighter.whole("<script>Permit</script> & \"fee\""))
        .isEqualTo("&lt;script&gt;<mark>Permit</mark>&lt;/script&gt; &amp; &quot;fee&quot;");
  }

  @Test
  void cutsADescriptionAroundItsMatch() {
    String filler = "lorem ipsum ".repeat(50);
    assertThat(highlighter.excerpt("<p>" + filler + "permit " + filler + "</p>"))
        .matches("…(lorem|ipsum).* <mark>permit</mark> .*(lorem|ipsum)…")
        .hasSizeBetween(280, 300);
    assertThat(highlighter.excerpt(filler))
        .matches("lorem.*(lorem|ipsum)…")
        .hasSizeBetween(215, 226);
    assertThat(highlighter.excerpt("Get a permit")).isEqualTo("Get a <mark>permit</mark>");
  }

  @Test
  void marksTheWordsThatSpellingChanged() {
    assertThat(Highlighter.changes("Parking permmit", "parking permit"))
        .isEqualTo("parking <mark>permit</mark>");
  }
}
