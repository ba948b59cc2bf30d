package dev.headstart.platform.limits;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Warns when most calls come from one client, which is how a miscounted proxy looks. */
final class OneClientWatch {
  static final int CALLS = 200;
  static final Duration QUIET = Duration.ofHours(1);

  private final Consumer<String> warn;
  private final LongSupplier nanoTime;
  private final Map<String, Integer> callsByClient = new HashMap<>();
  private int calls;
  private long quietUntil;

  OneClientWatch(Consumer<String> warn, LongSupplier nanoTime) {
    this.warn = warn;
    this.nanoTime = nanoTime;
    quietUntil = nanoTime.getAsLong();
  }

  synchronized void saw(String client) {
    callsByClient.merge(client, 1, Integer::sum);
    if (++calls == CALLS) {
      callsByClient.forEach(this::judge);
      callsByClient.clear();
      calls = 0;
    }
  }

  private void judge(String client, int share) {
    long now = nanoTime.getAsLong();
    if (share > CALLS / 2 && now - quietUntil >= 0) {
      quietUntil = now + QUIET.toNanos();
      warn.accept(
          share
              + " of the last "
              + CALLS
              + " storefront calls came from one client, "
              + client
              + ". Its shoppers share one rate limit and count as few visitors. If it is a proxy,"
              + " correct HEADSTART_TRUSTED_PROXIES, which counts entries of X-Forwarded-For."
              + " If it is the shop's own server, have it send "
              + Callers.KEY_HEADER
              + ".");
    }
  }
}
