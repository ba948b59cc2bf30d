package dev.headstart.query.lexicon;

import dev.headstart.model.product.Product;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.query.kinds.KindEvidence;
import dev.headstart.query.kinds.KindReader;
import dev.headstart.query.kinds.NameShape;
import dev.headstart.query.kinds.ProductKinds;
import dev.headstart.query.ranking.RankingConstants.Kinds;
import dev.headstart.query.ranking.RankingConstants.Spelling;
import dev.headstart.query.text.Codes;
import dev.headstart.query.text.Passage;
import dev.headstart.query.text.TextAnalysis;
import dev.headstart.query.text.TextField;
import dev.headstart.query.text.Token;
import dev.headstart.query.traits.ProductTraits;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a site's lexicon up to date, from one thread. Give it the products that shoppers may see,
 * without their private fields. It depends on the settings only through the language and the kinds.
 */
public final class LexiconBuilder {
  private final TextAnalysis analysis;
  private final Lexicon.Tables tables = new Lexicon.Tables();
  private final KindReader kindReader;
  private final SharedSentences sentences = new SharedSentences(tables.boilerplate());
  private int size;
  private @Nullable Lexicon unchanged;

  public LexiconBuilder(SiteSettings settings) {
    analysis = TextAnalysis.of(settings.language());
    kindReader = new KindReader(settings);
  }

  public void add(Product product) {
    count(product, 1);
  }

  /** Undoes {@link #add} of an equal product; prices and stock may differ. */
  public void remove(Product product) {
    count(product, -1);
  }

  /** The lexicon as it is now. Its cost follows what changed since the last call. */
  public Lexicon snapshot() {
    if (unchanged == null) {
      unchanged = new Lexicon(size, tables.frozen());
    }
    return unchanged;
  }

  private void count(Product written, int change) {
    Product product = kindReader.corrected(written);
    ProductKinds kinds = kindReader.of(written);
    unchanged = null;
    size += change;
    var weights = new HashMap<String, Integer>();
    var pairs = new HashSet<String>();
    for (Passage passage : Passage.of(product)) {
      if (passage.field() != TextField.SKU && !Codes.isDigits(passage.text())) {
        List<Token> tokens = analysis.tokens(passage.text());
        collect(passage, tokens, weights, pairs);
        if (passage.field() == TextField.DESCRIPTION) {
          sentences.count(passage.text(), tokens, kinds.main(), change);
        }
        if (passage.field() == TextField.TITLE && passage.view().isEmpty()) {
          countTitle(tokens, change);
        }
      }
    }
    kinds
        .terms()
        .forEach(
            (term, why) ->
                tables
                    .kinds()
                    .add(term, change * (why == KindEvidence.TYPE ? Kinds.TYPE_WEIGHT : 1)));
    ProductTraits.of(analysis, product).all().stream()
        .filter(trait -> trait.indexOf('=') < 0 || trait.endsWith("="))
        .forEach(trait -> tables.traits().add(trait, change));

    weights.forEach(
        (word, weight) -> {
          tables.words().add(word, change * weight);
          tables.terms().add(analysis.stem(word), change * weight);
        });
    pairs.forEach(pair -> tables.pairs().add(pair, change));
    if (product.brand() != null) {
      tables.brands().add(analysis.phrase(product.brand()), change);
    }
    Passage.typeOf(product)
        .filter(LexiconBuilder::isName)
        .ifPresent(type -> tables.types().add(type, change));
    product.variants().stream()
        .flatMap(variant -> variant.options().entrySet().stream())
        .distinct()
        .forEach(option -> countOption(option.getKey(), option.getValue(), change));
  }

  private void countTitle(List<Token> tokens, int change) {
    int[] shape = NameShape.marks(analysis.grammar(), tokens, false, Set.of());
    var own = new HashMap<String, Boolean>();
    for (int i = 0; i < shape.length; i++) {
      if (tokens.get(i).isWord()) {
        own.merge(tokens.get(i).term(), shape[i] != 0, Boolean::logicalOr);
      }
    }
    own.forEach(
        (term, isOwn) -> {
          tables.titled().add(term, change);
          if (isOwn) {
            tables.own().add(term, change);
          }
        });
  }

  private void collect(
      Passage passage, List<Token> tokens, Map<String, Integer> weights, Set<String> pairs) {
    boolean name = passage.field().isName();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.isWord()) {
        weights.merge(token.word(), name ? Spelling.NAME_WEIGHT : 1, Math::max);
      }
      boolean neighbours =
          token.gap() == Token.Gap.TIED || (name && token.gap() == Token.Gap.SPACE);
      if (neighbours
          && tokens.get(i - 1).isWord()
          && (token.isWord() || token.kind() == Token.Kind.NUMBER)) {
        pairs.add(tokens.get(i - 1).term() + Lexicon.SEPARATOR + token.term());
      }
    }
  }

  private void countOption(String name, String value, int change) {
    if (isName(name) && isName(value)) {
      analysis.terms(name).forEach(term -> tables.optionNames().add(term, change));
      for (Token token : analysis.tokens(value)) {
        for (String term :
            new HashSet<>(List.of(token.term(), token.isWord() ? token.term() : token.amount()))) {
          tables
              .optionValues()
              .add(
                  String.join(Lexicon.SEPARATOR, term, name.toLowerCase(Locale.ROOT), value),
                  change);
        }
      }
    }
  }

  private static boolean isName(String text) {
    return text.length() <= Lexicon.LONGEST_NAME && !text.contains(Lexicon.SEPARATOR);
  }
}
