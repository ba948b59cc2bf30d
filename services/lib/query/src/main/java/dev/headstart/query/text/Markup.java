package dev.headstart.query.text;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.apache.lucene.analysis.charfilter.HTMLStripCharFilter;

/** Turns HTML into the text that a shopper would read. */
public final class Markup {
  private Markup() {}

  /** Drops tags, scripts and styles, and decodes entities. Blocks become line breaks. */
  public static String toText(String html) {
    if (html.indexOf('<') < 0 && html.indexOf('&') < 0) {
      return html;
    }
    var text = new StringWriter(html.length());
    try (var stripped = new HTMLStripCharFilter(new StringReader(html))) {
      stripped.transferTo(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().strip();
  }
}
