package dev.headstart.benchmark.load;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.HdrHistogram.Histogram;

/**
 * What one run of load saw.
 *
 * @param latency in microseconds
 * @param wrong replies that failed their check
 */
public record Measured(Histogram latency, Duration took, long hits, long wrong) {
  /** Several runs as one. */
  public static Measured sum(List<Measured> runs) {
    var latency = new Histogram(3);
    runs.forEach(run -> latency.add(run.latency()));
    return new Measured(
        latency,
        runs.stream().map(Measured::took).reduce(Duration.ZERO, Duration::plus),
        runs.stream().mapToLong(Measured::hits).sum(),
        runs.stream().mapToLong(Measured::wrong).sum());
  }

  public double perSecond() {
    return latency.getTotalCount() * 1e9 / took.toNanos();
  }

  public double millis(double percentile) {
    return latency.getValueAtPercentile(percentile) / 1000.0;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%.0f/s, p50 %.2f ms, p99 %.2f ms, %.1f%% hits, %d wrong of %d",
        perSecond(),
        millis(50),
        millis(99),
        100.0 * hits / latency.getTotalCount(),
        wrong,
        latency.getTotalCount());
  }
}
