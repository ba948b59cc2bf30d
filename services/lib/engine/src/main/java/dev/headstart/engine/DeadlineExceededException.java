package dev.headstart.engine;

/** A search ran out of time. It has no partial result, as its counts would not add up. */
public final class DeadlineExceededException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public DeadlineExceededException() {
    super("The search took longer than its deadline");
  }
}
