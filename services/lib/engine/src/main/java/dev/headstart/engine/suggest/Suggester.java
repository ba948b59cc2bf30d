package dev.headstart.engine.suggest;

import dev.headstart.model.site.SiteSettings;
import dev.headstart.query.words.SiteWords;
import java.util.List;

/**
 * Completes what a shopper has typed so far.
 *
 * @param popular the index of popular queries
 * @param catalogue the index of the catalogue's phrases
 * @param behind whether the catalogue has changed since that index was made. The products that the
 *     typed words find now then add their phrases, so the answer need not wait for a new index.
 */
public record Suggester(
    PhraseIndex popular,
    PhraseIndex catalogue,
    boolean behind,
    SiteSettings settings,
    SiteWords site,
    TrialSearches searches) {
  private static final int MOST_WORDS = 12;

  /** The most popular queries. */
  public List<Suggestion> trending(int limit) {
    var shortlist = shortlist(limit);
    shortlist.fill(() -> popular.phrases().stream().map(Proposal::ofQuery).toList());
    return shortlist.chosen();
  }

  /** Whole phrases for the text. A typo is assumed only when the text as typed gives none. */
  public List<Suggestion> complete(String text, int limit) {
    Typed typed = Typed.of(text, site);
    if (typed.words().isEmpty() || typed.words().size() > MOST_WORDS) {
      return List.of();
    }
    var sample = new ProductSample(this, typed);
    List<Suggestion> exact = new CompletionRound(this, typed, sample, false, limit).run();
    return exact.isEmpty() ? new CompletionRound(this, typed, sample, true, limit).run() : exact;
  }

  Shortlist shortlist(int limit) {
    return new Shortlist(new Vetting(settings, site, searches), limit);
  }
}
