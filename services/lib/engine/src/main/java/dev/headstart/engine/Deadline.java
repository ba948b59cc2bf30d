package dev.headstart.engine;

/** When a search must give up. Long loops check it as they go. */
@FunctionalInterface
public interface Deadline {
  Deadline NONE = () -> {};

  /**
   * Throws once the time is up, since a partial result's counts would not add up. It may also pause
   * the search, so that others can run.
   */
  void check();
}
