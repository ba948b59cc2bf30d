package dev.headstart.engine.match;

import static java.util.Objects.requireNonNullElse;

import dev.headstart.model.product.Product;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.query.text.TextAnalysis;
import dev.headstart.query.text.Token;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.StringField;

/** Puts a product's searchable text into its Lucene document. Safe for any thread. */
public final class TextIndexer {
  private final SiteSettings settings;
  private final TextAnalysis analysis;

  public TextIndexer(SiteSettings settings) {
    this.settings = settings;
    this.analysis = TextAnalysis.of(settings.language());
  }

  /** Differs between two indexers whose documents or facts differ. */
  public String fingerprint() {
    return "0/" + settings.language();
  }

  /** For the index writer. The fields bring their own tokens, so it is the same for every site. */
  public Analyzer analyzer() {
    return new KeywordAnalyzer();
  }

  /** Adds the text fields of a product that has no private fields. */
  public void addFields(Product product, Document document) {
    for (Token token :
        analysis.tokens(product.title() + " " + requireNonNullElse(product.description(), ""))) {
      document.add(
          new StringField("text", token.term(), org.apache.lucene.document.Field.Store.NO));
    }
  }

  public TextFacts facts(Product product) {
    return new TextFacts(analysis.tokens(product.title()).size());
  }

  /** The normal form of a query, words joined by one space, to compare rules with. */
  public String rulePhrase(String query) {
    return analysis.phrase(query);
  }
}
