package dev.headstart.e2e.topology;

import static dev.headstart.e2e.harness.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.kafka.common.IsolationLevel.READ_COMMITTED;
import static org.apache.kafka.common.IsolationLevel.READ_UNCOMMITTED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.e2e.harness.Eventually;
import dev.headstart.e2e.harness.Member;
import dev.headstart.e2e.harness.Reply;
import dev.headstart.e2e.harness.TestSite;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.store.FSDirectory;
import org.junit.jupiter.api.Test;

/**
 * Kills catalog and a replica at each dangerous moment of a replace import. All imports go to one
 * site, so whatever one of them leaves staged would show after the next.
 */
abstract class ImportFaults extends Faults {
  /** Three of an import's batches, so that more staging follows the first. */
  private static final int PRODUCTS = 600;

  /** On a busy machine the import can move on between the sight of a moment and the kill. */
  private static final int ATTEMPTS = 3;

  private enum Moment {
    /** Kafka has stored some of the products, and the commit record has not been sent. */
    STAGING,
    /** The commit record is in the log, its transaction may be open, and there is no answer yet. */
    COMMITTING,
    /** The import has been answered with 200. */
    ACKNOWLEDGED
  }

  private TestSite site;
  private int imports;

  ImportFaults(Topology topology) {
    super(topology);
  }

  @Test
  void catalogAndReplicaKilledDuringAReplace() throws IOException {
    site = topology.newSite(furniture("old", 60));
    for (Member replica : topology.searches.subList(0, FULL ? 2 : 1)) {
      List<Member> victims = List.of(topology.catalog, replica);
      // An index is first saved half a minute after it is made. Before that there is none to harm.
      for (Member victim : victims) {
        eventually(Eventually.LIMIT, () -> assertThat(hasSavedIndex(victim)).isTrue());
      }
      for (Moment moment : Moment.values()) {
        boolean reached = false;
        for (int attempt = 0; attempt < ATTEMPTS && !reached; attempt++) {
          reached = killAt(moment, victims) == moment;
        }
        assertThat(reached).as("a kill while %s, in %d attempts", moment, ATTEMPTS).isTrue();
      }
    }
  }

  /** Kills on sight of a moment, checks what follows, and gives the moment that the kill met. */
  private Moment killAt(Moment aim, List<Member> victims) throws IOException {
    Set<String> before = Topology.prices(topology.onEachReplica(site).getFirst()).keySet();
    String feed = furniture("new" + ++imports, PRODUCTS);
    try (var sent = new ProductsTopic(topology.cluster, site, READ_UNCOMMITTED);
        var stored = new ProductsTopic(topology.cluster, site, READ_COMMITTED)) {
      CompletableFuture<Boolean> answer = CompletableFuture.supplyAsync(() -> replaceWith(feed));
      switch (aim) {
        case STAGING -> stored.readUntil(() -> stored.products() > 0 || answer.isDone());
        case COMMITTING -> sent.readUntil(() -> sent.hasCommitRecord() || answer.isDone());
        case ACKNOWLEDGED -> assertThat(answer.join()).isTrue();
      }
      victims.forEach(Member::kill);
      boolean acknowledged = answer.join();
      restart(victims);

      // The new catalog has settled any open transaction, so the log now says all that it ever
      // will.
      sent.readToEnd();
      stored.readToEnd();
      Moment met =
          acknowledged
              ? Moment.ACKNOWLEDGED
              : sent.hasCommitRecord() ? Moment.COMMITTING : Moment.STAGING;
      boolean replaced =
          switch (met) {
            case STAGING -> false;
            case COMMITTING -> stored.hasCommitRecord();
            case ACKNOWLEDGED -> true;
          };
      report(
          "killed while %s, with %d records staged; the %s catalogue must show",
          met, stored.products(), replaced ? "new" : "old");
      assertThat(stored.products()).as("staged products").isPositive();
      assertReplicasShow(replaced ? ids(feed) : before);
      return met;
    }
  }

  /** True if the import was acknowledged, and false if catalog died first. */
  private boolean replaceWith(String feed) {
    try {
      site.importFeed(feed.getBytes(UTF_8), "mode=replace&force=true").expect(200);
      return true;
    } catch (UncheckedIOException catalogDied) {
      return false;
    }
  }

  /** Each victim's saved index must be whole, and good enough to resume from. */
  private void restart(List<Member> victims) throws IOException {
    for (Member victim : victims) {
      try (var directory = FSDirectory.open(indexFolder(victim));
          var check = new CheckIndex(directory)) {
        CheckIndex.Status status = check.checkIndex();
        assertThat(status.clean).as("CheckIndex of %s", directory).isTrue();
        assertThat(status.numSegments).as("segments in %s", directory).isPositive();
      }
    }
    topology.heal();
    for (Member victim : victims) {
      assertThat(victim.http().metric("headstart_replica_rebuilds_total", "damaged")).isZero();
    }
    writes.awaitProgress();
  }

  /** One more product is written first: a replica that shows it has read all that came before. */
  private void assertReplicasShow(Set<String> products) {
    String last = "last-" + imports;
    String body = "{\"id\": \"%s\", \"title\": \"Pine bench\", \"price\": 1}".formatted(last);
    eventually(() -> site.admin().put(site.path("/products/" + last), body).ok());
    var expected = new HashSet<>(products);
    expected.add(last);
    for (TestSite replica : topology.onEachReplica(site)) {
      eventually(() -> assertThat(Topology.prices(replica).keySet()).contains(last));
      assertThat(Topology.prices(replica).keySet()).isEqualTo(expected);
    }
  }

  private boolean hasSavedIndex(Member member) throws IOException {
    try (var directory = FSDirectory.open(indexFolder(member))) {
      return DirectoryReader.indexExists(directory);
    }
  }

  private Path indexFolder(Member member) throws IOException {
    try (var folders = Files.newDirectoryStream(member.data().resolve("index"), site.id() + "@*")) {
      return folders.iterator().next();
    }
  }

  private static Set<String> ids(String feed) {
    return feed.lines()
        .map(line -> Reply.json(line).required("id").asText())
        .collect(Collectors.toSet());
  }
}
