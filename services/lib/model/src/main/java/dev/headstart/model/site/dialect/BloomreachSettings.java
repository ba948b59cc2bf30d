package dev.headstart.model.site.dialect;

import dev.headstart.model.Frozen;
import dev.headstart.model.InvalidInputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Settings of the Bloomreach API.
 *
 * @param authKey a request that sends another non-empty key is refused
 * @param facetVersion {@code 3.0} makes the unified facet list the default
 */
public record BloomreachSettings(
    @Nullable String authKey, @Nullable String facetVersion, List<Widget> widgets) {
  public static final BloomreachSettings DEFAULT = new BloomreachSettings(null, null, List.of());
  public static final String UNIFIED_FACETS = "3.0";

  /** How a widget chooses and orders products. */
  public enum Algorithm {
    SEARCH,
    POPULAR,
    NEWEST,
    PERSONAL,
    RECENTLY_VIEWED,
    SIMILAR,
    BOUGHT_TOGETHER
  }

  /** A recommendation widget. Without an algorithm, the kind of request decides. */
  public record Widget(
      String id,
      @Nullable String name,
      @Nullable String description,
      @Nullable Algorithm algorithm) {
    public Widget {
      id = InvalidInputException.requireText(id, "id");
    }
  }

  public BloomreachSettings {
    InvalidInputException.check(
        authKey == null || !authKey.isBlank(), "auth_key", "must not be blank");
    InvalidInputException.check(
        facetVersion == null || facetVersion.equals(UNIFIED_FACETS),
        "facet_version",
        "must be \"3.0\", or absent for legacy facets");
    widgets = Frozen.list(widgets);
    InvalidInputException.check(
        widgets.size() <= 200
            && widgets.stream().map(Widget::id).distinct().count() == widgets.size(),
        "widgets",
        "use at most 200, each with its own id");
  }

  /** The saved widget of this id, else one with nothing set. */
  public Widget widget(String id) {
    return widgets.stream()
        .filter(widget -> widget.id().equals(id))
        .findFirst()
        .orElseGet(() -> new Widget(id, null, null, null));
  }
}
