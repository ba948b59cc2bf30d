package dev.headstart.engine.suggest;

import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.rows.Row;
import dev.headstart.model.product.Product;
import dev.headstart.query.lexicon.Lexicon;
import dev.headstart.query.ranking.RankingConstants.Kinds;
import dev.headstart.query.text.TextAnalysis;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Collects and ranks the phrases that shoppers might type for some products: their types,
 * categories, brands and names, and the phrases that several titles share.
 */
public final class PhraseMiner {
  // What one product adds to a phrase. The merchant's own names for things make the best queries.
  private static final int TYPE_WEIGHT = 12;
  private static final int BRAND_WEIGHT = 8;
  private static final int RUN_WEIGHT = 4;
  private static final int TERM_WEIGHT = 2;
  private static final int NAME_WEIGHT = 1;

  // Memory stays bounded: larger catalogues are sampled, by id so that replicas agree.
  private static final int MOST_NAMES = 250_000;
  private static final int MOST_TITLES_FOR_RUNS = 30_000;

  private static final int LONGEST_PHRASE = 70;

  private final TextAnalysis analysis;
  private final Lexicon lexicon;
  private final Map<String, Integer> weights = new HashMap<>();
  private final Map<Branded, Integer> brandedTypes = new HashMap<>();
  private final Map<Branded, Integer> brandedNouns = new HashMap<>();
  private final Map<String, Integer> runs = new HashMap<>();
  private final Map<String, Integer> terms = new HashMap<>();

  private record Branded(String brand, String kind) {}

  private PhraseMiner(TextAnalysis analysis, Lexicon lexicon) {
    this.analysis = analysis;
    this.lexicon = lexicon;
  }

  /** In lower case, the phrase with the most products first. */
  public static List<String> mine(Corpus corpus) {
    var miner =
        new PhraseMiner(TextAnalysis.of(corpus.site().settings().language()), corpus.lexicon());
    for (int slot = 0; slot < corpus.slots(); slot++) {
      Row row = corpus.row(slot);
      if (row != null && !row.document()) {
        // Ids that count upwards have hash codes that do too, so the bits are spread first.
        int lot = Integer.remainderUnsigned(row.id().hashCode() * 0x9E3779B1, corpus.shown());
        miner.add(ProductNames.of(corpus, row), lot < MOST_NAMES, lot < MOST_TITLES_FOR_RUNS);
      }
    }
    return miner.ranked(Math.max(1, corpus.shown() / MOST_TITLES_FOR_RUNS));
  }

  /** The same for a few products. */
  static List<String> phrasesOf(List<Product> products, TextAnalysis analysis, Lexicon lexicon) {
    var miner = new PhraseMiner(analysis, lexicon);
    products.forEach(product -> miner.add(ProductNames.of(product), true, true));
    return miner.ranked(1);
  }

  /** What these products are, which is how a query for them can end. */
  static List<String> endingsOf(List<Product> products, TextAnalysis analysis, Lexicon lexicon) {
    var miner = new PhraseMiner(analysis, lexicon);
    for (Product product : products) {
      ProductNames names = ProductNames.of(product);
      var title = new TitlePhrases(names, analysis, lexicon);
      miner.add(names.type(), TYPE_WEIGHT);
      // Beside a type, a title's rare noun is more likely the name of a model.
      title
          .noun()
          .filter(
              noun ->
                  names.type().isEmpty()
                      || lexicon.kindCount(analysis.terms(noun).getLast()) >= Kinds.ESTABLISHED)
          .ifPresent(noun -> miner.add(noun, TYPE_WEIGHT));
      miner.count(title.runs(), miner.runs);
    }
    return miner.ranked(1);
  }

  /** The single words of these products' names, the commonest first. */
  static List<String> wordsOf(List<Product> products, TextAnalysis analysis, Lexicon lexicon) {
    var miner = new PhraseMiner(analysis, lexicon);
    for (Product product : products) {
      ProductNames names = ProductNames.of(product);
      Stream.of(
              new TitlePhrases(names, analysis, lexicon).words(),
              List.of(names.brand()),
              names.categories())
          .flatMap(List::stream)
          .distinct()
          .forEach(word -> miner.add(word, NAME_WEIGHT));
    }
    return miner.ranked(1);
  }

  private void add(ProductNames names, boolean withName, boolean withRuns) {
    Stream.concat(Stream.of(names.type()), names.categories().stream())
        .distinct()
        .forEach(kind -> add(kind, TYPE_WEIGHT));
    add(names.brand(), BRAND_WEIGHT);
    brandedTypes.merge(new Branded(names.brand(), names.type()), 1, Integer::sum);
    if (!withName) {
      return;
    }
    var title = new TitlePhrases(names, analysis, lexicon);
    title.name().ifPresent(name -> add(name, NAME_WEIGHT));
    if (withRuns) {
      Optional<String> noun = title.noun().map(this::lowerCase);
      count(Stream.concat(noun.stream(), title.runs().stream()).toList(), runs);
      count(title.terms(), terms);
      noun.ifPresent(kind -> brandedNouns.merge(new Branded(names.brand(), kind), 1, Integer::sum));
    }
  }

  private void count(List<String> phrases, Map<String, Integer> titles) {
    phrases.stream()
        .map(this::lowerCase)
        .distinct()
        .forEach(phrase -> titles.merge(phrase, 1, Integer::sum));
  }

  private void add(String phrase, int weight) {
    if (phrase.length() <= LONGEST_PHRASE && phrase.chars().anyMatch(Character::isLetter)) {
      weights.merge(lowerCase(phrase), weight, Integer::sum);
    }
  }

  private void add(Branded branded, int weight) {
    List<String> brand = analysis.terms(branded.brand());
    if (!brand.isEmpty()
        && branded.kind().chars().anyMatch(Character::isLetter)
        && Collections.disjoint(brand, analysis.terms(branded.kind()))) {
      add(
          analysis.grammar().nounComesFirst()
              ? branded.kind() + " " + branded.brand()
              : branded.brand() + " " + branded.kind(),
          weight);
    }
  }

  /** {@code scale} is how many products each title of the sample stands for. */
  private List<String> ranked(int scale) {
    Stream.of(runs, terms, brandedNouns)
        .forEach(titles -> titles.values().removeIf(count -> count < 2));
    runs.forEach((run, titles) -> add(run, scale * titles * RUN_WEIGHT));
    terms.forEach((term, titles) -> add(term, scale * titles * TERM_WEIGHT));
    brandedNouns.forEach((branded, titles) -> add(branded, scale * titles * RUN_WEIGHT));
    brandedTypes.forEach((branded, products) -> add(branded, products * RUN_WEIGHT));
    return weights.entrySet().stream()
        .sorted(
            Map.Entry.<String, Integer>comparingByValue()
                .reversed()
                .thenComparingInt(phrase -> phrase.getKey().length())
                .thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private String lowerCase(String phrase) {
    return Suggestion.spelling(phrase, analysis.language(), lexicon);
  }
}
