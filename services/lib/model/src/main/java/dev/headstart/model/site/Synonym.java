package dev.headstart.model.site;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.headstart.model.Frozen;
import dev.headstart.model.InvalidInputException;
import java.util.List;
import java.util.stream.Stream;

/**
 * Words or phrases that find each other. Written as a plain list, or as an object.
 *
 * @param to when given, the rule is one-way: {@code terms} also find these, and nothing else
 */
public record Synonym(List<String> terms, List<String> to) {
  public Synonym {
    terms = Frozen.list(terms);
    to = Frozen.list(to);
    InvalidInputException.check(
        !terms.isEmpty() && terms.size() + to.size() >= 2,
        "terms",
        "give two terms, or one and what it leads to");
    InvalidInputException.check(terms.size() + to.size() <= 50, "terms", "use at most 50");
    InvalidInputException.check(
        Stream.concat(terms.stream(), to.stream())
            .allMatch(term -> !term.isBlank() && term.length() <= 100),
        "terms",
        "use 1 to 100 characters each");
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public static Synonym of(List<String> terms) {
    return new Synonym(terms, List.of());
  }

  @JsonCreator(mode = JsonCreator.Mode.PROPERTIES)
  static Synonym read(
      @JsonProperty("terms") List<String> terms, @JsonProperty("to") List<String> to) {
    return new Synonym(terms, to);
  }
}
