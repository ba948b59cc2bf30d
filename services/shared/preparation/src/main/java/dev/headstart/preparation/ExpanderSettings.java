package dev.headstart.preparation;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import jakarta.validation.constraints.Min;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;

/** The optional language-model expander. Workers and search replicas must be given the same. */
@ConfigMapping(prefix = "headstart.expander")
public interface ExpanderSettings {
  /** The root of an OpenAI-compatible API; absent, there is no expander. */
  Optional<URI> url();

  Optional<String> model();

  Optional<String> apiKey();

  /** A JSON object, whose fields join or replace those of each request. */
  Optional<String> extraBody();

  /** For one answer. */
  @WithDefault("2s")
  Duration deadline();

  /** How long a search that was not prepared waits for an answer; absent, the deadline. */
  Optional<Duration> searchWait();

  /** Calls for one site in one hour, over all processes. */
  @WithDefault("1000")
  @Min(1)
  int budget();

  /** How long an answer is kept. */
  @WithDefault("24h")
  Duration keep();
}
