package dev.headstart.engine.postings;

import dev.headstart.engine.rows.Corpus;
import dev.headstart.query.lexicon.Lexicon;
import dev.headstart.query.ranking.RankingConstants.Kinds;
import dev.headstart.query.text.Grammar;
import dev.headstart.query.text.TextAnalysis;
import org.apache.lucene.util.FixedBitSet;

/**
 * What the noun of each row's type, else of its title, says of it. Made once for each content of a
 * site.
 *
 * @param unknown the rows whose noun is no kind that the catalogue knows: it names few products, as
 *     that of a model does, or is mostly no kind in other titles, as USB is not
 * @param accessories the rows whose noun names an accessory
 */
public record TitleNouns(FixedBitSet unknown, FixedBitSet accessories) {
  public static TitleNouns of(Corpus corpus) {
    return corpus.derived(TitleNouns.class, TitleNouns::find);
  }

  private static TitleNouns find(Corpus corpus) {
    String[] kinds = RowFacts.of(corpus).kinds;
    Lexicon lexicon = corpus.lexicon();
    Grammar grammar = TextAnalysis.of(corpus.site().settings().language()).grammar();
    var nouns = new TitleNouns(new FixedBitSet(corpus.slots()), new FixedBitSet(corpus.slots()));
    for (int slot = 0; slot < kinds.length; slot++) {
      String kind = kinds[slot];
      if (kind == null) {
        continue;
      }
      if (grammar.isAccessory(kind)) {
        nouns.accessories.set(slot);
      } else if (lexicon.kindCount(kind)
          < Math.max(Kinds.ESTABLISHED, Kinds.ESTABLISHED_SHARE * lexicon.ownCount(kind))) {
        nouns.unknown.set(slot);
      }
    }
    return nouns;
  }
}
