package dev.headstart.model.site;

import dev.headstart.model.InvalidInputException;

/** A place on Earth, in degrees. */
public record Location(double lat, double lon) {
  private static final double EARTH_RADIUS_KM = 6371.0088;

  public Location {
    InvalidInputException.check(Math.abs(lat) <= 90, "lat", "use -90 to 90");
    InvalidInputException.check(Math.abs(lon) <= 180, "lon", "use -180 to 180");
  }

  /** The great-circle distance in kilometres. */
  public double kilometresTo(Location other) {
    double north = Math.sin(Math.toRadians(other.lat - lat) / 2);
    double east = Math.sin(Math.toRadians(other.lon - lon) / 2);
    double haversine =
        north * north
            + Math.cos(Math.toRadians(lat)) * Math.cos(Math.toRadians(other.lat)) * east * east;
    return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, haversine)));
  }
}
