package dev.headstart.catalog;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.Optional;

/** The settings of the catalog service. docs/admin-api.md describes each. */
@ConfigMapping(prefix = "headstart")
public interface CatalogConfig {
  Optional<String> adminToken();

  /** The largest feed, packed or unpacked. */
  @WithDefault("2147483648")
  @Min(1)
  long importMaxBytes();

  /** Absent, one for each processor. */
  Optional<@Min(1) Integer> embedThreads();

  /** Hosts that may be fetched from although their addresses are not public. */
  Optional<List<String>> fetchAllow();
}
