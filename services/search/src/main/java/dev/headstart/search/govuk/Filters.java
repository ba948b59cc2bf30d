package dev.headstart.search.govuk;

import dev.headstart.model.filter.Field;
import dev.headstart.model.filter.Filter;
import dev.headstart.model.search.Schema;
import dev.headstart.model.search.SearchRequest;
import dev.headstart.model.site.FieldType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** A request's {@code filter_} and {@code reject_} parameters. */
final class Filters {
  private static final String MISSING = "_MISSING";
  private static final Pattern NAME =
      Pattern.compile("(filter|reject)_(?:(all|any)_)?(.*)", Pattern.DOTALL);

  private final Map<Field, List<Filter>> byField = new LinkedHashMap<>();
  private final Map<Field, Set<String>> selected = new HashMap<>();

  /** Faults go to {@code parameters}. */
  Filters(Parameters parameters, Fields fields) {
    var filtered = new HashSet<String>();
    var both = new LinkedHashSet<String>();
    for (String kind : List.of("filter", "reject")) {
      for (String parameter : parameters.names()) {
        var parts = NAME.matcher(parameter);
        if (!parts.matches() || !parts.group(1).equals(kind)) {
          continue;
        }
        String name = parts.group(3);
        List<String> values = parameters.all(parameter);
        Schema.FieldInfo info = fields.filterable(name).orElse(null);
        if (info == null) {
          parameters.fault("\"" + name + "\" is not a valid " + kind + " field");
          continue;
        }
        Filter test = test(name, info, values, "all".equals(parts.group(2)), parameters);
        byField
            .computeIfAbsent(info.field(), _ -> new ArrayList<>())
            .add(kind.equals("reject") ? new Filter.Not(test) : test);
        values.stream()
            .filter(value -> !value.equals(MISSING))
            .forEach(selected.computeIfAbsent(info.field(), _ -> new LinkedHashSet<>())::add);
        if (kind.equals("filter")) {
          filtered.add(name);
        } else if (filtered.contains(name)) {
          both.add(name);
        }
      }
    }
    both.forEach(
        name -> parameters.fault("\"" + name + "\" cannot be used in both a filter and a reject"));
  }

  /** One for each field, so that its facet can leave it out. */
  List<SearchRequest.Selection> selections() {
    return byField.entrySet().stream()
        .map(field -> new SearchRequest.Selection(field.getKey(), new Filter.All(field.getValue())))
        .toList();
  }

  /** The values that a filter or reject names. */
  Set<String> selected(Field field) {
    return selected.getOrDefault(field, Set.of());
  }

  private static Filter test(
      String name, Schema.FieldInfo info, List<String> given, boolean all, Parameters parameters) {
    Field field = info.field();
    List<String> values = given.stream().filter(value -> !value.equals(MISSING)).toList();
    Filter present;
    if (values.isEmpty()) {
      present = Filter.NOTHING;
    } else if (info.type() == FieldType.DATE) {
      present =
          DateRange.read(parameters.first(name, values).orElseThrow(), name, field, parameters);
    } else {
      if (info.type() == FieldType.BOOLEAN && !Set.of("true", "false").containsAll(values)) {
        parameters.fault(name + " requires a boolean (true or false)");
      }
      present =
          all
              ? new Filter.All(
                  values.stream().distinct().map(value -> Filter.is(field, value)).toList())
              : new Filter.Equals(field, values, false);
    }
    return given.contains(MISSING)
        ? Filter.any(present, new Filter.Not(new Filter.Exists(field)))
        : present;
  }
}
