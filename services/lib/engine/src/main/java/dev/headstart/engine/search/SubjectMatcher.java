package dev.headstart.engine.search;

import static java.util.Objects.requireNonNull;

import dev.headstart.engine.Deadline;
import dev.headstart.engine.SearchContext;
import dev.headstart.engine.match.Matcher;
import dev.headstart.engine.rows.Corpus;
import dev.headstart.engine.rows.MatchSet;
import dev.headstart.engine.rows.Row;
import dev.headstart.model.search.SearchRequest;
import dev.headstart.model.search.Subject;
import dev.headstart.model.signal.Trends;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Works out the match set of a request's subject, within its scope. Filters, sort and page play no
 * part in it.
 */
final class SubjectMatcher {
  private SubjectMatcher() {}

  static MatchSet match(Corpus corpus, SearchRequest request, SearchContext context) {
    return switch (request.subject()) {
      case Subject.Everything _ -> Matcher.everything(corpus, request.scope());
      case Subject.Query _ ->
          Matcher.match(
              corpus,
              requireNonNull(context.prepared(), "A query must be prepared"),
              request,
              context.budget());
      case Subject.Photo photo -> Matcher.photo(corpus, photo, request, context.budget());
      case Subject.Similar(var ids) ->
          inScope(corpus, request, similar(corpus, ids, context.budget()));
      case Subject.BoughtWith(var ids) ->
          inScope(corpus, request, inOrder(corpus, boughtWith(ids, context.trends())));
      case Subject.Listed(var ids) -> inScope(corpus, request, inOrder(corpus, ids));
    };
  }

  private static MatchSet inScope(Corpus corpus, SearchRequest request, MatchSet matches) {
    return matches.only(i -> requireNonNull(corpus.row(matches.slot(i))).within(request.scope()));
  }

  private static MatchSet similar(Corpus corpus, List<String> ids, Deadline deadline) {
    int[] anchors = rows(corpus, ids).stream().mapToInt(Row::slot).toArray();
    return anchors.length == 0 ? new MatchSet(0) : Matcher.similar(corpus, anchors, deadline);
  }

  /** Companions of several of the anchors, and closer companions, come first. */
  private static List<String> boughtWith(List<String> anchors, Trends trends) {
    var similarity = new HashMap<String, Double>();
    for (String anchor : anchors) {
      List<String> companions = trends.of(anchor).boughtWith();
      for (int rank = 0; rank < companions.size(); rank++) {
        similarity.merge(companions.get(rank), 1.0 / (rank + 1), Double::sum);
      }
    }
    anchors.forEach(similarity::remove);
    return similarity.entrySet().stream()
        .sorted(
            Map.Entry.<String, Double>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static MatchSet inOrder(Corpus corpus, List<String> ids) {
    List<Row> rows = rows(corpus, ids);
    var listed = new MatchSet(rows.size());
    rows.forEach(row -> listed.add(row.slot(), 1f / (listed.size() + 1)));
    return listed;
  }

  private static List<Row> rows(Corpus corpus, List<String> ids) {
    return ids.stream().distinct().flatMap(id -> corpus.find(id).stream()).toList();
  }
}
