package dev.headstart.engine.text;

import static java.util.Objects.requireNonNullElse;

import dev.headstart.model.Json;
import dev.headstart.model.Sha256;
import dev.headstart.model.product.Product;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.query.kinds.KindReader;
import dev.headstart.query.kinds.ProductKinds;
import dev.headstart.query.text.Markup;
import dev.headstart.query.text.TextAnalysis;
import dev.headstart.query.traits.ProductTraits;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.document.Document;

/** Puts a product's searchable text into its Lucene document. Safe for any thread. */
public final class TextIndexer {
  /** Raise it with any change to what is indexed, word lists included, and replicas re-index. */
  private static final int VERSION = 4;

  private final TextAnalysis analysis;
  private final KindReader kinds;
  private final String corrections;

  public TextIndexer(SiteSettings settings) {
    this.analysis = TextAnalysis.of(settings.language());
    this.kinds = new KindReader(settings);
    this.corrections = java.util.HexFormat.of().formatHex(Sha256.of(Json.write(settings.kinds())));
  }

  /** Differs between two indexers whose documents or facts differ. */
  public String fingerprint() {
    return VERSION + "/" + analysis.language() + "/" + corrections;
  }

  /** For the index writer. The fields bring their own tokens, so it is the same for every site. */
  public Analyzer analyzer() {
    return new KeywordAnalyzer();
  }

  /** Adds the text fields of a product that has no private fields. */
  public void addFields(Product product, Document document) {
    new ProductTerms(analysis, kinds.corrected(product), kinds.of(product)).addTo(document);
  }

  public TextFacts facts(Product product) {
    List<String> title = analysis.terms(Markup.toText(product.title()));
    ProductKinds own = kinds.of(product);
    // Interned, since a catalogue has few kinds and traits and many rows.
    return new TextFacts(
        title.size(),
        requireNonNullElse(product.description(), "").length(),
        own.main().intern(),
        product.variants().size() == 1
            ? List.of()
            : List.copyOf(
                ProductTraits.of(analysis, product).variants().stream()
                    .map(traits -> List.copyOf(traits.stream().map(String::intern).toList()))
                    .toList()));
  }

  /** The normal form of a query, words joined by one space, to compare rules with. */
  public String rulePhrase(String query) {
    return analysis.phrase(query);
  }
}
