package dev.headstart.platform.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import dev.headstart.embedded.EmbeddedKafka;
import dev.headstart.embedded.Loopback;
import dev.headstart.platform.LoopbackCertificate;
import dev.headstart.platform.TestSettings;
import dev.headstart.platform.observe.Causes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.security.oauthbearer.OAuthBearerLoginModule;
import org.apache.kafka.server.policy.CreateTopicPolicy;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One real broker, with a plain listener and one behind TLS and SASL. */
class KafkaTest {
  private static final Duration LIMIT = Duration.ofMinutes(2);
  private static final String PASSWORD = "pa\"ss\\ word;";
  private static final EmbeddedKafka.Node NODE = EmbeddedKafka.Node.onFreePorts(1);
  private static final String OAUTH_LOGIN = OAuthBearerLoginModule.class.getName() + " required";
  private static final String SECURE = "127.0.0.1:" + Loopback.freePort();
  @TempDir static Path folder;
  private static LoopbackCertificate certificate;
  private static EmbeddedKafka broker;
  private static Admin admin;
  private final CompletableFuture<String> fatal = new CompletableFuture<>();

  /** As a hosted service does, allows only some settings. The topic's prefix says how many. */
  public static final class HostedPolicy implements CreateTopicPolicy {
    private static final Map<String, Set<String>> ALLOWED =
        Map.of(
            "some",
            Set.of("cleanup.policy", "max.message.bytes", "retention.bytes", "retention.ms"),
            "one",
            Set.of("cleanup.policy"),
            "none",
            Set.of());

    @Override
    public void validate(RequestMetadata request) {
      Set<String> allowed = ALLOWED.get(request.topic().replaceFirst("\\..*", ""));
      if (allowed != null && !allowed.containsAll(request.configs().keySet())) {
        throw new PolicyViolationException("Only " + allowed + " may be set.");
      }
    }

    @Override
    public void configure(Map<String, ?> settings) {}

    @Override
    public void close() {}
  }

  @BeforeAll
  static void start() throws Exception {
    certificate = LoopbackCertificate.in(folder);
    broker = startBroker();
    admin = Admin.create(Map.of("bootstrap.servers", broker.bootstrapServers()));
    admin
        .alterUserScramCredentials(
            List.of(
                new UserScramCredentialUpsertion(
                    "shop", new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096), PASSWORD)))
        .all()
        .get();
  }

  private static EmbeddedKafka startBroker() {
    return EmbeddedKafka.start(
        folder.resolve("kafka"),
        NODE,
        Map.of(
            "listeners",
            "PLAINTEXT://"
                + NODE.address()
                + ",SASL_SSL://"
                + SECURE
                + ",CONTROLLER://127.0.0.1:"
                + NODE.controllerPort(),
            "listener.security.protocol.map",
            "PLAINTEXT:PLAINTEXT,SASL_SSL:SASL_SSL,CONTROLLER:PLAINTEXT",
            "sasl.enabled.mechanisms",
            "PLAIN,SCRAM-SHA-512,OAUTHBEARER",
            "listener.name.sasl_ssl.oauthbearer.sasl.jaas.config",
            OAUTH_LOGIN + " unsecuredLoginStringClaim_sub=\"broker\";",
            "listener.name.sasl_ssl.oauthbearer.sasl.server.callback.handler.class",
            TokenIssuer.Check.class.getName(),
            "create.topic.policy.class.name",
            HostedPolicy.class.getName(),
            "listener.name.sasl_ssl.plain.sasl.jaas.config",
            "org.apache.kafka.common.security.plain.PlainLoginModule required user_shop=\"pa\\\"ss\\\\ word;\";",
            "listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config",
            "org.apache.kafka.common.security.scram.ScramLoginModule required;",
            "ssl.keystore.location",
            certificate.keyStore().toString(),
            "ssl.keystore.password",
            LoopbackCertificate.PASSWORD));
  }

  @AfterAll
  static void stop() {
    admin.close(Duration.ZERO);
    broker.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"PLAIN", "SCRAM-SHA-512"})
  void createsItsTopicsOverTlsAndSasl(String mechanism) throws Exception {
    try (Kafka kafka = kafka("secure.", secure("HEADSTART_KAFKA_SASL_MECHANISM", mechanism))) {
      assertThat(kafka.awaitTopics(LIMIT)).isTrue();
      assertThat(kafka.waitingFor()).isEmpty();
      assertThat(List.of(kafka.partitions(Topic.SITES), kafka.partitions(Topic.PRODUCTS)))
          .containsExactly(1, 2);
    }
    assertThat(
            Stream.of("sites", "products", "signals", "prepare", "events")
                .map(topic -> setting("secure." + topic, "cleanup.policy")))
        .containsExactly("compact", "compact", "compact", "delete", "delete");
    assertThat(setting("secure.events", "retention.ms"))
        .isEqualTo("" + Duration.ofDays(30).toMillis());
    assertThat(setting("secure.signals", "max.compaction.lag.ms"))
        .isEqualTo("" + Duration.ofHours(7).toMillis());
  }

  @Test
  void logsInWithATokenFromAnOauthServer() throws Exception {
    try (var issuer = new TokenIssuer()) {
      Path file =
          Files.writeString(
              folder.resolve("oauth.properties"),
              """
        sasl.mechanism=OAUTHBEARER
        sasl.oauthbearer.token.endpoint.url=%s
        sasl.jaas.config=%s clientId="shop" clientSecret="secret";
        """
                  .formatted(issuer.url(), OAUTH_LOGIN));
      Map<String, String> environment = secure("HEADSTART_KAFKA_CONFIG_FILE", file.toString());
      environment
          .keySet()
          .removeAll(Set.of("HEADSTART_KAFKA_USERNAME", "HEADSTART_KAFKA_PASSWORD"));
      try (Kafka kafka = kafka("secure.", environment)) {
        await().atMost(LIMIT).until(() -> fatal.isDone() || kafka.waitingFor().isEmpty());
        assertThat(fatal).isNotDone();
      }
    }
  }

  @Test
  void describesTheRootCauseOfAClientThatCannotBeMade() {
    Map<String, Object> broken =
        Map.of(
            "bootstrap.servers",
            SECURE,
            "security.protocol",
            "SSL",
            "ssl.truststore.location",
            folder.resolve("absent.jks").toString());
    assertThat(Causes.describe(catchThrowable(() -> Admin.create(broken).close())))
        .contains("Failed to create", "NoSuchFileException", "absent.jks");
  }

  @ParameterizedTest
  @CsvSource({"some., 8388608", "one., 1048588"})
  void makesDoWithTheTopicSettingsThatKafkaAllows(String prefix, String largest) {
    try (Kafka kafka = kafka(prefix, Map.of())) {
      await().atMost(LIMIT).until(() -> fatal.isDone() || kafka.waitingFor().isEmpty());
      assertThat(fatal).isNotDone();
    }
    assertThat(setting(prefix + "products", "cleanup.policy")).isEqualTo("compact");
    assertThat(setting(prefix + "products", "max.message.bytes")).isEqualTo(largest);
  }

  @Test
  void givesUpWhereTopicsMayNotBeCompacted() throws Exception {
    try (Kafka _ = kafka("none.", Map.of())) {
      assertThat(fatal.get(2, TimeUnit.MINUTES)).contains("Only [] may be set.");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "HEADSTART_KAFKA_PASSWORD, wrong, Invalid username or password",
    "HEADSTART_KAFKA_CA_FILE, '', SSL handshake failed",
    "HEADSTART_KAFKA_CREATE_TOPICS, false, 'missing: absent.sites {cleanup.policy=compact'"
  })
  void saysWhyItCannotStart(String name, String value, String message) throws Exception {
    try (Kafka kafka = kafka("absent.", secure(name, value))) {
      assertThat(fatal.get(2, TimeUnit.MINUTES)).contains(message).doesNotContain(PASSWORD);
      assertThat(kafka.waitingFor()).isPresent();
    }
  }

  @Test
  void refusesTopicsThatWouldLoseData() throws Exception {
    admin.createTopics(List.of(new NewTopic("wrong.sites", 2, (short) 1))).all().get();
    try (Kafka _ = kafka("wrong.", Map.of())) {
      assertThat(fatal.get(2, TimeUnit.MINUTES))
          .isEqualTo(
              "The topic wrong.sites has cleanup.policy=delete and needs compact. The topic wrong.sites has 2 partitions and needs exactly 1.");
    }
  }

  @Test
  void neverSendsAPasswordThatItWasNotToldHowToSend() {
    assertThatThrownBy(() -> kafka("absent.", secure("HEADSTART_KAFKA_SECURITY_PROTOCOL", "SSL")))
        .hasMessageContaining("HEADSTART_KAFKA_USERNAME needs");
  }

  @Test
  void aFollowerSeesCommittedRecordsOnceThroughAnOutage() throws Exception {
    var seen = new CopyOnWriteArrayList<String>();
    try (Kafka kafka = kafka("follow.", Map.of());
        var follower =
            new TopicFollower(
                kafka, Topic.SITES, record -> seen.add(new String(record.value(), UTF_8)));
        var outbox = new Outbox(kafka, Topic.SITES, 2, Map.of(), () -> seen.add("lost"))) {
      assertThat(kafka.awaitTopics(LIMIT)).isTrue();
      try (var producer =
          kafka.producer("test", Map.of(ProducerConfig.TRANSACTIONAL_ID_CONFIG, "test"))) {
        producer.initTransactions();
        producer.beginTransaction();
        producer.send(record(kafka, "aborted")).get();
        producer.abortTransaction();
        producer.beginTransaction();
        producer
            .send(new ProducerRecord<>(kafka.name(Topic.SITES), "makes the listener throw", null))
            .get();
        long offset = producer.send(record(kafka, "before")).get().offset();
        producer.commitTransaction();
        follower.start();
        assertThat(follower.awaitPosition(0, offset + 1, LIMIT)).isTrue();
      }
      await().atMost(LIMIT).until(follower::caughtUp);
      assertThat(seen).containsExactly("before");

      broker.close();
      assertThat(Stream.of("one", "two", "too many").map(text -> outbox.offer(record(kafka, text))))
          .containsExactly(true, true, false);
      outbox.start();
      assertThat(follower.caughtUp()).isTrue();
      broker = startBroker();
      await()
          .atMost(LIMIT)
          .untilAsserted(() -> assertThat(seen).containsExactly("before", "one", "two"));
    }
  }

  private static ProducerRecord<String, byte[]> record(Kafka kafka, String text) {
    return new ProducerRecord<>(kafka.name(Topic.SITES), text, text.getBytes(UTF_8));
  }

  private static Map<String, String> secure(String name, String value) {
    var environment =
        new HashMap<>(
            Map.of(
                "HEADSTART_KAFKA_BOOTSTRAP_SERVERS",
                SECURE,
                "HEADSTART_KAFKA_SECURITY_PROTOCOL",
                "SASL_SSL",
                "HEADSTART_KAFKA_USERNAME",
                "shop",
                "HEADSTART_KAFKA_PASSWORD",
                PASSWORD,
                "HEADSTART_KAFKA_CA_FILE",
                certificate.certificate().toString()));
    environment.put(name, value);
    return environment;
  }

  private Kafka kafka(String prefix, Map<String, String> more) {
    var environment =
        new HashMap<>(
            Map.of(
                "HEADSTART_KAFKA_BOOTSTRAP_SERVERS",
                broker.bootstrapServers(),
                "HEADSTART_KAFKA_TOPIC_PREFIX",
                prefix,
                "HEADSTART_KAFKA_PARTITIONS",
                "2"));
    environment.putAll(more);
    return new Kafka(TestSettings.platform(environment).kafka(), fatal::complete);
  }

  private static String setting(String topic, String name) {
    var resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
    return admin
        .describeConfigs(List.of(resource))
        .all()
        .toCompletionStage()
        .toCompletableFuture()
        .join()
        .get(resource)
        .get(name)
        .value();
  }
}
