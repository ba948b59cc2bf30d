package dev.headstart.query.recognisers;

import dev.headstart.query.text.Token;
import java.util.List;

/** Keeps later recognisers off a brand of several words, such as No Fuss or Black Diamond. */
final class BrandRecogniser implements Recogniser {
  @Override
  public void read(PlanDraft draft) {
    List<Token> tokens = draft.tokens();
    for (int start = 0; start < tokens.size(); start++) {
      int end = draft.site().lexicon().brandEnd(tokens, start);
      if (end > start + 1) {
        draft.brand(tokens.subList(start, end));
      }
    }
  }
}
