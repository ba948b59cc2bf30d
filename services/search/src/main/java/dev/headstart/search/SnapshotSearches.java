package dev.headstart.search;

import com.github.benmanes.caffeine.cache.Cache;
import dev.headstart.engine.Budget;
import dev.headstart.engine.SearchContext;
import dev.headstart.engine.Searchable;
import dev.headstart.engine.suggest.TrialSearches;
import dev.headstart.model.filter.Field;
import dev.headstart.model.filter.Filter;
import dev.headstart.model.product.Product;
import dev.headstart.model.search.Hit;
import dev.headstart.model.search.SearchRequestBuilder;
import dev.headstart.model.search.SearchResult;
import dev.headstart.model.search.Subject;
import dev.headstart.model.signal.Trends;
import dev.headstart.model.signal.Visitor;
import dev.headstart.model.sort.Sort;
import dev.headstart.query.PreparedQuery;
import dev.headstart.query.QueryPreparer;
import dev.headstart.query.text.Grammar;
import dev.headstart.query.text.TextAnalysis;
import dev.headstart.query.text.Token;
import dev.headstart.query.text.WordClass;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs autocomplete's trial searches on one snapshot. They go by words alone where they can, which
 * needs no embedding.
 *
 * @param verdicts what earlier calls found on the same snapshot
 */
record SnapshotSearches(
    Searchable catalogue, QueryPreparer preparer, Budget budget, Cache<Trial, Boolean> verdicts)
    implements TrialSearches {
  record Trial(String query, Demand demand) {}

  enum Demand {
    RESULTS,
    ALL_WORDS,
    EVERY_WORD
  }

  @Override
  public boolean findsSomething(String query) {
    return verdicts.get(
        new Trial(query, Demand.RESULTS),
        _ ->
            byWords(query)
                .filter(read -> read.correctedQuery() == null)
                .filter(read -> hasResults(read) || hasResults(byMeaning(query)))
                .isPresent());
  }

  @Override
  public boolean hasAllWords(String query) {
    return verdicts.get(
        new Trial(query, Demand.ALL_WORDS),
        _ -> withAllWords(query).filter(this::matches).isPresent());
  }

  @Override
  public boolean hasEveryWord(String query) {
    Grammar grammar = analysis().grammar();
    return verdicts.get(
        new Trial(query, Demand.EVERY_WORD),
        _ ->
            quoted(
                    query,
                    word -> !word.stream().allMatch(token -> grammar.is(token, WordClass.STOP)))
                .filter(this::matches)
                .isPresent());
  }

  @Override
  public List<Product> best(String query, int limit) {
    return byWords(query).map(read -> products(search(read, limit))).orElse(List.of());
  }

  @Override
  public List<Product> bestWithAllWords(String query, int limit) {
    return withAllWords(query).map(read -> products(search(read, limit))).orElse(List.of());
  }

  @Override
  public List<Product> titled(String letters, int limit) {
    return products(
        search(
            SearchRequestBuilder.builder()
                .filter(new Filter.Text(Field.Core.TITLE, Filter.Text.Test.CONTAINS, letters))
                .limit(limit),
            null));
  }

  /** Puts in quotes each word that the query asks for, since a search never gives those up. */
  private Optional<PreparedQuery> withAllWords(String query) {
    return byWords(query).filter(read -> read.correctedQuery() == null).flatMap(this::quoted);
  }

  private Optional<PreparedQuery> quoted(PreparedQuery read) {
    TextAnalysis analysis = analysis();
    Set<String> asked =
        read.plan().words().stream()
            .flatMap(word -> analysis.terms(word.text()).stream())
            .collect(Collectors.toSet());
    return quoted(
        read.query(),
        word ->
            word.stream().allMatch(token -> asked.contains(token.term()))
                && !word.stream().allMatch(analysis.grammar()::steers));
  }

  /** Reads the query with quotes around each word that is {@code needed}. */
  private Optional<PreparedQuery> quoted(String query, Predicate<List<Token>> needed) {
    List<Token> tokens = analysis().tokens(query);
    var quoted = new StringBuilder();
    int written = 0;
    int from = 0;
    while (from < tokens.size()) {
      int to = from + 1;
      while (to < tokens.size()
          && (tokens.get(to).gap() == Token.Gap.TIED || tokens.get(to).times())) {
        to++;
      }
      List<Token> word = tokens.subList(from, to);
      if (needed.test(word) && word.getFirst().start() >= written) {
        int end = word.getLast().end();
        // An inch mark would close the quotes.
        String text = query.substring(word.getFirst().start(), end).replaceAll("[\"“”]", "''");
        quoted.append(query, written, word.getFirst().start()).append(" \"" + text + "\" ");
        written = end;
      }
      from = to;
    }
    return byWords(quoted.append(query, written, query.length()).toString());
  }

  /** Empty for a text that is too long to be a query. */
  private Optional<PreparedQuery> byWords(String query) {
    budget.check();
    return Subject.Query.fits(query)
        ? Optional.of(preparer.prepareWords(catalogue.site(), catalogue.lexicon(), query))
        : Optional.empty();
  }

  private PreparedQuery byMeaning(String query) {
    return preparer.prepare(catalogue.site(), catalogue.lexicon(), query, false);
  }

  private boolean hasResults(PreparedQuery query) {
    return search(query, 0).total() > 0;
  }

  /** Leaves out what rules pin, which need have none of the words. */
  private boolean matches(PreparedQuery query) {
    return search(request(query, 0).hideRulesOnly(true), query).total() > 0;
  }

  private TextAnalysis analysis() {
    return TextAnalysis.of(catalogue.site().settings().language());
  }

  private static List<Product> products(SearchResult result) {
    return result.hits().stream().map(Hit::product).toList();
  }

  private SearchResult search(PreparedQuery query, int limit) {
    return search(request(query, limit), query);
  }

  private static SearchRequestBuilder request(PreparedQuery query, int limit) {
    return SearchRequestBuilder.builder()
        .subject(new Subject.Query(query.query(), false))
        .limit(limit);
  }

  private SearchResult search(SearchRequestBuilder request, @Nullable PreparedQuery query) {
    return catalogue.search(
        request.sort(List.of(Sort.RELEVANCE)).build(),
        new SearchContext(query, Trends.NONE, Visitor.UNKNOWN, Instant.now(), budget));
  }
}
