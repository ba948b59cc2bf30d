package dev.headstart.engine.rows;

import dev.headstart.model.filter.Field;
import dev.headstart.model.search.Schema;
import java.util.Map;

/** The fields that rows have cells in, and the categories, at one moment. */
public record FieldTable(Map<Field, Stored> fields, CategoryTree categories) {
  /** A field's number in {@link Cells}, and whether any variant has its own value in it. */
  public record Stored(int number, boolean perVariant, Schema.FieldInfo info) {}
}
