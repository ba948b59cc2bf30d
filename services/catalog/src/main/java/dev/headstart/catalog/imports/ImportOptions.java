package dev.headstart.catalog.imports;

import dev.headstart.feeds.api.FeedOptions;

/** What the caller asked of an import. */
record ImportOptions(Mode mode, boolean waits, boolean dryRun, boolean force, FeedOptions feed) {
  /** Whether the file adds to the catalogue or is the whole of it. */
  enum Mode {
    UPSERT,
    REPLACE
  }

  boolean replaces() {
    return mode == Mode.REPLACE;
  }
}
