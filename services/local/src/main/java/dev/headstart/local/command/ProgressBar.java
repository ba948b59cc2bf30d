package dev.headstart.local.command;

import java.io.Console;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Optional;

/** One line that redraws itself on a terminal. In a log it is a new line for each quarter. */
public final class ProgressBar implements AutoCloseable {
  private static final int WIDTH = 40;

  private final PrintWriter out;
  private final boolean terminal =
      Optional.ofNullable(System.console()).filter(Console::isTerminal).isPresent();
  private String shown = "";

  public ProgressBar(PrintWriter out) {
    this.out = out;
  }

  public synchronized void show(String stage, double share) {
    int percent = (int) (100 * Math.clamp(share, 0, 1));
    percent -= terminal ? 0 : percent % 25;
    int filled = percent * WIDTH / 100;
    String line =
        String.format(
            Locale.ROOT,
            "%-9s [%s%s] %3d%%",
            stage,
            "#".repeat(filled),
            "-".repeat(WIDTH - filled),
            percent);
    if (!line.equals(shown)) {
      shown = line;
      out.print(terminal ? "\r" + line : line + "\n");
      out.flush();
    }
  }

  @Override
  public synchronized void close() {
    if (terminal && !shown.isEmpty()) {
      out.println();
    }
  }
}
