package dev.headstart.query;

import dev.headstart.model.InvalidInputException;
import dev.headstart.model.search.Subject;
import dev.headstart.model.site.Site;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.model.stored.Embedding;
import dev.headstart.query.embed.Models;
import dev.headstart.query.embed.QueryVector;
import dev.headstart.query.expander.ExpanderQuestion;
import dev.headstart.query.expander.Expansion;
import dev.headstart.query.expander.Inference;
import dev.headstart.query.lexicon.Lexicon;
import dev.headstart.query.plan.Inferred;
import dev.headstart.query.plan.QueryPlan;
import dev.headstart.query.ranking.RankingConstants.Meaning;
import dev.headstart.query.reading.QueryReader;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The one function from a site and a query to a prepared query. Safe for any thread. */
public final class QueryPreparer {
  private static final int MOST_TYPES = 3;

  private final Models models;

  public QueryPreparer(Models models) {
    this.models = models;
  }

  /**
   * Reads and embeds a query, in about a millisecond on the caller's thread. Equal arguments give
   * equal results.
   *
   * @throws InvalidInputException when the query is longer than {@link Subject.Query#MAX_LENGTH}
   */
  public PreparedQuery prepare(Site site, Lexicon lexicon, String query, boolean asTyped) {
    return prepare(site, lexicon, query, asTyped, Expansion.Answer.NONE);
  }

  /** The same, with a language model's answer to the query's {@link #question}. */
  public PreparedQuery prepare(
      Site site, Lexicon lexicon, String query, boolean asTyped, Expansion.Answer answer) {
    checkLength(query);
    QueryReader.Result read = new QueryReader(site.settings(), lexicon).read(query, asTyped);
    List<String> texts = read.meaning().isEmpty() ? List.of("") : read.meaning();
    QueryVector meaning = models.embedQuery(site.settings(), texts).orElse(null);
    List<NearType> types = nearTypes(site.settings(), lexicon, read.plan(), meaning);
    return new PreparedQuery(
        site.id(),
        site.revision(),
        lexicon.fingerprint(),
        query,
        asTyped,
        read.corrected(),
        read.plan(),
        textsHash(read),
        knownWordsSuffice(site.settings(), read, meaning),
        new Inference(site.settings(), lexicon, read.plan()).from(answer),
        types,
        meaning,
        null);
  }

  /**
   * Adds the query's vector among the site's pictures, which a search needs only if it weighs them.
   * An image model takes far longer over it than all the rest of preparing does.
   */
  public PreparedQuery withVisual(PreparedQuery prepared, Site site, Lexicon lexicon) {
    if (prepared.visual() != null) {
      return prepared;
    }
    return new QueryReader(site.settings(), lexicon)
        .read(prepared.query(), prepared.asTyped()).meaning().stream()
            .findFirst()
            .flatMap(text -> models.embedVisualQuery(site.settings(), text))
            .map(prepared::withVisual)
            .orElse(prepared);
  }

  /** What to ask a language model about a query; empty when that could not help. */
  public Optional<ExpanderQuestion> question(
      Site site, Lexicon lexicon, String query, boolean asTyped) {
    checkLength(query);
    QueryPlan plan = new QueryReader(site.settings(), lexicon).read(query, asTyped).plan();
    return new Inference(site.settings(), lexicon, plan).question(query);
  }

  /**
   * Reads a query without embedding it, at a small part of the cost. When the site knows all its
   * words and some product has them all, {@link #prepare} finds that product too.
   */
  public PreparedQuery prepareWords(Site site, Lexicon lexicon, String query) {
    checkLength(query);
    QueryReader.Result read = new QueryReader(site.settings(), lexicon).read(query, false);
    return new PreparedQuery(
        site.id(),
        site.revision(),
        lexicon.fingerprint(),
        query,
        false,
        read.corrected(),
        read.plan(),
        textsHash(read),
        false,
        Inferred.NONE,
        List.of(),
        null,
        null);
  }

  /**
   * Whether {@code prepared} was made for this site, revision, query and these models, and still
   * holds for these words.
   */
  public boolean isValidFor(
      PreparedQuery prepared, Site site, Lexicon lexicon, String query, boolean asTyped) {
    return prepared.siteId().equals(site.id())
        && prepared.siteRevision() == site.revision()
        && prepared.query().equals(query)
        && prepared.asTyped() == asTyped
        && isFrom(prepared.meaning(), models.modelId(site.settings()))
        && (prepared.visual() == null
            || isFrom(prepared.visual(), models.visualModelId(site.settings())))
        && (prepared.lexicon() == lexicon.fingerprint()
            || readsAlike(prepared, site.settings(), lexicon));
  }

  /** Most changes to a catalogue leave a query's plan as it was, and reading it again is cheap. */
  private boolean readsAlike(PreparedQuery prepared, SiteSettings settings, Lexicon lexicon) {
    QueryReader.Result read =
        new QueryReader(settings, lexicon).read(prepared.query(), prepared.asTyped());
    return read.plan().equals(prepared.plan())
        && Objects.equals(read.corrected(), prepared.correctedQuery())
        && textsHash(read) == prepared.textsHash()
        && nearTypes(settings, lexicon, read.plan(), prepared.meaning()).equals(prepared.types());
  }

  private static int textsHash(QueryReader.Result read) {
    return Objects.hash(read.meaning(), read.known());
  }

  /** "Gift ideas" are gifts, but an outboard motor is not just any motor. */
  private boolean knownWordsSuffice(
      SiteSettings settings, QueryReader.Result read, @Nullable QueryVector meaning) {
    String known = read.known();
    return known != null
        && meaning != null
        && (read.meaning().contains(known)
            || models.embedNames(settings, List.of(known)).stream()
                .anyMatch(core -> meaning.similarity(core) >= Meaning.SAME_MEANING));
  }

  private List<NearType> nearTypes(
      SiteSettings settings, Lexicon lexicon, QueryPlan plan, @Nullable QueryVector meaning) {
    if (meaning == null || plan.wording() == QueryPlan.Wording.MEANINGLESS) {
      return List.of();
    }
    List<String> names = lexicon.productTypes();
    List<Embedding> embeddings = models.embedNames(settings, names);
    return IntStream.range(0, embeddings.size())
        .mapToObj(i -> new NearType(names.get(i), meaning.similarity(embeddings.get(i))))
        .filter(type -> type.similarity() >= Meaning.NEAR_TYPE)
        .sorted(Comparator.comparingDouble(NearType::similarity).reversed())
        .limit(MOST_TYPES)
        .toList();
  }

  private static void checkLength(String query) {
    if (!Subject.Query.fits(query)) {
      throw new InvalidInputException(
          "query", "is too long; use at most " + Subject.Query.MAX_LENGTH + " characters");
    }
  }

  private static boolean isFrom(@Nullable QueryVector vector, Optional<String> model) {
    return Optional.ofNullable(vector).map(QueryVector::model).equals(model);
  }
}
