package dev.headstart.platform.kafka;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.config.TopicConfig;

/** Compares a topic as Kafka has it with what Headstart needs of it. */
record TopicCheck(Topic topic, TopicDescription description, Config config) {
  /** What would lose data or break ordering. */
  List<String> faults() {
    var faults = new ArrayList<String>();
    String policy = value(TopicConfig.CLEANUP_POLICY_CONFIG);
    String wanted = topic.settings().get(TopicConfig.CLEANUP_POLICY_CONFIG);
    if (!policy.equals(wanted)) {
      faults.add(
          "The topic %s has cleanup.policy=%s and needs %s."
              .formatted(description.name(), policy, wanted));
    }
    if (topic == Topic.SITES && description.partitions().size() != 1) {
      faults.add(
          "The topic %s has %d partitions and needs exactly 1."
              .formatted(description.name(), description.partitions().size()));
    }
    return faults;
  }

  /** What works, but less well than the operator may think. */
  List<String> risks() {
    var risks = new ArrayList<String>();
    int replicas = description.partitions().getFirst().replicas().size();
    if (topic.compacted()
        && replicas >= 3
        && value(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG).equals("1")) {
      risks.add(
          "The topic %s has min.insync.replicas=1, so losing one broker can lose an acknowledged write."
              .formatted(description.name()));
    }
    for (String name :
        List.of(
            TopicConfig.MAX_MESSAGE_BYTES_CONFIG,
            TopicConfig.RETENTION_MS_CONFIG,
            TopicConfig.DELETE_RETENTION_MS_CONFIG)) {
      String wanted = topic.settings().get(name);
      long actual = value(name).isEmpty() ? -1 : Long.parseLong(value(name));
      if (wanted != null && actual >= 0 && actual < Long.parseLong(wanted)) {
        risks.add(
            "The topic %s has %s=%d, below the %s that Headstart expects."
                .formatted(description.name(), name, actual, wanted));
      }
    }
    return risks;
  }

  private String value(String name) {
    ConfigEntry entry = config.get(name);
    return entry == null ? "" : requireNonNullElse(entry.value(), "");
  }
}
