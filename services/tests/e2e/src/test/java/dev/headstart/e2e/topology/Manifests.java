package dev.headstart.e2e.topology;

import static dev.headstart.e2e.harness.Unchecked.unchecked;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.headstart.e2e.harness.Program;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The Kubernetes objects of one overlay, as Kustomize renders them. */
record Manifests(List<JsonNode> objects) {
  static Manifests render(String overlay) {
    return render(Path.of("deploy/kubernetes/overlays", overlay));
  }

  static Manifests render(Path folder) {
    Program.assumeInstalled("kubectl");
    // Rendering needs no cluster, and must not find the developer's.
    String yaml =
        Program.start(
                "kubectl",
                List.of("kubectl", "kustomize", folder.toString()),
                Map.of("KUBECONFIG", "/dev/null"))
            .finish()
            .succeeded();
    return new Manifests(
        unchecked(
            () -> new YAMLMapper().readerFor(JsonNode.class).<JsonNode>readValues(yaml).readAll()));
  }

  List<JsonNode> ofKind(String... kinds) {
    return objects.stream()
        .filter(object -> List.of(kinds).contains(object.required("kind").asText()))
        .toList();
  }

  JsonNode named(String name, String... kinds) {
    return ofKind(kinds).stream()
        .filter(object -> nameOf(object).equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("There is no " + List.of(kinds) + " " + name));
  }

  List<JsonNode> pods() {
    return ofKind("Deployment", "StatefulSet").stream()
        .map(workload -> workload.at("/spec/template"))
        .toList();
  }

  JsonNode pod(String workload) {
    return named(workload, "Deployment", "StatefulSet").at("/spec/template");
  }

  /** The variables of a workload's container, other than those from a whole Secret. */
  Set<String> variables(String workload) {
    JsonNode container = pod(workload).at("/spec/containers/0");
    var names = new TreeSet<String>();
    container.path("env").forEach(variable -> names.add(variable.required("name").asText()));
    container
        .findValues("configMapRef")
        .forEach(
            reference ->
                named(reference.required("name").asText(), "ConfigMap")
                    .required("data")
                    .fieldNames()
                    .forEachRemaining(names::add));
    return names;
  }

  static String nameOf(JsonNode object) {
    return object.at("/metadata/name").asText();
  }
}
