package dev.headstart.model.product;

import dev.headstart.model.Frozen;
import dev.headstart.model.InvalidInputException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One category with its ancestors, root first.
 *
 * @param ownId the merchant's id for the last level, if it has one
 */
public record Category(List<String> path, @Nullable String ownId) {
  public Category {
    path = Frozen.list(path).stream().map(String::strip).filter(name -> !name.isEmpty()).toList();
    InvalidInputException.check(!path.isEmpty(), "categories", "a category needs a name");
    InvalidInputException.check(
        path.size() <= 20, "categories", "a category has at most 20 levels");
  }

  /** Reads {@code Men > Shoes}. */
  public static Category parse(String fullName) {
    return new Category(List.of(fullName.split(">", -1)), null);
  }

  /** The merchant's id, else the lower-cased path joined by hyphens. Also its collection handle. */
  public String id() {
    return ownId != null ? ownId : slug(fullName());
  }

  public String name() {
    return path.getLast();
  }

  public String fullName() {
    return String.join(" > ", path);
  }

  /** The ancestors from the root down, then this category. */
  public List<Category> lineage() {
    return IntStream.rangeClosed(1, path.size())
        .mapToObj(depth -> depth == path.size() ? this : new Category(path.subList(0, depth), null))
        .toList();
  }

  private static String slug(String name) {
    var slug = new StringBuilder();
    name.toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(c -> c != '\'' && c != '’')
        .forEach(
            c -> {
              if (Character.isLetterOrDigit(c)) {
                slug.appendCodePoint(c);
              } else if (!slug.isEmpty() && slug.charAt(slug.length() - 1) != '-') {
                slug.append('-');
              }
            });
    int end = slug.length() - (!slug.isEmpty() && slug.charAt(slug.length() - 1) == '-' ? 1 : 0);
    return end == 0 ? name : slug.substring(0, end);
  }
}
