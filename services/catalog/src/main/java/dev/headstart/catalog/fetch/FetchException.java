package dev.headstart.catalog.fetch;

/** A download was refused or failed. The message is a sentence fit to show the merchant. */
public final class FetchException extends Exception {
  private static final long serialVersionUID = 1L;

  FetchException(String message) {
    super(message, null, false, false);
  }
}
