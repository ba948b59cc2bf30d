package dev.headstart.worker.prepare;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import jakarta.validation.constraints.Min;
import java.time.Duration;
import java.util.Optional;

/** How a worker takes its prepare jobs. */
@ConfigMapping(prefix = "headstart.worker")
public interface WorkerSettings {
  /** True takes every job without joining a group, for an installation with one worker. */
  @WithDefault("false")
  boolean alone();

  /** A job older than this is dropped. */
  @WithDefault("30s")
  Duration maxJobAge();

  /** Absent, one for each processor. */
  Optional<@Min(1) Integer> threads();

  /** Jobs that may wait for a thread. */
  @WithDefault("1024")
  @Min(1)
  int queue();
}
