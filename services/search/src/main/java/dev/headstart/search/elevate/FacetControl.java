package dev.headstart.search.elevate;

import static java.util.Objects.requireNonNullElse;

import dev.headstart.model.filter.Field;
import dev.headstart.model.filter.Filter;
import dev.headstart.model.search.FacetRequest;
import dev.headstart.model.search.SearchRequest.Selection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One facet of a page, with what the shopper has chosen in it. */
sealed interface FacetControl {
  /** The facet's name in parameters and replies, and what it is on. */
  record Heading(String id, String label, Field field) {}

  /** The kinds of facet. */
  enum Kind {
    TEXT,
    COLOR,
    SIZE,
    RANGE,
    CHECKBOX
  }

  Heading heading();

  /** The shopper's choice, if there is one. */
  Optional<Filter> filter();

  /** The counts that the reply needs from the engine, if any. */
  Optional<FacetRequest> request(int limit);

  default Optional<Selection> selection() {
    return filter().map(filter -> new Selection(heading().field(), filter));
  }

  /** A text, colour or size facet. */
  record Values(Heading heading, Kind type, List<String> selected) implements FacetControl {
    @Override
    public Optional<Filter> filter() {
      return selected.isEmpty()
          ? Optional.empty()
          : Optional.of(new Filter.Equals(heading.field(), selected, false));
    }

    @Override
    public Optional<FacetRequest> request(int limit) {
      return Optional.of(new FacetRequest(heading.field(), limit, true, selected, List.of()));
    }

    /** The id of a value, which holds no pipe. */
    static String escape(String value) {
      return value.replace("%", "%25").replace("|", "%7C");
    }

    static String unescape(String id) {
      return id.replace("%7C", "|").replace("%25", "%");
    }
  }

  /** A numeric facet. Both ends are included, and a missing lower end is 0. */
  record Range(Heading heading, @Nullable Double min, @Nullable Double max)
      implements FacetControl {
    @Override
    public Optional<Filter> filter() {
      return min == null && max == null
          ? Optional.empty()
          : Optional.of(
              new Filter.Range(
                  heading.field(),
                  requireNonNullElse(min, 0.0),
                  requireNonNullElse(max, Double.POSITIVE_INFINITY)));
    }

    @Override
    public Optional<FacetRequest> request(int limit) {
      return Optional.of(new FacetRequest(heading.field(), 0, true, List.of(), List.of()));
    }
  }

  /** A facet on a field that is true or false. Its count is the total, so it asks for none. */
  record Checkbox(Heading heading, boolean selected) implements FacetControl {
    @Override
    public Optional<Filter> filter() {
      return selected ? Optional.of(Filter.is(heading.field(), "true")) : Optional.empty();
    }

    @Override
    public Optional<FacetRequest> request(int limit) {
      return Optional.empty();
    }
  }
}
