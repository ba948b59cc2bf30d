package dev.headstart.engine.search;

import dev.headstart.engine.filter.Columns;
import dev.headstart.engine.filter.FilterCompiler;
import dev.headstart.engine.filter.FilterEvaluator;
import dev.headstart.engine.order.Candidate;
import dev.headstart.engine.order.Ordering;
import dev.headstart.engine.order.Relevance;
import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.rows.MatchSet;
import dev.headstart.engine.rows.Row;
import dev.headstart.engine.rows.VariantTest;
import dev.headstart.model.product.DecodedSize;
import dev.headstart.model.product.Product;
import dev.headstart.model.product.Variant;
import dev.headstart.model.search.Hit;
import dev.headstart.model.search.HitReference;
import dev.headstart.model.search.ResultPage;
import dev.headstart.model.search.ScorePart;
import dev.headstart.model.search.SearchRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Turns the candidates of a page into hits or references, choosing the variant that each shows. */
final class HitWriter {
  private final Corpus corpus;
  private final SearchRequest request;
  private final MatchSet matches;
  private final Columns columns;
  private final FilterEvaluator evaluator;
  private final Ordering ordering;
  private final Relevance relevance;
  private final List<VariantTest> preferences;

  HitWriter(
      Corpus corpus,
      SearchRequest request,
      MatchSet matches,
      Columns columns,
      FilterEvaluator evaluator,
      Ordering ordering,
      Relevance relevance) {
    this.corpus = corpus;
    this.request = request;
    this.matches = matches;
    this.columns = columns;
    this.evaluator = evaluator;
    this.ordering = ordering;
    this.relevance = relevance;
    FilterCompiler compiler = FilterCompiler.literal(columns);
    preferences = new ArrayList<>();
    matches.preferred().forEach(filter -> preferences.add(compiler.compile(filter)));
    preferences.add(compiler.compile(request.preferredVariant()));
    preferences.add((row, variant) -> row.inStock(variant, request.viewpoint()));
  }

  ResultPage write(List<Candidate> page) {
    return switch (request.form()) {
      case HITS -> new ResultPage.Hits(page.stream().map(this::hit).toList());
      case REFERENCES -> new ResultPage.References(page.stream().map(this::reference).toList());
    };
  }

  private HitReference reference(Candidate candidate) {
    Row row = candidate.row();
    return new HitReference(row.id(), shown(row), row.version());
  }

  /** The variant to show. It leaves the evaluator on a row that has several. */
  private int shown(Row row) {
    if (row.variants() == 1) {
      return 0;
    }
    evaluator.evaluate(row);
    return choose(row);
  }

  private Hit hit(Candidate candidate) {
    Row row = candidate.row();
    columns.budget().check();
    boolean cached = row.kept() != null;
    Product product = corpus.product(row);
    if (!cached) {
      columns.budget().hold(DecodedSize.of(product));
    }
    int shown = shown(row);
    List<Variant> matching =
        row.variants() == 1
            ? product.variants()
            : IntStream.range(0, row.variants())
                .filter(evaluator::passes)
                .mapToObj(product.variants()::get)
                .toList();
    return new Hit(
        product,
        product.variants().get(shown),
        matching,
        relevance.score(row, candidate.match(), candidate.soldOut()),
        columns.stores().nearest(row),
        request.explain() ? explain(candidate) : List.of());
  }

  private int choose(Row row) {
    int[] choices = ordering.showable(row, evaluator).toArray();
    for (VariantTest preference : preferences) {
      int[] preferred =
          Arrays.stream(choices).filter(variant -> preference.passes(row, variant)).toArray();
      choices = preferred.length > 0 ? preferred : choices;
    }
    return choices[0];
  }

  private List<ScorePart> explain(Candidate candidate) {
    // A row that only a pin brought in has a match of 0, and the matcher knows nothing of it.
    var parts =
        new ArrayList<>(
            candidate.match() > 0 ? matches.explain(candidate.row().slot()) : List.of());
    if (parts.isEmpty()) {
      parts.add(new ScorePart("match", candidate.match(), false));
    }
    parts.addAll(relevance.explain(candidate.row(), candidate.soldOut()));
    if (candidate.pinned()) {
      parts.add(new ScorePart("pinned", 1, true));
    } else if (candidate.buried()) {
      parts.add(new ScorePart("buried", 1, true));
    }
    return parts;
  }
}
