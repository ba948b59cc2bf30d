package dev.headstart.model.product;

import dev.headstart.model.Frozen;
import dev.headstart.model.InvalidInputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A picture, and the variants that it shows. */
public record Image(
    String url,
    @Nullable String alt,
    @Nullable Integer width,
    @Nullable Integer height,
    List<String> variantIds) {
  public Image {
    url = InvalidInputException.requireText(url, "url");
    variantIds = Frozen.list(variantIds);
  }

  public static Image of(String url) {
    return new Image(url, null, null, null, List.of());
  }
}
