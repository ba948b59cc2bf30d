package dev.headstart.query;

import dev.headstart.query.embed.QueryVector;
import dev.headstart.query.reading.Exclusion;
import dev.headstart.query.reading.Form;
import dev.headstart.query.reading.PriceLimit;
import dev.headstart.query.reading.Reading;
import dev.headstart.query.reading.Word;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything about a query that does not depend on filters, sort or page. Immutable.
 *
 * @param query as the shopper typed it
 * @param correctedQuery what is searched for instead, when spelling changed it
 * @param related what a language model suggested
 * @param meaning absent when the site has no text model
 * @param visual absent when the site has no visual model
 */
public record PreparedQuery(
    String siteId,
    long siteRevision,
    String query,
    boolean asTyped,
    @Nullable String correctedQuery,
    Reading reading,
    List<Form> related,
    List<NearType> types,
    @Nullable QueryVector meaning,
    @Nullable QueryVector visual) {
  public PreparedQuery {
    related = List.copyOf(related);
    types = List.copyOf(types);
  }

  /** How the query was read. */
  public QueryExplanation explain() {
    PriceLimit price = reading.price();
    return new QueryExplanation(
        query,
        correctedQuery,
        reading.words().stream().map(PreparedQuery::explain).toList(),
        reading.exclusions().stream().map(Exclusion::text).toList(),
        reading.phrases().stream().map(terms -> String.join(" ", terms)).toList(),
        price == null ? null : price.min(),
        price == null ? null : price.max(),
        texts(related.stream()),
        types.stream().map(NearType::name).toList(),
        meaning == null ? null : meaning.model());
  }

  private static QueryExplanation.Term explain(Word word) {
    Stream<Form> others =
        word.forms().stream()
            .filter(
                form ->
                    form.source() == Form.Source.SYNONYM
                        || form.source() == Form.Source.EVERYDAY
                        || form.source() == Form.Source.LOOSE);
    return new QueryExplanation.Term(
        word.text(), word.role().name().toLowerCase(Locale.ROOT), texts(others));
  }

  private static List<String> texts(Stream<Form> forms) {
    return forms.map(form -> String.join(" ", form.terms())).distinct().toList();
  }
}
