package dev.headstart.model.site;

import dev.headstart.model.InvalidInputException;
import dev.headstart.model.filter.SavedFilter;
import org.jspecify.annotations.Nullable;

/** A collection defined by a filter. It wins over a category of the same handle. */
public record SavedCollection(
    String handle, @Nullable String title, SavedFilter filter, @Nullable String defaultSort) {
  /** The handle of the collection that holds every product. */
  public static final String ALL = "all";

  public SavedCollection {
    handle = InvalidInputException.requireText(handle, "handle");
    InvalidInputException.check(!handle.equals(ALL), "handle", "all is built in");
    filter = InvalidInputException.require(filter, "filter");
  }
}
