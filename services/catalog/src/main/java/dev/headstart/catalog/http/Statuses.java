package dev.headstart.catalog.http;

import dev.headstart.catalog.failure.CatalogException;

/** The one place where the catalog service's failures get their HTTP statuses. */
public final class Statuses {
  private Statuses() {}

  public static int of(CatalogException.Kind kind) {
    return switch (kind) {
      case MALFORMED -> 400;
      case NOT_FOUND -> 404;
      case CONFLICT -> 409;
      case STALE -> 412;
      case TOO_LARGE -> 413;
      case INVALID -> 422;
      case INTERNAL -> 500;
      case UNAVAILABLE -> 503;
      case NO_ROOM -> 507;
    };
  }
}
