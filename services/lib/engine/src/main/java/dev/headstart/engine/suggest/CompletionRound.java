package dev.headstart.engine.suggest;

import dev.headstart.query.text.TextAnalysis;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One attempt to complete a text, from each source of suggestions in turn. */
final class CompletionRound {
  /** Composing takes several searches, so it is left out beside this many ready phrases. */
  private static final int ENOUGH = 3;

  private final Suggester suggester;
  private final TextAnalysis analysis;
  private final Typed typed;
  private final ProductSample sample;
  private final boolean typos;
  private final int limit;
  private final SynonymPhrases synonyms;
  private final Shortlist shortlist;

  /** With {@code typos}, a word that the site does not know may be misspelt. */
  CompletionRound(
      Suggester suggester, Typed typed, ProductSample sample, boolean typos, int limit) {
    this.suggester = suggester;
    this.analysis = suggester.site().analysis();
    this.typed = typed;
    this.sample = sample;
    this.typos = typos;
    this.limit = limit;
    synonyms = new SynonymPhrases(suggester.site());
    shortlist = suggester.shortlist(limit);
  }

  List<Suggestion> run() {
    if (typos && typed.words().stream().allMatch(this::isKnown)) {
      return List.of();
    }
    PhraseIndex.Matches searched = find(suggester.popular(), typed);
    List<PhraseIndex> indexes =
        suggester.behind()
            ? List.of(suggester.catalogue(), sample.phrases())
            : List.of(suggester.catalogue());
    List<PhraseIndex.Matches> stocked = indexes.stream().map(index -> find(index, typed)).toList();
    List<Proposal> others = synonyms.completing(typed, this::find);

    shortlist.fill(() -> searched.leading().stream().map(Proposal::ofQuery).toList());
    shortlist.fill(() -> others.stream().filter(this::isTypedInFull).toList());
    shortlist.fill(() -> inTurn(stocked, PhraseIndex.Matches::leading));
    shortlist.fill(() -> others);
    if (shortlist.chosen().size() < ENOUGH && !typed.head().isEmpty()) {
      shortlist.fill(() -> composed(sample.endings()));
    }
    shortlist.fill(() -> searched.within().stream().map(Proposal::ofQuery).toList());
    shortlist.fill(() -> inTurn(stocked, PhraseIndex.Matches::within));
    shortlist.fill(() -> inOtherWords(others, indexes));
    if (shortlist.chosen().isEmpty() && !typos) {
      shortlist.fill(() -> respaced(indexes));
    }
    if (shortlist.chosen().isEmpty()) {
      shortlist.fill(() -> composed(sample.words()));
    }
    return shortlist.chosen();
  }

  private boolean isTypedInFull(Proposal proposal) {
    return CompletionWords.of(proposal.suggestion().text()).equals(typed.words());
  }

  /** The weights of two indexes cannot be compared, so each gives its best in turn. */
  private static List<Proposal> inTurn(
      List<PhraseIndex.Matches> matches, Function<PhraseIndex.Matches, List<Suggestion>> part) {
    List<List<Suggestion>> lists = matches.stream().map(part).toList();
    return IntStream.range(0, lists.stream().mapToInt(List::size).max().orElse(0))
        .boxed()
        .flatMap(at -> lists.stream().filter(list -> at < list.size()).map(list -> list.get(at)))
        .map(Proposal::ofPhrase)
        .toList();
  }

  /**
   * Completes the last word from the products that have the words before it. No title need say
   * "wool sweater" for there to be sweaters made of wool.
   */
  private List<Proposal> composed(PhraseIndex endings) {
    return find(endings, typed.last()).leading().stream()
        .filter(ending -> !Typed.overlap(typed.head(), ending.text(), analysis))
        .map(ending -> (typed.head() + " " + ending.text()).strip())
        .map(text -> Proposal.of(text, synonyms.wordings(text)))
        .toList();
  }

  /** The phrases that have the typed letters, but with a space more or less at the end. */
  private List<Proposal> respaced(List<PhraseIndex> indexes) {
    String letters = String.join("", typed.words());
    List<PhraseIndex.Matches> found =
        typed.respacings(this::isWord).stream()
            .flatMap(other -> indexes.stream().map(index -> find(index, other)))
            .toList();
    return Stream.concat(
            inTurn(found, PhraseIndex.Matches::leading).stream(),
            inTurn(found, PhraseIndex.Matches::within).stream())
        .filter(
            proposal ->
                String.join("", CompletionWords.of(proposal.suggestion().text())).contains(letters))
        .toList();
  }

  /** What the catalogue calls the first synonym that was offered: sofas, after couch. */
  private List<Proposal> inOtherWords(List<Proposal> others, List<PhraseIndex> indexes) {
    List<Suggestion> chosen = shortlist.chosen();
    return others.stream()
        .filter(other -> !chosen.isEmpty() && chosen.getFirst().equals(other.suggestion()))
        .flatMap(other -> other.wordings().stream())
        .flatMap(wording -> indexes.stream().flatMap(index -> ending(index, wording)))
        .map(Proposal::ofPhrase)
        .toList();
  }

  /** The phrases that have these very words and name the same thing, not something for it. */
  private Stream<Suggestion> ending(PhraseIndex index, String wording) {
    PhraseIndex.Matches found =
        index.find(
            CompletionWords.of(wording).stream()
                .map(word -> index.vocabulary().formsOf(word, analysis::stem))
                .toList(),
            limit * Shortlist.PROPOSALS_PER_PLACE);
    String noun = analysis.terms(wording).getLast();
    return Stream.concat(found.leading().stream(), found.within().stream())
        .filter(phrase -> analysis.phrase(phrase.text()).endsWith(noun))
        .filter(
            phrase ->
                analysis.tokens(phrase.text()).stream().noneMatch(analysis.grammar()::leadsAside));
  }

  private PhraseIndex.Matches find(PhraseIndex index, Typed text) {
    PrefixDictionary known = index.vocabulary();
    List<String> words = text.words();
    var choices = new ArrayList<BitSet>();
    for (String word : words) {
      // The shopper has finished the ski of "ski b", so it is no skirt.
      boolean finished = choices.size() < words.size() - 1 && isWord(word);
      choices.add(
          typos && !isKnown(word)
              ? known.startingNear(word)
              : finished ? known.formsOf(word, analysis::stem) : known.startingWith(word));
    }
    return index.find(choices, limit * Shortlist.PROPOSALS_PER_PLACE);
  }

  private boolean isWord(String word) {
    return suggester.catalogue().vocabulary().has(word)
        || suggester.site().lexicon().titleCount(analysis.stem(word)) > 0;
  }

  /** Half a word that led nowhere by itself may begin only a seller's own typo. */
  private boolean isKnown(String beginning) {
    return isWord(beginning)
        || (!typed.head().isEmpty()
            && Stream.of(suggester.catalogue(), suggester.popular())
                .anyMatch(index -> !index.vocabulary().startingWith(beginning).isEmpty()));
  }
}
