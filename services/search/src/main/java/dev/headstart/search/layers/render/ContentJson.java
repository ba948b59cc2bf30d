package dev.headstart.search.layers.render;

import static java.util.Objects.requireNonNullElse;

import dev.headstart.model.product.Product;
import dev.headstart.model.product.Value;
import dev.headstart.query.text.Markup;
import org.jspecify.annotations.Nullable;

/** An article or a page as content search writes it. */
final class ContentJson {
  private static final int SUMMARY_LENGTH = 300;

  static final Shape<Product> SHAPE =
      new Shape<Product>()
          .field(
              "__typename",
              document -> "article".equals(document.contentType()) ? "Article" : "Page")
          .field("content_type", Product::contentType)
          .field("content_id", document -> Wire.id(document.id()))
          .field("title", Product::title)
          .field("handle", Product::handleOrId)
          .field("url", Product::url)
          .field("summary_text", ContentJson::summary)
          .field("author", document -> text(document, "author"))
          .field("tags", Product::tags)
          .field(
              "image",
              document ->
                  document.images().isEmpty()
                      ? null
                      : MediaShapes.OF_CONTENT.of(document.images().getFirst()))
          .field("published_at", document -> Wire.time(document.publishedAt()));

  private ContentJson() {}

  /** The attribute {@code summary}, else the opening words of the description. */
  private static String summary(Product document) {
    String own = text(document, "summary");
    if (own != null) {
      return own;
    }
    String text =
        Markup.toText(requireNonNullElse(document.description(), "")).replaceAll("\\s+", " ");
    if (text.codePointCount(0, text.length()) <= SUMMARY_LENGTH) {
      return text;
    }
    int end = text.offsetByCodePoints(0, SUMMARY_LENGTH);
    int space = text.lastIndexOf(' ', end);
    return text.substring(0, space > 0 ? space : end) + "…";
  }

  private static @Nullable String text(Product document, String attribute) {
    Value value = document.attributes().get(attribute);
    return value == null ? null : value.text();
  }
}
