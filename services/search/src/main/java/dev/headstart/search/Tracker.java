package dev.headstart.search;

import dev.headstart.model.signal.ShopperEvent;
import dev.headstart.platform.events.EventPublisher;
import dev.headstart.platform.http.Call;
import jakarta.inject.Singleton;

/** Publishes the events that callers report, unless they ask to leave no trace. */
@Singleton
public final class Tracker {
  private final EventPublisher events;

  Tracker(EventPublisher events) {
    this.events = events;
  }

  /** Never blocks. */
  public void publish(Call call, ShopperEvent event) {
    if (isTracked(call)) {
      events.publish(event);
    }
  }

  static boolean isTracked(Call call) {
    return !Boolean.parseBoolean(call.header("X-Headstart-Untracked"));
  }
}
