package dev.headstart.query.reading;

import dev.headstart.model.site.SiteSettings;
import dev.headstart.query.lexicon.Lexicon;
import dev.headstart.query.plan.Exclusion;
import dev.headstart.query.plan.Form;
import dev.headstart.query.plan.QueryPlan;
import dev.headstart.query.recognisers.PlanDraft;
import dev.headstart.query.recognisers.Recognisers;
import dev.headstart.query.spelling.KeyboardLayouts;
import dev.headstart.query.spelling.Speller;
import dev.headstart.query.spelling.Speller.Correction;
import dev.headstart.query.text.TextAnalysis;
import dev.headstart.query.text.Token;
import dev.headstart.query.words.SiteWords;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads queries for one site as it is at one moment. */
public final class QueryReader {
  private static final int SHORTEST_PREFIX = 2;
  private static final int MOST_COMPLETIONS = 24;

  /**
   * A query that has been read.
   *
   * @param corrected the query after spelling, if that changed it
   * @param meaning the texts whose embeddings, added up, stand for it; none if it has no words
   * @param known the first of these without the words that the site does not know, if there are
   *     both kinds
   */
  public record Result(
      QueryPlan plan, @Nullable String corrected, List<String> meaning, @Nullable String known) {}

  private final SiteWords site;
  private final TextAnalysis analysis;
  private final boolean matchKinds;

  public QueryReader(SiteSettings settings, Lexicon lexicon) {
    site = SiteWords.of(settings, lexicon);
    analysis = site.analysis();
    matchKinds = !Boolean.FALSE.equals(settings.matchKinds());
  }

  /** With {@code asTyped}, no word is corrected or completed. */
  public Result read(String query, boolean asTyped) {
    PlanDraft draft = Recognisers.read(site, query);
    if (asTyped) {
      return finish(query, draft, null, List.of(), List.of());
    }
    return KeyboardLayouts.retype(site, query, draft.tokens())
        .map(QueryReader::withFinalSigmas)
        .map(retyped -> spell(retyped, Recognisers.read(site, retyped), retyped))
        .orElseGet(() -> spell(query, draft, null));
  }

  /** {@code retyped} is the query, if that is no longer what the shopper sent. */
  private Result spell(String query, PlanDraft draft, @Nullable String retyped) {
    List<Token> tokens = draft.tokens();
    Map<Token, Correction> corrections = Speller.corrections(site, tokens);
    corrections.keySet().removeIf(draft::isDescribed);
    List<String> completions =
        tokens.isEmpty() || draft.isDescribed(tokens.getLast())
            ? List.of()
            : completions(query, tokens);
    if (!completions.isEmpty()) {
      Correction last = corrections.get(tokens.getLast());
      if (last != null
          && (!last.misspelt().isEmpty()
              || (follows(tokens, last.text())
                  && completions.stream().noneMatch(word -> follows(tokens, word))))) {
        // It is the start only of a seller's typo, or of words that make no sense here.
        completions = List.of();
      } else if (last != null && !completions.contains(last.text())) {
        corrections.remove(tokens.getLast());
      }
    }
    if (corrections.isEmpty()) {
      return finish(query, draft, retyped, completions, List.of());
    }
    String corrected = replace(query, corrections);
    return finish(
        corrected, Recognisers.read(site, corrected), corrected, completions, corrections.values());
  }

  /** Whether the site's names have this word after the last token but one. */
  private boolean follows(List<Token> tokens, String word) {
    return tokens.size() > 1
        && site.lexicon().pairCount(tokens.get(tokens.size() - 2).term(), analysis.stem(word)) > 0;
  }

  /** The forms of phrases that a language model suggested. */
  public List<Form> related(List<String> phrases) {
    return phrases.stream()
        .flatMap(phrase -> WordMaker.forms(analysis, phrase, Form.Source.RELATED).stream())
        .distinct()
        .toList();
  }

  private Result finish(
      String query,
      PlanDraft draft,
      @Nullable String corrected,
      List<String> completions,
      Collection<Correction> corrections) {
    List<Token> tokens = draft.tokens();
    List<Token> wanted = draft.wanted();
    List<Exclusion> exclusions =
        draft.denied().stream().map(denied -> exclusion(draft, denied)).toList();
    var maker = new WordMaker(site, draft, wanted);
    corrections.forEach(maker::addMisspelt);
    if (!wanted.isEmpty() && wanted.getLast().equals(tokens.getLast())) {
      maker.complete(completions);
    }
    List<Token> meant = completions.isEmpty() ? tokens : completed(tokens, completions.getFirst());
    var phrases =
        draft.quoted().stream().map(analysis::terms).filter(terms -> !terms.isEmpty()).toList();
    HeadFinder.Head head =
        new HeadFinder(site, maker.words(), maker.firstTokens()).find(matchKinds);
    var plan =
        new QueryPlan(
            head.words(),
            head.index(),
            head.kind(),
            draft.conditions(),
            draft.sale(),
            draft.codes(),
            maker.pairs(),
            maker.brands(),
            exclusions,
            phrases,
            draft.price(),
            analysis.phrase(query),
            MeaningText.wording(site, meant));
    var meaning =
        Stream.of(
                MeaningText.of(site, draft.text(), meant),
                MeaningText.reworded(site, draft.text(), meant))
            .filter(text -> text != null && !text.isEmpty())
            .toList();
    List<Token> known =
        meant.stream()
            .filter(token -> !token.isWord() || site.knows(token) || draft.isDescribed(token))
            .toList();
    boolean mixed =
        known.size() < meant.size()
            && MeaningText.wording(site, known) != QueryPlan.Wording.MEANINGLESS;
    return new Result(
        plan, corrected, meaning, mixed ? MeaningText.of(site, draft.text(), known) : null);
  }

  private Exclusion exclusion(PlanDraft draft, PlanDraft.Denied denied) {
    Token first = denied.tokens().getFirst();
    List<String> denials =
        Stream.of(
                first.term() + "less",
                first.word() + "free",
                "non" + first.word(),
                "un" + first.term() + "ed")
            .map(analysis::stem)
            .filter(term -> !term.equals(first.term()))
            .toList();
    return new Exclusion(
        new WordMaker(site, draft, denied.tokens()).words(), denials, denied.span());
  }

  /**
   * The site's words and synonyms that begin with the last word, if the site does not know that
   * one.
   */
  private List<String> completions(String query, List<Token> tokens) {
    Token last = tokens.getLast();
    boolean endsCode = last.gap() == Token.Gap.TIED && tokens.get(tokens.size() - 2).hasDigits();
    boolean open =
        last.isWord()
            && last.word().length() >= SHORTEST_PREFIX
            && query.substring(last.end()).matches("[\\s*]*")
            && !endsCode
            && !site.knows(last);
    return open
        ? Stream.of(site.lexicon().words(), site.merchants().words())
            .flatMap(words -> words.completions(last.word(), MOST_COMPLETIONS).stream())
            .distinct()
            .limit(MOST_COMPLETIONS)
            .toList()
        : List.of();
  }

  /** The tokens with the last one made whole, unless it is a word in its own right. */
  private List<Token> completed(List<Token> tokens, String word) {
    Token last = tokens.getLast();
    if (site.isCommon(last) && last.word().length() > SHORTEST_PREFIX + 1) {
      return tokens;
    }
    var whole =
        new Token(
            word,
            analysis.stem(word),
            last.start(),
            last.end(),
            last.kind(),
            last.gap(),
            false,
            word);
    return Stream.concat(tokens.stream().limit(tokens.size() - 1L), Stream.of(whole)).toList();
  }

  private static String replace(String query, Map<Token, Correction> corrections) {
    var corrected = new StringBuilder();
    int copied = 0;
    for (var correction : corrections.entrySet()) {
      corrected
          .append(query, copied, Math.max(copied, correction.getKey().start()))
          .append(correction.getValue().text());
      copied = correction.getKey().end();
    }
    return withFinalSigmas(corrected.append(query.substring(copied)).toString());
  }

  /** Folding makes every sigma the one that stands within a word. */
  private static String withFinalSigmas(String text) {
    return text.indexOf('σ') < 0 ? text : text.replaceAll("(?<=\\p{L})σ(?!\\p{L})", "ς");
  }
}
