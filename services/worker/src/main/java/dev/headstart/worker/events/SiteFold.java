package dev.headstart.worker.events;

import dev.headstart.model.signal.Signal;
import dev.headstart.platform.events.SignalRecord;
import dev.headstart.signals.SiteActivity;
import java.time.Instant;
import java.util.function.ToIntFunction;

/** One site's activity, and the pace at which its changes go out. Not thread-safe. */
final class SiteFold {
  /** The marks of visitors that one site may hold: about 150 MB. */
  private static final int CAPACITY = 1_000_000;

  /** A summary changes with every search, so a large one goes out less often. */
  private static final int SUMMARY_BYTES_A_MILLISECOND = 4;

  private final String site;
  private final int partition;
  private final SiteActivity activity = new SiteActivity(CAPACITY);
  private Instant summariesDue = Instant.MIN;

  SiteFold(String site, int partition) {
    this.site = site;
    this.partition = partition;
  }

  int partition() {
    return partition;
  }

  SiteActivity activity() {
    return activity;
  }

  /** Sends the signals that changed and are due. {@code send} returns the bytes that it sent. */
  void flush(Instant now, ToIntFunction<SignalRecord> send) {
    boolean summaries = !now.isBefore(summariesDue);
    long summaryBytes = 0;
    for (var keys = activity.changed().iterator(); keys.hasNext(); ) {
      Signal.Key key = keys.next();
      boolean summary = key.kind() == Signal.Kind.DAY || key.kind() == Signal.Kind.QUERIES;
      if (summaries || !summary) {
        int bytes = send.applyAsInt(new SignalRecord(site, key, activity.signal(key)));
        summaryBytes += summary ? bytes : 0;
        keys.remove();
      }
    }
    if (summaries) {
      summariesDue = now.plusMillis(summaryBytes / SUMMARY_BYTES_A_MILLISECOND);
    }
  }
}
