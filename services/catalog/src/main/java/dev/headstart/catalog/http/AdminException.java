package dev.headstart.catalog.http;

/** An admin call that cannot be done as asked. The message is fit to show the caller. */
public final class AdminException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;

  AdminException(int status, String message) {
    super(message);
    this.status = status;
  }

  /** 404, for a thing such as {@code site demo}. */
  public static AdminException notFound(String thing) {
    return new AdminException(404, "There is no " + thing + ".");
  }

  /** 409. */
  public static AdminException conflict(String message) {
    return new AdminException(409, message);
  }

  public int status() {
    return status;
  }
}
