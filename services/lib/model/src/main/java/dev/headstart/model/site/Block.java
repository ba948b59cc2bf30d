package dev.headstart.model.site;

import static java.util.Objects.requireNonNullElse;

import dev.headstart.model.InvalidInputException;
import dev.headstart.model.filter.SavedFilter;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A list of recommendations that a storefront asks for by its id, a ULID. */
public record Block(
    String id,
    @Nullable String title,
    Strategy strategy,
    Anchor anchor,
    @Nullable SavedFilter filter) {
  private static final Pattern ULID = Pattern.compile("[0-7][0-9A-HJKMNP-TV-Z]{25}");

  /** How a block chooses products. */
  public enum Strategy {
    SIMILAR,
    POPULAR,
    BOUGHT_TOGETHER,
    NEWEST
  }

  /** What a block's products relate to. */
  public enum Anchor {
    PRODUCT,
    COLLECTION,
    CART,
    NONE
  }

  public Block {
    id = InvalidInputException.requireText(id, "id");
    InvalidInputException.check(
        ULID.matcher(id).matches(), "id", "must be a ULID, such as 01JFB40000AAAABBBBCCCCDDDD");
    strategy = InvalidInputException.require(strategy, "strategy");
    boolean related = strategy == Strategy.SIMILAR || strategy == Strategy.BOUGHT_TOGETHER;
    anchor = requireNonNullElse(anchor, related ? Anchor.PRODUCT : Anchor.NONE);
    InvalidInputException.check(
        !related || anchor == Anchor.PRODUCT || anchor == Anchor.CART,
        "anchor",
        "this strategy needs product or cart");
  }
}
