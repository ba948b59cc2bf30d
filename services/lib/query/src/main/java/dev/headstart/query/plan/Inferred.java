package dev.headstart.query.plan;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a language model adds to a plan that names no kind. The site has all of it, but the model
 * may be wrong, so none of it rules a product out.
 *
 * @param kind one of the site's product types
 * @param traits a colour and an audience, which order the products of that kind or with those names
 * @param terms other names for what is wanted
 */
public record Inferred(@Nullable String kind, List<String> traits, List<Form> terms) {
  public static final Inferred NONE = new Inferred(null, List.of(), List.of());

  public Inferred {
    traits = List.copyOf(traits);
    terms = List.copyOf(terms);
  }

  /** How an explanation lists it. */
  public List<String> labels() {
    return Stream.of(Stream.ofNullable(kind), traits.stream(), terms.stream().map(Form::label))
        .flatMap(labels -> labels)
        .distinct()
        .toList();
  }
}
