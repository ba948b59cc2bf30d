package dev.headstart.query.expander;

import dev.headstart.model.site.SiteSettings;
import dev.headstart.query.lexicon.Lexicon;
import dev.headstart.query.plan.Form;
import dev.headstart.query.plan.Inferred;
import dev.headstart.query.plan.QueryPlan;
import dev.headstart.query.plan.Word;
import dev.headstart.query.reading.QueryReader;
import dev.headstart.query.text.Token;
import dev.headstart.query.traits.Aspect;
import dev.headstart.query.traits.TraitTable;
import dev.headstart.query.words.SiteWords;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the language model is asked about one plan, and how much of its answer is believed. */
public final class Inference {
  private static final int MOST_KINDS = 100;

  private final SiteSettings settings;
  private final Lexicon lexicon;
  private final SiteWords site;
  private final QueryPlan plan;

  public Inference(SiteSettings settings, Lexicon lexicon, QueryPlan plan) {
    this.settings = settings;
    this.lexicon = lexicon;
    this.site = SiteWords.of(settings, lexicon);
    this.plan = plan;
  }

  /** Empty when the plan is better left as it is. */
  public Optional<ExpanderQuestion> question(String query) {
    return isOpen()
        ? Optional.of(
            new ExpanderQuestion(
                settings.language(),
                kinds(),
                values(Aspect.COLOUR),
                values(Aspect.AUDIENCE),
                query))
        : Optional.empty();
  }

  /** Keeps the values that were offered, and the terms that are made of the site's words. */
  public Inferred from(Expansion.Answer answer) {
    if (answer.equals(Expansion.Answer.NONE) || !isOpen()) {
      return Inferred.NONE;
    }
    String kind = among(kinds(), answer.kind()).findFirst().orElse(null);
    List<Form> terms =
        new QueryReader(settings, lexicon)
            .related(answer.terms().stream().filter(this::isInSitesWords).toList());
    List<String> traits =
        Stream.concat(
                trait(Aspect.COLOUR, answer.colour()), trait(Aspect.AUDIENCE, answer.audience()))
            .toList();
    return kind == null && terms.isEmpty() ? Inferred.NONE : new Inferred(kind, traits, terms);
  }

  /**
   * Whether the plan names no kind, and is a sentence or has a word that no title has. Nonsense is
   * kept from the model, which would find a kind for anything.
   */
  private boolean isOpen() {
    List<Word> words = plan.words().stream().filter(word -> word.role() == Word.Role.WORD).toList();
    return plan.kind().isEmpty()
        && switch (plan.wording()) {
          case DESCRIPTIVE -> !words.isEmpty();
          case ORDINARY, FOREIGN, ENGLISH_ABROAD -> !words.stream().allMatch(this::isInTitles);
          case UNUSUAL -> words.stream().anyMatch(word -> site.isCommon(word.text()));
          case MEANINGLESS, FOREIGN_UNKNOWN -> false;
        };
  }

  private boolean isInSitesWords(String phrase) {
    List<Token> tokens = site.analysis().tokens(phrase);
    return tokens.stream().allMatch(token -> lexicon.count(token.term()) > 0)
        && !tokens.stream().allMatch(site.grammar()::steers);
  }

  private boolean isInTitles(Word word) {
    return word.forms().stream()
        .anyMatch(form -> form.terms().stream().allMatch(term -> lexicon.titleCount(term) > 0));
  }

  /** In alphabetical order, so that the question outlasts most changes to the catalogue. */
  private List<String> kinds() {
    return lexicon.productTypes().stream().limit(MOST_KINDS).sorted().toList();
  }

  /** The site's values, unless the shopper has named one. */
  private List<String> values(Aspect aspect) {
    boolean named =
        plan.conditions().stream()
            .flatMap(condition -> condition.meets().stream())
            .anyMatch(trait -> trait.startsWith(aspect.stated()));
    return TraitTable.of(site.analysis()).values(aspect).stream()
        .filter(value -> !named && lexicon.hasTrait(aspect.trait(value)))
        .toList();
  }

  private Stream<String> trait(Aspect aspect, @Nullable String chosen) {
    return among(values(aspect), chosen).map(aspect::trait);
  }

  private static Stream<String> among(List<String> offered, @Nullable String chosen) {
    return offered.stream().filter(value -> value.equalsIgnoreCase(chosen));
  }
}
