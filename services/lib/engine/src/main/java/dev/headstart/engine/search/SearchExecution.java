package dev.headstart.engine.search;

import static java.util.Objects.requireNonNullElse;

import dev.headstart.engine.SearchContext;
import dev.headstart.engine.facet.FacetCollector;
import dev.headstart.engine.filter.Columns;
import dev.headstart.engine.filter.FilterCompiler;
import dev.headstart.engine.filter.FilterEvaluator;
import dev.headstart.engine.order.Affinity;
import dev.headstart.engine.order.Ordering;
import dev.headstart.engine.order.PageCollector;
import dev.headstart.engine.order.Relevance;
import dev.headstart.engine.order.StockLift;
import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.rows.MatchSet;
import dev.headstart.engine.rows.Row;
import dev.headstart.engine.rows.RowBlocks;
import dev.headstart.engine.rows.Slots;
import dev.headstart.engine.rows.VariantTest;
import dev.headstart.engine.rules.Merchandising;
import dev.headstart.engine.rules.RuleBook;
import dev.headstart.model.filter.Filter;
import dev.headstart.model.search.SearchRequest;
import dev.headstart.model.search.SearchResult;
import dev.headstart.model.search.Subject;
import dev.headstart.model.site.Rule;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.model.site.SoldOut;
import dev.headstart.model.site.SortOrder;
import dev.headstart.model.sort.Sort;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * One search. The subject decides one match set, and the filters pass each of its rows on to the
 * total, the facets and the page alike, which is why they always agree.
 */
public final class SearchExecution {

  private final Corpus corpus;
  private final SearchRequest request;
  private final SearchContext context;
  private final SiteSettings settings;
  private final Columns columns;
  private final CollectionScope collection;
  private final SoldOut soldOut;

  private SearchExecution(Corpus corpus, SearchRequest request, SearchContext context) {
    this.corpus = corpus;
    this.request = request;
    this.context = context;
    settings = corpus.site().settings();
    columns = new Columns(corpus, request.viewpoint(), context.trends(), context.budget());
    collection = CollectionScope.of(request.collection(), settings, corpus.schema());
    soldOut = requireNonNullElse(request.soldOut(), settings.soldOut());
  }

  public static SearchResult run(
      Corpus corpus, RuleBook rules, SearchRequest request, SearchContext context) {
    return new SearchExecution(corpus, request, context).run(rules);
  }

  private SearchResult run(RuleBook ruleBook) {
    String corrected =
        request.subject() instanceof Subject.Query && context.prepared() != null
            ? context.prepared().correctedQuery()
            : null;
    List<Rule> rules = ruleBook.matching(occasion(corrected));
    var merchandising =
        new Merchandising(rules, request.hideRulesOnly(), FilterCompiler.lenient(columns));
    boolean takesPins =
        request.subject() instanceof Subject.Query
            || request.subject() instanceof Subject.Everything;
    List<Row> rulePins =
        takesPins
            ? merchandising.pins().stream()
                .flatMap(id -> corpus.findByIdOrHandle(id).stream())
                .toList()
            : List.of();

    MatchSet matches = withPins(SubjectMatcher.match(corpus, request, context), rulePins);
    var relevance =
        new Relevance(
            request.subject(),
            StockLift.under(
                soldOut, request.subject(), !matches.asked().equals(VariantTest.ALWAYS)),
            merchandising,
            new Affinity(context.visitor(), corpus, columns),
            context.trends());
    var ordering =
        new Ordering(
            sort(), sortColumns(), relevance, matches.tiering(), request.viewpoint(), soldOut);
    FilterEvaluator evaluator = evaluator(matches);
    var facets = new FacetCollector(corpus, request, columns.forCaller(), evaluator);
    var page =
        new PageCollector(
            ordering,
            request.offset(),
            request.limit(),
            places(ordering.byRelevance() ? rulePins : List.of()));
    var rows = new RowBlocks(corpus, context.budget());
    if (evaluator.isOpen() && merchandising.hidesNothing() && !facets.needsRows()) {
      facets.addAll(matches);
      page.addAll(matches, rows, evaluator);
    } else {
      rows.forEach(
          matches,
          (row, match) -> {
            if (!merchandising.hides(row) && evaluator.evaluate(row)) {
              facets.add(row);
              if (evaluator.anyPassesWithout(FilterEvaluator.NO_SELECTION)) {
                page.add(row, match, evaluator);
              }
            }
          });
    }

    var hits = new HitWriter(corpus, request, matches, columns, evaluator, ordering, relevance);
    return new SearchResult(
        page.total(),
        hits.write(page.page()),
        facets.results(),
        corrected,
        merchandising.redirect(),
        rules.stream().map(Rule::id).toList());
  }

  /** The matches that reach the request's minimum, and the pinned rows, each once. */
  private MatchSet withPins(MatchSet all, List<Row> pins) {
    double share = request.tuning().minimumMatch();
    if (share == 0 && pins.isEmpty()) {
      return all;
    }
    float minimum = (float) (all.scoreAt(1) * share);
    var unseen = new FixedBitSet(corpus.slots());
    pins.stream().filter(row -> row.within(request.scope())).forEach(row -> unseen.set(row.slot()));
    MatchSet matches =
        all.only(i -> unseen.getAndClear(all.slot(i)) || share == 0 || all.score(i) >= minimum);
    for (int slot : Slots.of(unseen)) {
      matches.add(slot, 0);
    }
    return matches;
  }

  private FilterEvaluator evaluator(MatchSet matches) {
    FilterCompiler strict = FilterCompiler.strict(columns.forCaller());
    VariantTest inStock =
        soldOut == SoldOut.HIDE
            ? (row, variant) -> row.inStock(variant, request.viewpoint())
            : VariantTest.ALWAYS;
    VariantTest own =
        FilterCompiler.lenient(columns)
            .compile(
                Filter.all(
                    collection.filter(),
                    request.saved() == null ? Filter.EVERYTHING : request.saved().filter(),
                    matches.required()));
    return new FilterEvaluator(
        FilterCompiler.all(
            List.of(own, matches.asked(), inStock, strict.compile(request.filter()))),
        request.selections(),
        strict);
  }

  /** The request's own pins come before those of rules. */
  private Map<Row, PageCollector.Place> places(List<Row> rulePins) {
    var places = new HashMap<Row, PageCollector.Place>();
    for (SearchRequest.Pin pin : request.pins()) {
      corpus
          .findByIdOrHandle(pin.product())
          .ifPresent(
              row ->
                  places.putIfAbsent(row, new PageCollector.Place(places.size(), pin.position())));
    }
    rulePins.forEach(row -> places.putIfAbsent(row, new PageCollector.Place(places.size(), null)));
    return places;
  }

  /** A site's default order is for its listings; recommendations keep their own. */
  private List<Sort> sort() {
    if (!request.sort().isEmpty()) {
      return request.sort();
    }
    boolean listing =
        request.subject() instanceof Subject.Query
            || request.subject() instanceof Subject.Everything;
    return Optional.ofNullable(collection.defaultSort())
        .or(() -> Optional.ofNullable(settings.defaultSort()))
        .filter(_ -> listing)
        .flatMap(settings::sortOrder)
        .map(SortOrder::keys)
        .orElse(List.of(Sort.RELEVANCE));
  }

  /** The site's own orders may go by what callers cannot see. */
  private Columns sortColumns() {
    boolean own =
        request.sort().isEmpty()
            || settings.sortOrders().stream()
                .anyMatch(order -> order.keys().equals(request.sort()));
    return own ? columns : columns.forCaller();
  }

  private RuleBook.Occasion occasion(@Nullable String corrected) {
    List<String> queries =
        request.subject() instanceof Subject.Query query
            ? Stream.concat(Stream.of(query.text()), Stream.ofNullable(corrected)).toList()
            : List.of();
    return new RuleBook.Occasion(
        queries, collection.handles(), request.shopper(), request.widget(), context.now());
  }
}
