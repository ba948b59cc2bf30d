package dev.headstart.query.expander;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.headstart.model.Json;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An OpenAI-compatible chat endpoint that says what queries want.
 *
 * @param baseUrl the API's root, to which {@code /chat/completions} is added
 * @param apiKey sent as a bearer token; absent for an endpoint that needs none
 * @param deadline for one whole exchange
 * @param extraBody fields that join or replace those of each request; a null removes one
 */
public record ExpanderConfig(
    URI baseUrl, String model, @Nullable String apiKey, Duration deadline, ObjectNode extraBody) {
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

  /** Reads the extra fields as an operator writes them. */
  public static ObjectNode extraBody(String json) {
    String fault = "the expander's extra body must be a JSON object";
    try {
      if (Json.MAPPER.readTree(json) instanceof ObjectNode fields) {
        return fields;
      }
      throw new IllegalArgumentException(fault);
    } catch (JsonProcessingException notJson) {
      throw new IllegalArgumentException(fault, notJson);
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
