package dev.headstart.query.reading;

import dev.headstart.query.lexicon.OptionValue;
import dev.headstart.query.plan.Form;
import dev.headstart.query.plan.Form.Source;
import dev.headstart.query.plan.Word;
import dev.headstart.query.plan.Word.Role;
import dev.headstart.query.recognisers.PlanDraft;
import dev.headstart.query.spelling.Speller;
import dev.headstart.query.text.Codes;
import dev.headstart.query.text.Grammar;
import dev.headstart.query.text.Terms;
import dev.headstart.query.text.TextAnalysis;
import dev.headstart.query.text.Token;
import dev.headstart.query.text.WordClass;
import dev.headstart.query.words.SiteWords;
import dev.headstart.query.words.Thesaurus;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a query's tokens into the words to look for, each with all its forms. */
final class WordMaker {
  private static final int SHORTEST_CODE_PART = 3;
  private static final int LONGEST_CODE_LETTERS = 3;

  private static final int MOST_FORMS = 64;

  /** A word in the making, from the tokens {@code start} to {@code end}, exclusive. */
  private record Draft(int start, int end, String text, Role role, Set<Form> forms) {}

  private final SiteWords site;
  private final Grammar grammar;
  private final String text;
  private final List<Token> tokens;
  private final PlanDraft plan;
  private final List<Draft> drafts = new ArrayList<>();

  /** The terms of the longest brand that begins at each token. */
  private final Map<Integer, List<String>> brands = new TreeMap<>();

  /** {@code tokens} are those of the query that are to be found. */
  WordMaker(SiteWords site, PlanDraft plan, List<Token> tokens) {
    this.site = site;
    this.grammar = site.grammar();
    this.plan = plan;
    this.text = plan.text();
    this.tokens = tokens;
    findBrands();
    for (int start = 0; start < tokens.size(); ) {
      start = draftFrom(start);
    }
    addJoined();
    addSynonyms(site.merchants(), Source.SYNONYM);
    addSynonyms(site.everyday(), Source.EVERYDAY);
    if (tokens.size() > 1 && isCode(tokens)) {
      add(0, tokens.size(), Form.of(Codes.compact(original(0, tokens.size())), Source.CODE_PART));
    }
  }

  /** The forms of a phrase that stands for something else, such as a synonym. */
  static List<Form> forms(TextAnalysis analysis, String text, Source source) {
    List<Token> phrase = analysis.tokens(text);
    var whole = new Form(phrase.stream().map(Token::term).toList(), source, text);
    String joined =
        phrase.size() == 2 ? analysis.joined(phrase.getFirst(), phrase.getLast()) : null;
    if (joined == null) {
      return phrase.isEmpty() ? List.of() : List.of(whole);
    }
    // In names, where alone a doubtful form counts, the joined term finds the phrase as well.
    var one = new Form(List.of(joined), source, text);
    return source.isDoubtful() ? List.of(one) : List.of(one, whole);
  }

  /** Lets the last word also be the start of these. */
  void complete(List<String> completions) {
    for (String word : completions) {
      Stream.concat(
              Stream.of(word),
              site.merchants().entries(site.analysis().stem(word)).stream()
                  .map(Thesaurus.Entry::text))
          .flatMap(phrase -> forms(site.analysis(), phrase, Source.LOOSE).stream())
          .forEach(form -> add(tokens.size() - 1, tokens.size(), form));
    }
  }

  /** Lets a corrected word also find the products that misspell it. */
  void addMisspelt(Speller.Correction correction) {
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).word().equals(correction.text())) {
        for (String term : correction.misspelt()) {
          add(i, i + 1, new Form(List.of(term), Source.MISSPELT, term));
        }
      }
    }
  }

  List<Word> words() {
    boolean allMinor = drafts.stream().allMatch(draft -> draft.role() == Role.MINOR);
    return drafts.stream()
        .map(
            draft ->
                new Word(
                    draft.text(),
                    allMinor ? Role.WORD : draft.role(),
                    draft.forms().stream().limit(MOST_FORMS).toList(),
                    options(draft),
                    site.lexicon().isBoilerplate(tokens.get(draft.start()).term())))
        .toList();
  }

  /** The first token of each of the {@link #words}. */
  List<Token> firstTokens() {
    return drafts.stream().map(draft -> tokens.get(draft.start())).toList();
  }

  List<String> brands() {
    return brands.values().stream().map(terms -> String.join(" ", terms)).distinct().toList();
  }

  List<String> pairs() {
    return IntStream.range(1, tokens.size())
        .mapToObj(i -> site.analysis().joined(tokens.get(i - 1), tokens.get(i)))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** Drafts the word or words that begin at a token, and returns the token after them. */
  private int draftFrom(int start) {
    if (tokens.get(start).kind() == Token.Kind.CHARACTER) {
      return draftCharacters(start);
    }
    if (start + 1 < tokens.size() && tokens.get(start + 1).times()) {
      return draftDimension(start);
    }
    int end = Codes.tiedEnd(tokens, start);
    List<Token> tied = tokens.subList(start, end);
    boolean begins = start == 0 || tokens.get(start).gap() != Token.Gap.TIED;
    if (begins
        && tied.size() > 1
        && isCode(tied)
        && (end == tokens.size() || !tokens.get(end).times())
        && tied.stream().noneMatch(Token::times)) {
      draftCode(start, end);
      return end;
    }
    draftToken(start, role(start));
    return start + 1;
  }

  /** Text without spaces is looked for as its overlapping pairs of characters. */
  private int draftCharacters(int start) {
    int end = start + 1;
    while (end < tokens.size()
        && tokens.get(end).kind() == Token.Kind.CHARACTER
        && tokens.get(end).gap() == Token.Gap.TIED) {
      end++;
    }
    for (int first = start; first < Math.max(start + 1, end - 1); first++) {
      int last = Math.min(end, first + 2);
      draft(first, last, Role.WORD, new Form(terms(first, last), Source.TYPED));
    }
    return end;
  }

  private int draftDimension(int start) {
    int end = start + 1;
    for (; end < tokens.size() && tokens.get(end).times(); end++) {
      Token left = tokens.get(end - 1);
      Token right = tokens.get(end);
      Set<Form> forms =
          draft(end - 1, end + 1, Role.NUMBER, Form.of(Terms.dimension(left, right), Source.TYPED));
      forms.add(Form.of(Terms.dimension(right, left), Source.LOOSE));
    }
    if (tokens.get(end - 1).kind() == Token.Kind.MEASURE) {
      draftToken(end - 1, Role.MINOR);
    }
    return end;
  }

  private void draftCode(int start, int end) {
    Set<Form> forms = draft(start, end, Role.CODE, new Form(terms(start, end), Source.TYPED));
    String tied = Codes.tiedTerm(site.analysis(), text, tokens.subList(start, end));
    if (tied != null) {
      forms.add(Form.of(tied, Source.TYPED));
      forms.add(Form.of(tied, Source.CODE_PART));
    }
  }

  private void draftToken(int index, Role role) {
    Token token = tokens.get(index);
    Set<Form> forms = draft(index, index + 1, role, Form.of(token.term(), Source.TYPED));
    switch (token.kind()) {
      case NUMBER -> forms.add(Form.of(Terms.measured(token.amount()), Source.TYPED));
      case MEASURE -> forms.add(Form.of(token.amount(), Source.LOOSE));
      case CODE -> {
        List<String> parts = Codes.parts(token.word());
        if (parts.size() == 2) {
          forms.add(new Form(site.analysis().terms(String.join(" ", parts)), Source.TYPED));
        }
      }
      case WORD ->
          Stream.concat(site.compounds(token).stream(), site.inflections(token).stream())
              .forEach(term -> forms.add(Form.loose(term)));
      case CHARACTER, SYMBOL -> {}
    }
    plan.otherSpellings(token).forEach(term -> forms.add(Form.of(term, Source.TYPED)));
    String typed = TextAnalysis.fold(original(index, index + 1));
    if (token.hasDigits()
        && typed.length() >= SHORTEST_CODE_PART
        && typed.equals(Codes.compact(typed))) {
      forms.add(Form.of(typed, Source.CODE_PART));
    }
  }

  private Role role(int index) {
    Token token = tokens.get(index);
    return switch (token.kind()) {
      case NUMBER, MEASURE -> Role.NUMBER;
      case CODE -> Role.CODE;
      case SYMBOL -> Role.MINOR;
      case CHARACTER, WORD -> wordRole(index, token);
    };
  }

  private Role wordRole(int index, Token token) {
    boolean namesOption =
        site.lexicon().isOptionName(token.term())
            && tokens.stream()
                .anyMatch(
                    other ->
                        site.lexicon().optionValues(other.term()).stream()
                            .anyMatch(
                                option ->
                                    site.analysis().terms(option.name()).contains(token.term())));
    boolean label = tokens.size() > 1 && grammar.is(token, WordClass.LABEL);
    if (namesOption
        || label
        || isPraise(index)
        || grammar.is(token, WordClass.STOP)
        || grammar.leadsAside(token)) {
      return Role.MINOR;
    }
    if (!grammar.isAccessory(token)
        && brands.entrySet().stream()
            .anyMatch(
                brand ->
                    brand.getKey() <= index && index < brand.getKey() + brand.getValue().size())) {
      return Role.BRAND;
    }
    if (grammar.isAccessory(token)) {
      return Role.ACCESSORY;
    }
    boolean mostlyOption =
        !grammar.canName(token) && !site.lexicon().optionValues(token.term()).isEmpty();
    return mostlyOption ? Role.OPTION : Role.WORD;
  }

  /** The "new" of "new boots", but not of "New Balance". */
  private boolean isPraise(int index) {
    return grammar.is(tokens.get(index), WordClass.PRAISE)
        && !site.lexicon().isBrand(tokens.get(index).term())
        && (index + 1 == tokens.size()
            || site.lexicon().pairCount(tokens.get(index).term(), tokens.get(index + 1).term())
                == 0)
        && (index == 0
            || site.lexicon().pairCount(tokens.get(index - 1).term(), tokens.get(index).term())
                == 0);
  }

  private void findBrands() {
    for (int start = 0; start < tokens.size(); start++) {
      int end = site.lexicon().brandEnd(tokens, start);
      if (end > start) {
        brands.put(start, terms(start, end));
      }
    }
  }

  /** Whether tokens are the parts of a code: they hold digits, and any words are incidental. */
  private static boolean isCode(List<Token> parts) {
    boolean longNumber =
        parts.stream()
            .anyMatch(
                token ->
                    token.hasDigits()
                        && Codes.isDigits(token.amount())
                        && token.amount().length() >= SHORTEST_CODE_PART
                        && token.unit().length() <= 1);
    boolean tied = parts.stream().skip(1).allMatch(token -> token.gap() == Token.Gap.TIED);
    boolean words =
        parts.stream()
            .anyMatch(token -> token.isWord() && token.word().length() > LONGEST_CODE_LETTERS);
    boolean digits =
        parts.stream()
            .anyMatch(token -> token.hasDigits() && (tied || token.kind() != Token.Kind.MEASURE));
    return digits && (!words || (tied && longNumber));
  }

  private void addJoined() {
    for (int i = 1; i < tokens.size(); i++) {
      String joined = site.analysis().joined(tokens.get(i - 1), tokens.get(i));
      if (joined != null && !grammar.leadsAside(tokens.get(i))) {
        add(i - 1, i + 1, Form.of(joined, Source.JOINED));
      }
      boolean three =
          i > 1 && joined != null && tokens.get(i - 2).isWord() && tokens.get(i).isWord();
      String whole =
          three
              ? site.analysis()
                  .stem(tokens.get(i - 2).word() + tokens.get(i - 1).word() + tokens.get(i).word())
              : "";
      if (three && site.lexicon().count(whole) > 0) {
        add(i - 2, i + 1, Form.of(whole, Source.JOINED));
      }
    }
  }

  private void addSynonyms(Thesaurus thesaurus, Source source) {
    for (Thesaurus.Found found : thesaurus.find(tokens)) {
      found.entries().stream()
          .filter(entry -> source == Source.SYNONYM || site.inCatalogue(entry))
          .flatMap(
              entry ->
                  forms(
                      site.analysis(),
                      entry.text(),
                      source == Source.EVERYDAY && !entry.mutual() ? Source.RELATED : source)
                      .stream())
          .forEach(form -> add(found.start(), found.end(), form));
    }
  }

  /** Adds a form to every word that lies within the tokens that the form stands for. */
  private void add(int start, int end, Form form) {
    drafts.stream()
        .filter(draft -> draft.start() >= start && draft.end() <= end)
        .forEach(draft -> draft.forms().add(form));
  }

  private Set<Form> draft(int start, int end, Role role, Form typed) {
    Set<Form> forms = new LinkedHashSet<>(List.of(typed));
    drafts.add(
        new Draft(
            start,
            end,
            TextAnalysis.fold(original(start, end)).strip(),
            role != Role.MINOR && plan.isDescribed(tokens.get(start)) ? Role.CONDITION : role,
            forms));
    return forms;
  }

  private List<OptionValue> options(Draft draft) {
    return draft.role() == Role.MINOR
        ? List.of()
        : draft.forms().stream()
            .filter(form -> form.terms().size() == 1 && form.source() != Source.CODE_PART)
            .flatMap(form -> site.lexicon().optionValues(form.terms().getFirst()).stream())
            .distinct()
            .toList();
  }

  private List<String> terms(int start, int end) {
    return tokens.subList(start, end).stream().map(Token::term).toList();
  }

  private String original(int start, int end) {
    return text.substring(tokens.get(start).start(), tokens.get(end - 1).end());
  }
}
