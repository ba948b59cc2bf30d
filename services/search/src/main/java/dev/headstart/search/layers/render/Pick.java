package dev.headstart.search.layers.render;

import dev.headstart.model.InvalidInputException;
import dev.headstart.model.filter.FieldNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a JSON value that the caller's {@code attributes} ask for. A path is names joined by
 * dots, and a list's name may be followed by {@code []}, {@code [1]}, {@code [:2]} or {@code
 * [key=value]}. One thread at a time uses it.
 */
public final class Pick {
  static final Pick ALL = new Pick(true);

  private static final int MAX_PATH_LENGTH = 300;
  private static final int MAX_STEPS = 10;
  private static final int MAX_SELECTORS = 10;
  private static final Pattern SLICE = Pattern.compile("(-?\\d{1,9})?:(-?\\d{1,9})?");
  private static final Pattern INDEX = Pattern.compile("-?\\d{1,9}");
  private static final Pattern METAFIELD = Pattern.compile("metafields\\[(namespace|key)=([^]]*)]");
  private static final Slice EVERY = new Slice(0, Integer.MAX_VALUE);

  private boolean whole;
  private @Nullable Chosen chosen;
  private final Map<String, Pick> fields = new HashMap<>();
  private final Map<Selector, Pick> elements = new HashMap<>();

  private Pick(boolean whole) {
    this.whole = whole;
  }

  /** The names of the fields of one kind of object. */
  static final class Names {
    private final List<String> names;
    private final List<Wanted> all = new ArrayList<>();

    Names(List<String> names) {
      this.names = names;
      IntStream.range(0, names.size()).forEach(i -> all.add(new Wanted(i, ALL)));
    }
  }

  /** A field by its place among the {@link Names}, and what is wanted of it. */
  record Wanted(int index, Pick part) {}

  private record Chosen(Names names, List<Wanted> wanted) {}

  private sealed interface Selector {}

  /** Negative ends count from the end of the list. */
  private record Slice(int from, int to) implements Selector {}

  private record Where(String key, String value) implements Selector {}

  /**
   * Merges the paths, always with {@code id}. No path at all means everything.
   *
   * @throws InvalidInputException for a path that is too long or has malformed brackets
   */
  public static Pick of(List<String> paths) {
    if (paths.isEmpty()) {
      return ALL;
    }
    var root = new Pick(false);
    root.child("id").whole = true;
    for (String path : paths) {
      InvalidInputException.check(
          path.length() <= MAX_PATH_LENGTH,
          "attributes",
          "a path has at most " + MAX_PATH_LENGTH + " characters");
      if (path.startsWith(FieldNames.ATTRIBUTE_PREFIX)) {
        root.addAttribute(path.substring(FieldNames.ATTRIBUTE_PREFIX.length()));
      } else {
        root.add(path.startsWith("metafields[") ? asObjectPath(path) : path);
      }
    }
    return root;
  }

  /** A product's metafields are an object by namespace, but Layers selects from them as a list. */
  private static String asObjectPath(String path) {
    var where = METAFIELD.matcher(path);
    if (!where.lookingAt()) {
      return path;
    }
    return (where.group(1).equals("key") ? FieldNames.ATTRIBUTE_PREFIX : "metafields.")
        + where.group(2)
        + path.substring(where.end());
  }

  /**
   * An attribute's own name may hold dots and brackets, so it is read both as a name and a path.
   */
  private void addAttribute(String name) {
    Pick custom = child("metafields").child("custom");
    custom.child(name).whole = true;
    if (name.contains(".") && !name.contains("[")) {
      custom.add(name);
    }
  }

  private void add(String path) {
    Pick node = this;
    int at = 0;
    for (int steps = 1; at < path.length(); steps++) {
      InvalidInputException.check(
          steps <= MAX_STEPS, "attributes", "a path has at most " + MAX_STEPS + " steps");
      if (path.charAt(at) == '[') {
        int close = path.indexOf(']', at);
        InvalidInputException.check(close > 0, "attributes", "a bracket is not closed");
        node = node.child(selector(path.substring(at + 1, close)));
        at = close + 1;
      } else {
        int end = at;
        while (end < path.length() && path.charAt(end) != '.' && path.charAt(end) != '[') {
          end++;
        }
        node = node.child(path.substring(at, end));
        at = end;
      }
      at += path.startsWith(".", at) ? 1 : 0;
    }
    node.whole |= at > 0;
  }

  private static Selector selector(String text) {
    if (text.isEmpty() || text.equals("*")) {
      return EVERY;
    }
    int equals = text.indexOf('=');
    if (equals > 0) {
      return new Where(text.substring(0, equals), text.substring(equals + 1));
    }
    if (INDEX.matcher(text).matches()) {
      int index = Integer.parseInt(text);
      return new Slice(index, index == -1 ? EVERY.to() : index + 1);
    }
    var slice = SLICE.matcher(text);
    InvalidInputException.check(
        slice.matches(), "attributes", "brackets hold nothing, an index, from:to or key=value");
    return new Slice(
        slice.group(1) == null ? 0 : Integer.parseInt(slice.group(1)),
        slice.group(2) == null ? EVERY.to() : Integer.parseInt(slice.group(2)));
  }

  private Pick child(String name) {
    return fields.computeIfAbsent(name, _ -> new Pick(false));
  }

  /** Each selector is tried on every element of every result, so there may be only a few. */
  private Pick child(Selector selector) {
    Pick child = elements.computeIfAbsent(selector, _ -> new Pick(false));
    InvalidInputException.check(
        elements.size() <= MAX_SELECTORS,
        "attributes",
        "use at most " + MAX_SELECTORS + " different brackets on one list");
    return child;
  }

  /** What is wanted of an object's field; null for nothing. */
  @Nullable Pick field(String name) {
    return whole ? ALL : fields.get(name);
  }

  /** Whether nothing is wanted of an object but some of these fields. */
  boolean isWithin(Set<String> names) {
    return !whole && names.containsAll(fields.keySet());
  }

  /** The wanted fields of an object, in its order. Every result asks the same, so it is kept. */
  List<Wanted> fieldsOf(Names names) {
    if (whole) {
      return names.all;
    }
    if (chosen == null || !chosen.names().equals(names)) {
      var wanted = new ArrayList<Wanted>();
      for (int i = 0; i < names.names.size(); i++) {
        Pick part = fields.get(names.names.get(i));
        if (part != null) {
          wanted.add(new Wanted(i, part));
        }
      }
      chosen = new Chosen(names, wanted);
    }
    return chosen.wanted();
  }

  /**
   * What is wanted of a list's element; null for nothing. Names without brackets reach them all.
   */
  @Nullable Pick element(List<?> list, int index) {
    if (whole) {
      return ALL;
    }
    Pick wanted = null;
    if (!fields.isEmpty()) {
      wanted = new Pick(false);
      wanted.fields.putAll(fields);
    }
    for (var entry : elements.entrySet()) {
      if (selects(entry.getKey(), list, index)) {
        wanted = wanted == null ? entry.getValue() : union(wanted, entry.getValue());
      }
    }
    return wanted;
  }

  private static boolean selects(Selector selector, List<?> list, int index) {
    return switch (selector) {
      case Slice(int from, int to) ->
          index >= (from < 0 ? from + list.size() : from)
              && index < (to < 0 ? to + list.size() : to);
      case Where(var key, var value) ->
          list.get(index) instanceof Shape.Bound<?> object && value.equals(object.text(key));
    };
  }

  private static Pick union(Pick one, Pick other) {
    var both = new Pick(one.whole || other.whole);
    both.fields.putAll(one.fields);
    both.elements.putAll(one.elements);
    other.fields.forEach((name, pick) -> both.fields.merge(name, pick, Pick::union));
    other.elements.forEach((selector, pick) -> both.elements.merge(selector, pick, Pick::union));
    return both;
  }
}
