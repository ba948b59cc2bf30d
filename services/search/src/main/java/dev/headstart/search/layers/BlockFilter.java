package dev.headstart.search.layers;

import dev.headstart.model.Scalars;
import dev.headstart.model.filter.Field;
import dev.headstart.model.filter.Filter;
import dev.headstart.model.site.FieldType;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;

/**
 * Fits a block's saved filter to the catalogue. It travels in the request's filter, where the
 * engine rejects a value of the wrong type, and a feed may have changed a type since it was saved.
 */
final class BlockFilter {
  private static final Set<String> FLAGS = Set.of("true", "false", "1", "0");

  private BlockFilter() {}

  /** The filter without the values that their field cannot hold, and so no product has. */
  static Filter fit(Filter filter, Function<Field, FieldType> types) {
    return switch (filter) {
      case Filter.All(var parts) -> new Filter.All(fitEach(parts, types));
      case Filter.Any(var parts) -> new Filter.Any(fitEach(parts, types));
      case Filter.Not(var part) -> new Filter.Not(fit(part, types));
      case Filter.Equals(var field, var values, var ignoreCase) ->
          new Filter.Equals(
              field,
              values.stream().filter(value -> holds(types.apply(field), value.strip())).toList(),
              ignoreCase);
      case Filter.Exists _, Filter.Range _, Filter.Text _ -> filter;
    };
  }

  private static List<Filter> fitEach(List<Filter> parts, Function<Field, FieldType> types) {
    return parts.stream().map(part -> fit(part, types)).toList();
  }

  private static boolean holds(FieldType type, String value) {
    return switch (type) {
      case NUMBER -> !Double.isNaN(Scalars.number(value));
      case DATE -> !Double.isNaN(Scalars.magnitude(value));
      case BOOLEAN -> FLAGS.contains(value.toLowerCase(Locale.ROOT));
      case TEXT, OBJECT -> true;
    };
  }
}
