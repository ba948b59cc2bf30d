package dev.headstart.engine.rows;

import dev.headstart.model.filter.Field;
import dev.headstart.model.search.Schema;
import java.util.Map;

/** The fields that rows have cells in, and the categories, at one moment. */
public record FieldTable(Map<Field, Stored> fields, CategoryTree categories) {
  /**
   * One field.
   *
   * @param number its number in {@link Cells}
   * @param perVariant whether any variant has its own value in it
   * @param products how many products have a value of their own in it
   */
  public record Stored(
      int number, boolean perVariant, int products, Schema.FieldInfo info, Groups groups) {}

  /**
   * Which of a field's values count as one.
   *
   * @param commonest by key, the spelling to show for a group that has a choice of them
   */
  public record Groups(Grouping grouping, Map<String, Cell> commonest) {
    static final Groups NONE = new Groups(Grouping.EXACT, Map.of());
  }
}
