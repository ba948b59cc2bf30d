package dev.headstart.search;

/** Where one call's time went, for its Server-Timing header. One thread at a time uses it. */
final class Timeline {
  private final StringBuilder header = new StringBuilder(96);
  private long last = System.nanoTime();

  /** Ends a step that began when the one before it ended. */
  void finished(String step) {
    long now = System.nanoTime();
    add(step, now - last);
    last = now;
  }

  void add(String step, long nanos) {
    long micros = nanos / 1000;
    header
        .append(header.isEmpty() ? "" : ", ")
        .append(step)
        .append(";dur=")
        .append(micros / 1000)
        .append('.');
    header.append(micros / 100 % 10).append(micros / 10 % 10).append(micros % 10);
  }

  String header() {
    return header.toString();
  }
}
