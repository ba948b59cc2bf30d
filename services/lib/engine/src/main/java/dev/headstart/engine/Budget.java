package dev.headstart.engine;

/** The time and the memory that a caller allows its searches. One thread at a time may use it. */
public interface Budget extends Deadline {
  Budget UNLIMITED =
      new Budget() {
        @Override
        public void check() {}

        @Override
        public void hold(long bytes) {}
      };

  /** Counts memory that grows with what was asked for, and throws when there is too much. */
  void hold(long bytes);
}
