package dev.headstart.local.importer;

import dev.headstart.model.Frozen;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of an import's report that the command shows. */
record ImportState(
    String id,
    String status,
    boolean dryRun,
    @Nullable String error,
    double progress,
    @Nullable String format,
    @Nullable String encoding,
    int accepted,
    int hidden,
    int unchanged,
    int removed,
    int rejectedCount,
    List<Rejection> rejected,
    List<String> warnings) {
  record Rejection(long line, String reason) {}

  ImportState {
    rejected = Frozen.list(rejected);
    warnings = Frozen.list(warnings);
  }

  boolean failed() {
    return status.equals("failed");
  }

  boolean ended() {
    return failed() || status.equals("done");
  }
}
