package dev.headstart.engine.suggest;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.query.text.TextAnalysis;
import dev.headstart.query.text.Token;
import dev.headstart.query.words.SiteWords;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Decides what may be offered. Anyone can make a query popular, so one is offered only if it says
 * nothing that a product does not.
 */
final class Vetting {
  /** With more, a sentence could be made from the words of a long description. */
  private static final int MOST_WORDS = 6;

  /** What may stand around words: a little punctuation, and the s of a possessive. */
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("(['’]s)?[-'’\".,/&%]? ?([-&x×] ?)?");

  /** By identity, which spares reading a site's list for each call. */
  private static final Cache<SiteSettings, Set<String>> BLOCKED =
      Caffeine.newBuilder().weakKeys().maximumSize(10_000).build();

  private final TextAnalysis analysis;
  private final SynonymPhrases synonyms;
  private final TrialSearches searches;
  private final Set<String> blocked;

  Vetting(SiteSettings settings, SiteWords site, TrialSearches searches) {
    this.analysis = site.analysis();
    this.synonyms = new SynonymPhrases(site);
    this.searches = searches;
    this.blocked =
        BLOCKED.get(
            settings,
            _ -> settings.blockedSuggestions().stream().map(this::key).collect(Collectors.toSet()));
  }

  /** Equal for spellings that search alike, such as a singular and its plural. */
  String key(String text) {
    return String.join("", analysis.terms(text));
  }

  /** Whether some run of the text's words is on the site's block list. */
  boolean isBlocked(String text) {
    List<String> terms = blocked.isEmpty() ? List.of() : analysis.terms(text);
    for (int from = 0; from < terms.size(); from++) {
      for (int to = from + 1; to <= terms.size(); to++) {
        if (blocked.contains(String.join("", terms.subList(from, to)))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the catalogue bears a proposal out. This takes searches. */
  boolean holds(Proposal proposal) {
    String text = proposal.suggestion().text();
    boolean worded =
        proposal.wordings().isEmpty()
            ? isPlain(text) && synonyms.wordings(text).stream().anyMatch(searches::hasEveryWord)
            : proposal.wordings().stream().anyMatch(searches::hasAllWords);
    return worded && searches.findsSomething(text);
  }

  /** Whether it is a few different words, with nothing between them that a search passes over. */
  private boolean isPlain(String text) {
    List<String> pieces = List.of(text.split(" ", -1));
    if (pieces.size() > MOST_WORDS || pieces.stream().distinct().count() < pieces.size()) {
      return false;
    }
    int read = 0;
    for (Token token : analysis.tokens(text)) {
      if (!BETWEEN_WORDS.matcher(text.substring(read, Math.max(read, token.start()))).matches()) {
        return false;
      }
      read = Math.max(read, token.end());
    }
    return BETWEEN_WORDS.matcher(text.substring(read)).matches();
  }
}
