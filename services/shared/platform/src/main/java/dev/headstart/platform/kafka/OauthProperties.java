package dev.headstart.platform.kafka;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.common.config.SaslConfigs;
import org.apache.kafka.common.security.oauthbearer.ClientJwtValidator;
import org.apache.kafka.common.security.oauthbearer.OAuthBearerLoginCallbackHandler;

/** What Kafka's client needs, beyond the operator's properties, to fetch OAuth tokens. */
final class OauthProperties {
  private static final String ALLOWED = "org.apache.kafka.sasl.oauthbearer.allowed.";
  private static final List<String> FILES =
      List.of(
          SaslConfigs.SASL_OAUTHBEARER_ASSERTION_FILE,
          SaslConfigs.SASL_OAUTHBEARER_ASSERTION_PRIVATE_KEY_FILE,
          SaslConfigs.SASL_OAUTHBEARER_ASSERTION_TEMPLATE_FILE);

  private OauthProperties() {}

  static void complete(Map<String, String> properties) {
    String endpoint = properties.get(SaslConfigs.SASL_OAUTHBEARER_TOKEN_ENDPOINT_URL);
    if (endpoint == null) {
      return;
    }
    properties.putIfAbsent(
        SaslConfigs.SASL_LOGIN_CALLBACK_HANDLER_CLASS,
        OAuthBearerLoginCallbackHandler.class.getName());
    // The default validator needs jose4j, which only brokers ship. The broker checks the signature.
    properties.putIfAbsent(
        SaslConfigs.SASL_OAUTHBEARER_JWT_VALIDATOR_CLASS, ClientJwtValidator.class.getName());
    allow("urls", Stream.of(endpoint.strip()));
    allow(
        "files",
        FILES.stream()
            .map(properties::get)
            .filter(Objects::nonNull)
            .map(file -> new File(file.strip()).getAbsolutePath()));
  }

  /** The client opens only what a system property lists. One that the operator set is kept. */
  private static void allow(String kind, Stream<String> places) {
    System.getProperties().putIfAbsent(ALLOWED + kind, places.collect(Collectors.joining(",")));
  }
}
