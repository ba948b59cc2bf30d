package dev.headstart.query.expander;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An OpenAI-compatible chat endpoint that suggests search terms.
 *
 * @param baseUrl the API's root, to which {@code /chat/completions} is added
 * @param apiKey sent as a bearer token; absent for an endpoint that needs none
 * @param deadline for one whole exchange
 */
public record ExpanderConfig(
    URI baseUrl, String model, @Nullable String apiKey, Duration deadline) {
  public ExpanderConfig {
    if (!List.of("http", "https").contains(String.valueOf(baseUrl.getScheme()))
        || baseUrl.getHost() == null) {
      throw new IllegalArgumentException(
          "the expander's URL must start with http:// or https:// and name a host");
    }
    if (model.isBlank() || !deadline.isPositive()) {
      throw new IllegalArgumentException(
          "the expander needs a model name and a deadline above zero");
    }
  }

  URI endpoint() {
    return URI.create(baseUrl.toString().replaceFirst("/+$", "") + "/chat/completions");
  }

  /** Leaves out the key. */
  @Override
  public String toString() {
    return model + " at " + baseUrl.getHost();
  }
}
