package dev.headstart.search.layers.render;

import static java.util.Objects.requireNonNullElse;

import dev.headstart.model.product.Image;

/** The JSON of pictures. */
final class MediaShapes {
  private static final Shape<Image> SOURCE =
      new Shape<Image>()
          .field("src", Image::url)
          .field("alt", image -> requireNonNullElse(image.alt(), ""))
          .field("width", Image::width)
          .field("height", Image::height);

  static final Shape<Image> IMAGE =
      SOURCE.field("variant_ids", image -> image.variantIds().stream().map(Wire::id).toList());

  static final Shape<Image> FEATURED = SOURCE.field("mediaContentType", _ -> "IMAGE");

  static final Shape<Image> OF_CONTENT =
      new Shape<Image>()
          .field("url", Image::url)
          .field("width", Image::width)
          .field("height", Image::height)
          .field("altText", Image::alt);

  private MediaShapes() {}
}
