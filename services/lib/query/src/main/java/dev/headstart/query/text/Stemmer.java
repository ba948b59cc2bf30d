package dev.headstart.query.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.core.KeywordTokenizer;
import org.apache.lucene.analysis.de.GermanLightStemFilter;
import org.apache.lucene.analysis.de.GermanNormalizationFilter;
import org.apache.lucene.analysis.en.KStemFilter;
import org.apache.lucene.analysis.es.SpanishLightStemFilter;
import org.apache.lucene.analysis.fr.FrenchLightStemFilter;
import org.apache.lucene.analysis.no.NorwegianLightStemFilter;
import org.apache.lucene.analysis.pt.PortugueseLightStemFilter;
import org.apache.lucene.analysis.ru.RussianLightStemFilter;
import org.apache.lucene.analysis.snowball.SnowballFilter;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/** Lucene's stemmer for one language, applied to one folded word at a time. */
final class Stemmer {
  /** The cache is emptied at this size; a catalogue's common words return to it at once. */
  private static final int CACHED_WORDS = 100_000;

  private final String language;
  private final Analyzer analyzer;
  private final Map<String, String> cache = new ConcurrentHashMap<>();

  Stemmer(String language) {
    this.language = language;
    analyzer =
        new Analyzer() {
          @Override
          protected TokenStreamComponents createComponents(String field) {
            var word = new KeywordTokenizer();
            return new TokenStreamComponents(word, filter(language, word));
          }
        };
  }

  String stem(String word) {
    String stem = cache.get(word);
    if (stem == null) {
      if (cache.size() >= CACHED_WORDS) {
        cache.clear();
      }
      stem =
          switch (language) {
            case "en" -> EnglishPlurals.stem(word);
            // Lucene takes a final s off regenjas, but only the en off regenjassen.
            case "nl" -> root(root(word));
            default -> root(word);
          };
      cache.put(word, stem);
    }
    return stem;
  }

  /** What Lucene makes of the word. In English that is more than {@link #stem} takes off. */
  String root(String word) {
    try (TokenStream stream = analyzer.tokenStream("", word)) {
      CharTermAttribute term = stream.getAttribute(CharTermAttribute.class);
      stream.reset();
      String stem = stream.incrementToken() && !term.isEmpty() ? term.toString() : word;
      stream.end();
      return stem;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static TokenStream filter(String language, TokenStream word) {
    return switch (language) {
      case "en" -> new KStemFilter(word);
      case "de" -> new GermanLightStemFilter(new GermanNormalizationFilter(word));
      case "fr" -> new FrenchLightStemFilter(word);
      case "es" -> new SpanishLightStemFilter(word);
      case "pt" -> new PortugueseLightStemFilter(word);
      case "ru" -> new RussianLightStemFilter(word);
      case "no", "nb" -> new NorwegianLightStemFilter(word);
      case "it" -> new SnowballFilter(word, "Italian");
      case "nl" -> new SnowballFilter(word, "Dutch");
      case "sv" -> new SnowballFilter(word, "Swedish");
      case "da" -> new SnowballFilter(word, "Danish");
      case "fi" -> new SnowballFilter(word, "Finnish");
      default -> word;
    };
  }
}
