package dev.headstart.query.recognisers;

import dev.headstart.query.lexicon.Lexicon;
import dev.headstart.query.text.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Lets a small number be found in figures, in words and in Roman numerals. */
final class NumeralRecogniser implements Recogniser {
  private static final List<String> ROMAN =
      List.of("ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi".split(" "));
  private static final List<String> FIGURES =
      IntStream.range(0, ROMAN.size()).mapToObj(place -> String.valueOf(place + 2)).toList();

  @Override
  public void read(PlanDraft draft) {
    // The word for one is an article or a pronoun too often.
    List<String> words = draft.site().grammar().numerals().stream().skip(1).toList();
    Lexicon lexicon = draft.site().lexicon();
    List<Token> tokens = draft.tokens();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      int place =
          Math.max(
              Math.max(ROMAN.indexOf(token.word()), words.indexOf(token.word())),
              FIGURES.indexOf(token.word()));
      if (place < 0 || token.times() || (token.isWord() && token.word().length() == 1)) {
        continue;
      }
      var terms = new ArrayList<>(List.of(FIGURES.get(place)));
      if (place < words.size()) {
        terms.add(draft.site().analysis().stem(words.get(place)));
      }
      // A lone V or X is a numeral only where titles have it after the same word.
      String roman = ROMAN.get(place);
      if (roman.length() > 1 || (i > 0 && lexicon.pairCount(tokens.get(i - 1).term(), roman) > 0)) {
        terms.add(draft.site().analysis().stem(roman));
      }
      terms.remove(token.term());
      draft.spell(token, terms);
    }
  }
}
