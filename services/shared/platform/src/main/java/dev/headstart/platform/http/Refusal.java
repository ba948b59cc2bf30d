package dev.headstart.platform.http;

/** A call that the service will not take as it stands. The message is fit to show the caller. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;
  private final int retryAfterSeconds;

  private Refusal(int status, String message, int retryAfterSeconds) {
    // No stack trace: refusing has to stay cheap when the service is busiest.
    super(message, null, false, false);
    this.status = status;
    this.retryAfterSeconds = retryAfterSeconds;
  }

  /** 400. */
  public static Refusal cutOff() {
    return new Refusal(400, "The request body was cut off.", 0);
  }

  /** 403. */
  public static Refusal forbidden(String message) {
    return new Refusal(403, message, 0);
  }

  /** 408. */
  public static Refusal stalled() {
    return new Refusal(408, "The request body did not arrive in time.", 0);
  }

  /** 413. */
  public static Refusal tooLarge(long maxBytes) {
    return new Refusal(413, "The request body is larger than " + maxBytes + " bytes.", 0);
  }

  /** 421. */
  public static Refusal notServedHere(String site) {
    return new Refusal(421, "This server does not serve the site " + site + ".", 0);
  }

  /** 429. */
  public static Refusal rateLimited() {
    return new Refusal(429, "Too many requests.", 1);
  }

  /** 503. */
  public static Refusal overloaded() {
    return unavailable("The service is overloaded.");
  }

  /** 503. */
  public static Refusal unavailable(String message) {
    return new Refusal(503, message, 1);
  }

  public int status() {
    return status;
  }

  /** 0 when trying again would not help. */
  public int retryAfterSeconds() {
    return retryAfterSeconds;
  }
}
