package dev.headstart.model.site;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.headstart.model.Frozen;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.filter.Field;
import dev.headstart.model.filter.FieldNames;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of a site's facets. Written as a field name, or as an object.
 *
 * @param field a storefront field name, such as {@code vendor} or {@code options.color}
 * @param edges ascending bucket edges of a numeric field
 * @param selected whether a checkbox facet is on until the shopper clears it
 */
public record FacetSetting(
    String field, @Nullable String label, List<Double> edges, boolean selected) {
  public FacetSetting {
    field = InvalidInputException.requireText(field, "field");
    edges = Frozen.list(edges);
    InvalidInputException.check(
        edges.size() <= 100
            && edges.equals(edges.stream().filter(Double::isFinite).sorted().distinct().toList()),
        "edges",
        "must be at most 100 ascending numbers");
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public static FacetSetting of(String field) {
    return new FacetSetting(field, null, List.of(), false);
  }

  @JsonCreator(mode = JsonCreator.Mode.PROPERTIES)
  static FacetSetting read(
      @JsonProperty("field") String field,
      @JsonProperty("label") @Nullable String label,
      @JsonProperty("edges") List<Double> edges,
      @JsonProperty("selected") boolean selected) {
    return new FacetSetting(field, label, edges, selected);
  }

  public Field resolved() {
    return FieldNames.parse(field);
  }
}
