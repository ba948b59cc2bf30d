package dev.headstart.query.kinds;

import dev.headstart.model.product.Product;
import dev.headstart.model.product.ProductBuilder;
import dev.headstart.model.site.KindCorrection;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.query.text.Grammar;
import dev.headstart.query.text.Markup;
import dev.headstart.query.text.Passage;
import dev.headstart.query.text.TextAnalysis;
import dev.headstart.query.text.Token;
import dev.headstart.query.text.WordClass;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out what each product of one site is, from that product alone. Safe for any thread. */
public final class KindReader {
  /** What stands in brackets names nothing: "Oak Flooring (20 sq. ft. / case)". */
  private static final Pattern ASIDE =
      Pattern.compile("(?<=\\S) ?[(\\[][^()\\[\\]]{0,200}[)\\]] ?");

  private final TextAnalysis analysis;
  private final Grammar grammar;
  private final Map<String, String> byProduct = new HashMap<>();
  private final Map<String, String> byType = new HashMap<>();

  public KindReader(SiteSettings settings) {
    analysis = TextAnalysis.of(settings.language());
    grammar = analysis.grammar();
    for (KindCorrection correction : settings.kinds()) {
      correction.products().forEach(id -> byProduct.putIfAbsent(id, correction.kind()));
      correction
          .productTypes()
          .forEach(type -> byType.putIfAbsent(TextAnalysis.fold(type), correction.kind()));
    }
  }

  /** The product as it is searched: with the merchant's correction in place of its type. */
  public Product corrected(Product product) {
    String kind = correction(product);
    return kind == null ? product : ProductBuilder.builder(product).productType(kind).build();
  }

  /** Takes the product as it was written. An article or page is of no kind. */
  public ProductKinds of(Product product) {
    var terms = new LinkedHashMap<String, KindEvidence>();
    if (product.contentType() != null) {
      return new ProductKinds(terms, "");
    }
    String corrected = correction(product);
    List<Token> type =
        analysis.tokens(corrected != null ? corrected : Passage.typeOf(product).orElse(""));
    String text =
        corrected != null ? "" : ASIDE.matcher(Markup.toText(product.title())).replaceAll(" ");
    List<Token> title = analysis.tokens(text);
    var name =
        new NounPhrases(
            analysis, text, title, analysis.terms(Objects.requireNonNullElse(product.brand(), "")));
    var typeName = new NounPhrases(analysis, "", type, List.of());
    // A "Saddle Bag" that is filed under saddles is still a bag.
    typeName.listed().stream()
        .filter(noun -> !name.isOnlyFor(type.get(noun).term()))
        .forEach(noun -> add(terms, type, noun, KindEvidence.TYPE));
    name.main().forEach(noun -> add(terms, title, noun, KindEvidence.TITLE));
    String main = terms.keySet().stream().findFirst().orElse("");
    if (typeName.listed().isEmpty()) {

      product.tags().forEach(tag -> addTag(terms, analysis.tokens(tag), name));
    }
    return new ProductKinds(terms, main);
  }

  private @Nullable String correction(Product product) {
    String own = byProduct.get(product.id());
    return own != null || byType.isEmpty()
        ? own
        : Passage.typeOf(product).map(type -> byType.get(TextAnalysis.fold(type))).orElse(null);
  }

  /** A tag such as "Pedals and Straps" is a shelf, and does not say which of them this is. */
  private void addTag(Map<String, KindEvidence> terms, List<Token> tag, NounPhrases title) {
    if (tag.stream().noneMatch(token -> grammar.is(token, WordClass.AND))) {
      new NounPhrases(analysis, "", tag, List.of())
          .main().stream()
              .filter(noun -> !title.has(tag.get(noun).term()))
              .forEach(noun -> add(terms, tag, noun, KindEvidence.TAG));
    }
  }

  /** A "Tea Pot" is a pot and a teapot. */
  private void add(
      Map<String, KindEvidence> terms, List<Token> tokens, int noun, KindEvidence why) {
    terms.putIfAbsent(tokens.get(noun).term(), why);
    String joined =
        noun > 0 && tokens.get(noun - 1).isWord()
            ? analysis.joined(tokens.get(noun - 1), tokens.get(noun))
            : null;
    if (joined != null) {
      terms.putIfAbsent(joined, why);
    }
  }
}
