package dev.headstart.engine.suggest;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.headstart.query.text.Token;
import dev.headstart.query.words.SiteWords;
import dev.headstart.query.words.Thesaurus;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Completes a site's synonyms, and puts a text that has one into the catalogue's own words. */
final class SynonymPhrases {
  /** Fewer letters would bring the built-in synonyms of half the shop. */
  private static final int SHORTEST_FOR_BUILT_IN = 3;

  private static final int MOST_WORDINGS = 4;

  // A thesaurus belongs to one language, and lives as long as the settings that it came from.
  private static final Cache<Thesaurus, PhraseIndex> INDEXES =
      Caffeine.newBuilder().weakKeys().maximumSize(10_000).build();

  private final SiteWords site;

  SynonymPhrases(SiteWords site) {
    this.site = site;
  }

  /**
   * The typed text with its end completed to a synonym, the merchant's first.
   *
   * @param find looks typed words up in an index
   */
  List<Proposal> completing(Typed typed, BiFunction<PhraseIndex, Typed, PhraseIndex.Matches> find) {
    var proposals = new ArrayList<Proposal>();
    for (int from = 0; from < typed.pieces().size(); from++) {
      String head = typed.before(from);
      Typed end = typed.from(from);
      Stream<String> builtIn =
          end.text().length() < SHORTEST_FOR_BUILT_IN
              ? Stream.empty()
              : begun(site.everyday(), end, find).filter(phrase -> !isDetour(phrase, end));
      Stream.concat(begun(site.merchants(), end, find), builtIn)
          .filter(phrase -> !Typed.overlap(head, phrase, site.analysis()))
          .map(phrase -> (head + " " + phrase).strip())
          .map(text -> Proposal.of(text, rewordings(text)))
          .filter(proposal -> !proposal.wordings().isEmpty())
          .forEach(proposals::add);
    }
    return proposals;
  }

  /** The phrases that begin as typed, of those that lead to the catalogue's words. */
  private Stream<String> begun(
      Thesaurus thesaurus, Typed typed, BiFunction<PhraseIndex, Typed, PhraseIndex.Matches> find) {
    return find.apply(INDEXES.get(thesaurus, this::index), typed).leading().stream()
        .map(Suggestion::text)
        .filter(phrase -> !rewordings(phrase).isEmpty());
  }

  /** "Rai" leads to the shop's own "rain jacket" without the help of "raincoat". */
  private boolean isDetour(String phrase, Typed typed) {
    return !phrase.equals(typed.text())
        && rewordings(phrase).stream().anyMatch(wording -> wording.startsWith(typed.text()));
  }

  /** The text itself, and then its {@link #rewordings}. */
  List<String> wordings(String text) {
    return Stream.concat(Stream.of(text), rewordings(text).stream()).toList();
  }

  /** The text with one synonym replaced by what products call the thing. */
  private List<String> rewordings(String text) {
    List<Token> tokens = site.analysis().tokens(text);
    return Stream.concat(
            site.merchants().find(tokens).stream()
                .flatMap(found -> replaced(text, tokens, found, found.entries().stream())),
            site.everyday().find(tokens).stream()
                .flatMap(
                    found ->
                        replaced(
                            text, tokens, found, found.entries().stream().filter(this::isNamed))))
        .distinct()
        .limit(MOST_WORDINGS)
        .toList();
  }

  private Stream<String> replaced(
      String text, List<Token> tokens, Thesaurus.Found found, Stream<Thesaurus.Entry> entries) {
    return entries
        .filter(site::inCatalogue)
        .map(
            entry ->
                text.substring(0, tokens.get(found.start()).start())
                    + spelling(entry.text())
                    + text.substring(tokens.get(found.end() - 1).end()));
  }

  /** A built-in synonym may have other meanings, so a mention in a description does not count. */
  private boolean isNamed(Thesaurus.Entry entry) {
    String term = entry.tokens().getLast().term();
    return site.lexicon().titleCount(term) > 0 || site.lexicon().kindCount(term) > 0;
  }

  private PhraseIndex index(Thesaurus thesaurus) {
    return PhraseIndex.ofPhrases(
        thesaurus.phrases().stream().map(this::spelling).distinct().toList());
  }

  private String spelling(String text) {
    return Suggestion.spelling(text, site.analysis().language(), site.lexicon());
  }
}
