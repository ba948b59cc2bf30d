package dev.headstart.catalog.imports;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.headstart.catalog.pictures.PictureReport;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an import has done so far; in a dry run, what it would do.
 *
 * @param progress from 0 to 1
 * @param accepted the file's usable products, hidden ones included; of a failed import, those that
 *     it stored
 * @param published products of which something was written to Kafka
 * @param rejected the first of {@code rejectedCount}
 * @param pictures of the file's products, if the caller waited for them
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record ImportReport(
    String id,
    String site,
    ImportOptions.Mode mode,
    boolean dryRun,
    Status status,
    @Nullable String error,
    double progress,
    Instant startedAt,
    @Nullable Instant finishedAt,
    @Nullable String format,
    @Nullable String encoding,
    int accepted,
    int hidden,
    int embedded,
    int published,
    int unchanged,
    int removed,
    int rejectedCount,
    List<Rejection> rejected,
    List<String> warnings,
    @Nullable PictureReport pictures) {
  /** An import goes through these in order, and ends in one of the last two. */
  enum Status {
    QUEUED,
    READING,
    WRITING,
    DONE,
    FAILED
  }

  /** A row that could not be used, and its product where the row names one. */
  record Rejection(long line, String reason, @Nullable String id) {}
}
