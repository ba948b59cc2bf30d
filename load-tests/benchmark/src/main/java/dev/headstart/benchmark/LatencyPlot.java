package dev.headstart.benchmark;

import dev.headstart.benchmark.load.Measured;
import dev.headstart.model.Scalars;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws latency by percentile as SVG, on logarithmic scales. */
final class LatencyPlot {
  private static final List<String> COLOURS = List.of("#6aa9e9", "#f2a65e", "#1558a6", "#b8480f");
  private static final int LEFT = 70;
  private static final int RIGHT = 560;
  private static final int TOP = 40;
  private static final int BOTTOM = 340;
  private static final double LEAST_MILLIS = 0.1;
  private static final int DECADES = 4;
  private static final double NINES = 3;

  private final StringBuilder curves = new StringBuilder();
  private int series;

  void add(String name, Measured measured) {
    String colour = COLOURS.get(series % COLOURS.size());
    String points =
        IntStream.rangeClosed(0, 60)
            .mapToObj(
                step -> {
                  double nines = NINES * step / 60;
                  return format(
                      "%.1f,%.1f", x(nines), y(measured.millis(100 - 100 * Math.pow(10, -nines))));
                })
            .collect(Collectors.joining(" "));
    curves.append(
        format(
            "<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>\n", points, colour));
    curves.append(
        format(
            "<text x='%d' y='%d' fill='%s'>%s</text>\n",
            RIGHT + 14, TOP + 10 + 22 * series++, colour, name));
  }

  String svg() {
    var svg =
        new StringBuilder(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 730 380' font-family='sans-serif' font-size='13'>\n<rect width='730' height='380' fill='#fff'/>\n");
    svg.append(
        format(
            "<text x='%d' y='22' font-weight='bold'>Latency of prepared searches at fixed arrival rates</text>\n",
            LEFT));
    for (int decade = 0; decade <= DECADES; decade++) {
      double millis = LEAST_MILLIS * Math.pow(10, decade);
      svg.append(
          format(
              "<path d='M%d %.1fH%d' stroke='#ddd'/><text x='%d' y='%.1f' text-anchor='end'>%s ms</text>\n",
              LEFT, y(millis), RIGHT, LEFT - 8, y(millis) + 4, Scalars.format(millis)));
    }
    for (double percentile : new double[] {50, 90, 99, 99.9}) {
      double x = x(-Math.log10(1 - percentile / 100));
      svg.append(
          format(
              "<path d='M%.1f %dV%d' stroke='#ddd'/><text x='%.1f' y='%d' text-anchor='middle'>p%s</text>\n",
              x, TOP, BOTTOM, x, BOTTOM + 20, Scalars.format(percentile)));
    }
    return svg.append(curves).append("</svg>\n").toString();
  }

  private static double x(double nines) {
    return LEFT + (RIGHT - LEFT) * nines / NINES;
  }

  private static double y(double millis) {
    return BOTTOM - (BOTTOM - TOP) * Math.clamp(Math.log10(millis / LEAST_MILLIS) / DECADES, 0, 1);
  }

  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
