package dev.headstart.query.expander;

import java.util.List;

/**
 * A query, with the values that the language model may choose from. The query comes last, so that a
 * server can reuse its work on all that goes before.
 */
public record ExpanderQuestion(
    String language,
    List<String> kinds,
    List<String> colours,
    List<String> audiences,
    String query) {
  public ExpanderQuestion {
    kinds = List.copyOf(kinds);
    colours = List.copyOf(colours);
    audiences = List.copyOf(audiences);
  }
}
