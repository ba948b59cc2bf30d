package dev.headstart.e2e.topology;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.headstart.e2e.harness.Checkout;
import dev.headstart.e2e.harness.Program;
import dev.headstart.e2e.harness.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kafka.server.KafkaConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks what can be checked of the deployment files without a cluster or a container engine. */
class ManifestTest {
  private static final Pattern VARIABLE = Pattern.compile("HEADSTART_[A-Z_]*[A-Z]\\b");
  private static final Map<String, ServiceSettings> SETTINGS =
      ServiceSettings.SERVICES.stream()
          .collect(Collectors.toMap(service -> service, ServiceSettings::of));

  @Test
  void everyObjectFitsTheKubernetesSchemaAndAMisspeltOneDoesNot() throws IOException {
    var objects = new ArrayList<>(Manifests.render("trial").objects());
    objects.addAll(Manifests.render("production").objects());
    objects.addAll(withModels().objects());
    JsonNode misspelt = Manifests.render("trial").named("search", "StatefulSet");
    misspelt.withObject("/spec/template/spec/containers/0/readinessProbe").put("periodSecond", 2);
    objects.add(misspelt);

    assertThat(schemaErrors(objects)).singleElement().asString().contains("\"periodSecond\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"trial", "production"})
  void variablesAndPortsAreTheServicesOwn(String overlay) {
    Manifests manifests = Manifests.render(overlay);
    SETTINGS.forEach(
        (service, settings) -> {
          assertThat(manifests.variables(service))
              .contains("HEADSTART_KAFKA_BOOTSTRAP_SERVERS", "HEADSTART_REDIS_URL")
              .isSubsetOf(settings.variables());
          assertThat(manifests.variables(service).contains("HEADSTART_ADMIN_TOKEN"))
              .isEqualTo(service.equals("catalog"));
          assertThat(manifests.pod(service).at("/spec/containers/0/ports/0/containerPort").asInt())
              .isEqualTo(settings.port());
        });
    for (JsonNode service : manifests.ofKind("Service")) {
      JsonNode pod = manifests.pod(Manifests.nameOf(service));
      assertThat(pod.at("/metadata/labels").properties())
          .containsAll(service.at("/spec/selector").properties());
      assertThat(service.at("/spec/ports/0/targetPort"))
          .isEqualTo(pod.at("/spec/containers/0/ports/0/name"));
      assertThat(service.at("/spec/ports/0/port"))
          .isEqualTo(pod.at("/spec/containers/0/ports/0/containerPort"));
    }
    for (JsonNode scaler : manifests.ofKind("HorizontalPodAutoscaler")) {
      JsonNode target = scaler.at("/spec/scaleTargetRef");
      assertThat(
              manifests
                  .named(target.get("name").asText(), target.get("kind").asText())
                  .get("spec")
                  .has("replicas"))
          .isFalse();
    }
    assertThat(manifests.named("headstart", "Ingress").findValues("service"))
        .extracting(backend -> backend.get("name").asText())
        .containsExactly("gateway");
  }

  @ParameterizedTest
  @ValueSource(strings = {"trial", "production"})
  void everyPodIsConfinedAndHasResources(String overlay) {
    assertThat(Manifests.render(overlay).pods())
        .hasSizeGreaterThanOrEqualTo(5)
        .allSatisfy(
            pod -> {
              assertThat(pod.at("/spec/securityContext/runAsNonRoot").asBoolean()).isTrue();
              JsonNode container = pod.at("/spec/containers/0");
              assertThat(container.at("/securityContext/readOnlyRootFilesystem").asBoolean())
                  .isTrue();
              assertThat(container.at("/resources/requests/cpu").asText()).isNotEmpty();
              assertThat(container.at("/resources/limits/memory").asText()).isNotEmpty();
              assertThat(container.path("readinessProbe")).isNotEmpty();
            });
  }

  @Test
  void theModelsComponentPullsIntoTheFolderThatEachReplicaReads() throws IOException {
    Manifests manifests = withModels();

    assertThat(manifests.pod("prepare").at("/spec/initContainers")).isEmpty();
    for (String service : List.of("worker", "search", "catalog")) {
      JsonNode pod = manifests.pod(service).get("spec");
      JsonNode puller = pod.at("/initContainers/0");
      assertThat(puller.path("image").asText()).startsWith("registry.example.com/headstart-local");
      assertThat(pod.at("/containers/0/env")).contains(puller.at("/env/0"));
      assertThat(pod.at("/containers/0/volumeMounts")).containsAll(puller.get("volumeMounts"));
      assertThat(manifests.variables(service)).isSubsetOf(SETTINGS.get(service).variables());
    }
  }

  /** The production overlay, with the line that its comment offers. */
  private static Manifests withModels() throws IOException {
    Path copy = Scratch.folder().resolve("kubernetes");
    Program.run("cp", "-R", "deploy/kubernetes", copy.toString()).succeeded();
    Path file = copy.resolve("overlays/production/kustomization.yaml");
    Files.writeString(file, Files.readString(file).replace("# components:", "components:"));
    return Manifests.render(file.getParent());
  }

  @Test
  void theComposeFileIsValidAndGivesEachServiceOnlyItsOwnVariables() throws IOException {
    Program.assumeInstalled("docker-compose");
    String resolved =
        Program.start(
                "compose",
                List.of("docker-compose", "-f", "deploy/compose.yaml", "config"),
                Map.of("HEADSTART_ADMIN_TOKEN", "secret"))
            .finish()
            .succeeded();
    JsonNode services = new YAMLMapper().readTree(resolved).required("services");

    SETTINGS.forEach(
        (service, settings) -> {
          assertThat(services.required(service).required("environment").fieldNames())
              .toIterable()
              .isNotEmpty()
              .isSubsetOf(settings.variables());
          assertThat(services.required(service).at("/build/args/SERVICE").asText())
              .isEqualTo(service);
        });
  }

  @Test
  void theImageRecipeAndTheDocsNameOnlyRealVariables() throws IOException {
    // These two belong to the launcher and its clients.
    var known = new HashSet<>(Set.of("HEADSTART_JAVA_OPTS", "HEADSTART_URL"));
    SETTINGS.values().forEach(settings -> known.addAll(settings.variables()));
    for (String file :
        List.of(
            "deploy/Dockerfile",
            "docs/deployment.md",
            "docs/operations.md",
            "docs/configuration.md")) {
      assertThat(
              VARIABLE
                  .matcher(Files.readString(Checkout.ROOT.resolve(file)))
                  .results()
                  .map(MatchResult::group))
          .as(file)
          .isNotEmpty()
          .isSubsetOf(known);
    }
  }

  @Test
  void theImageRecipeCopiesEveryModulesPom() throws IOException {
    List<String> copied =
        Files.readAllLines(Checkout.ROOT.resolve("deploy/Dockerfile")).stream()
            .filter(line -> line.startsWith("COPY "))
            .map(line -> line.split(" ")[1])
            .toList();
    var modules =
        Pattern.compile("<module>(.*)</module>")
            .matcher(Files.readString(Checkout.ROOT.resolve("pom.xml")))
            .results();

    assertThat(modules.map(module -> Path.of(module.group(1), "pom.xml")))
        .isNotEmpty()
        .allMatch(pom -> copied.stream().anyMatch(pom::startsWith));
  }

  @Test
  void kafkaAcceptsTheTrialBrokersSettings() throws IOException {
    var settings = new Properties();
    try (var file =
        Files.newBufferedReader(
            Checkout.ROOT.resolve("deploy/kubernetes/overlays/trial/kafka/server.properties"))) {
      settings.load(file);
    }
    assertThat(new KafkaConfig(settings, false).values().keySet())
        .containsAll(settings.stringPropertyNames());
  }

  /**
   * The kubernetes-types package is Kubernetes' OpenAPI schema as TypeScript. Given an object as a
   * typed literal, the compiler refuses unknown fields, missing ones and wrong types.
   */
  private static List<String> schemaErrors(List<JsonNode> objects) throws IOException {
    var source = new StringBuilder();
    for (JsonNode object : objects) {
      String version = object.required("apiVersion").asText();
      String module = version.contains("/") ? version.replace(".k8s.io", "") : "core/" + version;
      source.append(
          "(%s) satisfies import('kubernetes-types/%s').%s;\n"
              .formatted(object, module, object.required("kind").asText()));
    }
    Path file = Files.writeString(Path.of("target/manifests.ts").toAbsolutePath(), source);
    return Program.run(
            "node_modules/.bin/tsc",
            "--noEmit",
            "--strict",
            "--skipLibCheck",
            "--lib",
            "es2020",
            "--types",
            "kubernetes-types/runtime",
            file.toString())
        .output()
        .lines()
        .toList();
  }
}
