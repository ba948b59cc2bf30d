package dev.headstart.engine.suggest;

import dev.headstart.model.product.Product;
import dev.headstart.query.lexicon.Lexicon;
import dev.headstart.query.ranking.RankingConstants.Spelling;
import dev.headstart.query.text.Passage;
import dev.headstart.query.text.TextAnalysis;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Some of the products that a half-typed query could find now, and their phrases. They are searched
 * for on first use. Not thread-safe.
 */
final class ProductSample {
  private static final int FOR_HEAD = 100;
  private static final int FOR_WORDS = 150;
  private static final int WORDS_TRIED = 5;
  private static final int WORDS_WEIGHED = 100;

  private final Suggester suggester;
  private final TextAnalysis analysis;
  private final Lexicon lexicon;
  private final Typed typed;
  private @Nullable List<Product> products;

  ProductSample(Suggester suggester, Typed typed) {
    this.suggester = suggester;
    this.analysis = suggester.site().analysis();
    this.lexicon = suggester.site().lexicon();
    this.typed = typed;
  }

  PhraseIndex phrases() {
    return PhraseIndex.ofPhrases(PhraseMiner.phrasesOf(products(), analysis, lexicon));
  }

  PhraseIndex endings() {
    return PhraseIndex.ofPhrases(PhraseMiner.endingsOf(products(), analysis, lexicon));
  }

  PhraseIndex words() {
    return PhraseIndex.ofPhrases(PhraseMiner.wordsOf(products(), analysis, lexicon));
  }

  private List<Product> products() {
    if (products == null) {
      products = search();
    }
    return products;
  }

  private List<Product> search() {
    TrialSearches searches = suggester.searches();
    var found = new LinkedHashMap<String, Product>();
    List<String> words = likelyWords();
    for (String head : new SynonymPhrases(suggester.site()).wordings(typed.head())) {
      if (!head.isEmpty()) {
        searches.bestWithAllWords(head, FOR_HEAD).forEach(hit -> found.put(hit.id(), hit));
      }
      for (String word : words) {
        searches
            .bestWithAllWords((head + " " + word).strip(), FOR_WORDS / words.size())
            .forEach(hit -> found.put(hit.id(), hit));
      }
    }
    // The lexicon has no typos and no model numbers.
    if (words.isEmpty()) {
      searches.best(typed.text(), FOR_HEAD).forEach(hit -> found.put(hit.id(), hit));
    }
    if (words.isEmpty() && suggester.behind()) {
      searches.titled(typed.last().text(), FOR_HEAD).forEach(hit -> found.put(hit.id(), hit));
    }
    List<String> boilerplate =
        analysis.terms(typed.head()).stream().filter(lexicon::isBoilerplate).toList();
    return found.values().stream()
        .filter(product -> boilerplate.isEmpty() || namesOf(product).containsAll(boilerplate))
        .toList();
  }

  /** Its terms outside the description, where a sentence about the shop cannot have put them. */
  private List<String> namesOf(Product product) {
    return Passage.of(product).stream()
        .filter(passage -> passage.field().isName())
        .flatMap(passage -> analysis.terms(passage.text()).stream())
        .toList();
  }

  /** What the last piece may become. Words that are new to an index that is behind go first. */
  private List<String> likelyWords() {
    List<String> begun = typed.last().words();
    if (begun.size() != 1) {
      return List.of();
    }
    String prefix = begun.getFirst();
    PrefixDictionary indexed = suggester.catalogue().vocabulary();
    return Stream.concat(
            Stream.of(prefix), lexicon.words().completions(prefix, WORDS_WEIGHED).stream())
        .filter(word -> lexicon.words().count(word) >= Spelling.NAME_WEIGHT)
        .sorted(
            Comparator.comparing((String word) -> !suggester.behind() || indexed.has(word))
                .thenComparing(word -> !lexicon.namesKind(analysis.stem(word))))
        .limit(WORDS_TRIED)
        .toList();
  }
}
