package dev.headstart.query;

import dev.headstart.query.embed.QueryVector;
import dev.headstart.query.plan.Condition;
import dev.headstart.query.plan.Exclusion;
import dev.headstart.query.plan.Form;
import dev.headstart.query.plan.Inferred;
import dev.headstart.query.plan.PriceLimit;
import dev.headstart.query.plan.QueryPlan;
import dev.headstart.query.plan.Span;
import dev.headstart.query.plan.Word;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Everything about a query that does not depend on filters, sort or page. Immutable.
 *
 * @param lexicon the fingerprint of the words that it was read with
 * @param query as the shopper typed it
 * @param correctedQuery what is searched for instead, when spelling changed it
 * @param textsHash of the texts that were embedded for it
 * @param knownWordsSuffice whether it has words that the site does not know, and means much the
 *     same without them
 * @param inferred what a language model added to the plan
 * @param meaning absent when the site has no text model
 * @param visual absent until {@link QueryPreparer#withVisual} adds it
 */
public record PreparedQuery(
    String siteId,
    long siteRevision,
    long lexicon,
    String query,
    boolean asTyped,
    @Nullable String correctedQuery,
    QueryPlan plan,
    int textsHash,
    boolean knownWordsSuffice,
    Inferred inferred,
    List<NearType> types,
    @Nullable QueryVector meaning,
    @Nullable QueryVector visual) {
  private static final Pattern LOOSE_ENDS = Pattern.compile("^[\\s,;]+|[\\s,;]+$");

  public PreparedQuery {
    types = List.copyOf(types);
  }

  public PreparedQuery withVisual(QueryVector inPictures) {
    return new PreparedQuery(
        siteId,
        siteRevision,
        lexicon,
        query,
        asTyped,
        correctedQuery,
        plan,
        textsHash,
        knownWordsSuffice,
        inferred,
        types,
        meaning,
        inPictures);
  }

  /** How the query was read. */
  public QueryExplanation explain() {
    PriceLimit price = plan.price();
    return new QueryExplanation(
        query,
        correctedQuery,
        plan.kind().isEmpty() ? null : plan.words().get(plan.head()).text(),
        conditions(),
        plan.words().stream().map(PreparedQuery::explain).toList(),
        plan.exclusions().stream().map(Exclusion::text).toList(),
        plan.phrases().stream().map(terms -> String.join(" ", terms)).toList(),
        price == null ? null : price.min(),
        price == null ? null : price.max(),
        inferred.labels(),
        types.stream().map(NearType::name).toList(),
        meaning == null ? null : meaning.model());
  }

  /** The conditions that a shopper may want to drop, in the order of the query. */
  public List<QueryExplanation.Read> conditions() {
    var types = new java.util.TreeMap<Span, String>(Comparator.comparingInt(Span::start));
    plan.conditions().stream()
        .filter(condition -> condition.force() != Condition.Force.GUARDS)
        .forEach(condition -> types.putIfAbsent(condition.span(), condition.aspect()));
    plan.exclusions().forEach(exclusion -> types.put(exclusion.span(), "exclusion"));
    Optional.ofNullable(plan.price()).ifPresent(price -> types.put(price.span(), "price"));
    Optional.ofNullable(plan.sale()).ifPresent(span -> types.put(span, "sale"));
    String text = correctedQuery == null ? query : correctedQuery;
    return types.entrySet().stream()
        .map(
            read -> {
              Span span = read.getKey();
              return new QueryExplanation.Read(
                  read.getValue(),
                  text.substring(span.start(), span.end()).strip(),
                  without(text, span));
            })
        .toList();
  }

  private static String without(String text, Span span) {
    String rest =
        text.substring(0, span.start()).strip() + " " + text.substring(span.end()).strip();
    return LOOSE_ENDS.matcher(rest).replaceAll("");
  }

  private static QueryExplanation.Term explain(Word word) {

    return new QueryExplanation.Term(
        word.text(), word.role().name().toLowerCase(Locale.ROOT), labels(word.forms()));
  }

  private static List<String> labels(List<Form> forms) {
    return forms.stream().map(Form::label).filter(label -> !label.isEmpty()).distinct().toList();
  }
}
