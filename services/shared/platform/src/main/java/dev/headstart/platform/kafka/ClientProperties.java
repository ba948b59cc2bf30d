package dev.headstart.platform.kafka;

import dev.headstart.platform.PlatformConfig.KafkaSettings;
import io.quarkus.runtime.configuration.ConfigurationException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.common.config.SaslConfigs;
import org.apache.kafka.common.config.SslConfigs;
import org.apache.kafka.common.security.plain.PlainLoginModule;
import org.apache.kafka.common.security.scram.ScramLoginModule;

/** Turns the operator's settings into what every Kafka client needs in order to connect. */
final class ClientProperties {
  private ClientProperties() {}

  static Map<String, String> of(KafkaSettings settings) {
    var properties = new HashMap<String, String>();
    properties.put(CommonClientConfigs.ENABLE_METRICS_PUSH_CONFIG, "false");
    properties.put(CommonClientConfigs.METRIC_REPORTER_CLASSES_CONFIG, "");
    settings.configFile().ifPresent(file -> properties.putAll(read(file)));
    properties.put(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, settings.bootstrapServers());
    settings
        .securityProtocol()
        .ifPresent(
            protocol -> properties.put(CommonClientConfigs.SECURITY_PROTOCOL_CONFIG, protocol));
    settings
        .saslMechanism()
        .ifPresent(mechanism -> properties.put(SaslConfigs.SASL_MECHANISM, mechanism));
    String protocol =
        properties
            .getOrDefault(CommonClientConfigs.SECURITY_PROTOCOL_CONFIG, "")
            .toUpperCase(Locale.ROOT);
    settings
        .caFile()
        .ifPresent(
            file -> {
              require(
                  protocol.endsWith("SSL"),
                  "HEADSTART_KAFKA_CA_FILE needs HEADSTART_KAFKA_SECURITY_PROTOCOL to be SSL or SASL_SSL");
              require(Files.isReadable(file), "HEADSTART_KAFKA_CA_FILE: cannot read " + file);
              properties.put(SslConfigs.SSL_TRUSTSTORE_TYPE_CONFIG, "PEM");
              properties.put(SslConfigs.SSL_TRUSTSTORE_LOCATION_CONFIG, file.toString());
            });
    require(
        settings.username().isPresent() == settings.password().isPresent(),
        "Set both HEADSTART_KAFKA_USERNAME and HEADSTART_KAFKA_PASSWORD, or neither");
    settings
        .username()
        .ifPresent(
            username -> {
              require(
                  protocol.startsWith("SASL_"),
                  "HEADSTART_KAFKA_USERNAME needs HEADSTART_KAFKA_SECURITY_PROTOCOL to be SASL_SSL or SASL_PLAINTEXT");
              String mechanism =
                  properties.computeIfAbsent(SaslConfigs.SASL_MECHANISM, _ -> "PLAIN");
              properties.put(
                  SaslConfigs.SASL_JAAS_CONFIG,
                  login(mechanism, username, settings.password().orElseThrow()));
            });
    OauthProperties.complete(properties);
    return Map.copyOf(properties);
  }

  private static String login(String mechanism, String username, String password) {
    require(
        mechanism.equals("PLAIN") || mechanism.startsWith("SCRAM-"),
        "A username and password suit PLAIN and SCRAM; configure "
            + mechanism
            + " in HEADSTART_KAFKA_CONFIG_FILE");
    Class<?> module = mechanism.equals("PLAIN") ? PlainLoginModule.class : ScramLoginModule.class;
    return module.getName()
        + " required username="
        + quoted(username)
        + " password="
        + quoted(password)
        + ";";
  }

  private static String quoted(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r")
        + '"';
  }

  private static Map<String, String> read(Path file) {
    var properties = new Properties();
    try (var reader = Files.newBufferedReader(file)) {
      properties.load(reader);
    } catch (IOException e) {
      throw new ConfigurationException("HEADSTART_KAFKA_CONFIG_FILE: cannot read " + file);
    }
    return properties.stringPropertyNames().stream()
        .collect(Collectors.toMap(name -> name, properties::getProperty));
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new ConfigurationException(otherwise);
    }
  }
}
