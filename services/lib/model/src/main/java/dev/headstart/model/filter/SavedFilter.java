package dev.headstart.model.filter;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;

/** A filter in site settings. It is stored and returned as the merchant wrote it. */
public record SavedFilter(@JsonValue JsonNode source, Filter filter) {
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public static SavedFilter of(JsonNode source) {
    return new SavedFilter(source, FilterGroups.read(source, ""));
  }
}
