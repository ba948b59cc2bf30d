package dev.headstart.model.site;

import dev.headstart.model.InvalidInputException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A physical store, which variants name in their store stock. */
public record Store(String id, @Nullable String name, @Nullable Double lat, @Nullable Double lon) {
  public Store {
    id = InvalidInputException.requireText(id, "id");
    InvalidInputException.check(
        (lat == null) == (lon == null), "lat", "give both lat and lon, or neither");
    if (lat != null && lon != null) {
      var _ = new Location(lat, lon);
    }
  }

  public Optional<Location> location() {
    return lat == null || lon == null ? Optional.empty() : Optional.of(new Location(lat, lon));
  }
}
