package dev.headstart.e2e.topology;

import static dev.headstart.e2e.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.e2e.harness.Cluster;
import dev.headstart.e2e.harness.KafkaLink;
import dev.headstart.e2e.harness.Member;
import dev.headstart.e2e.harness.Reply;
import dev.headstart.e2e.harness.TestSite;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Three brokers, Redis, prepare, catalog, two workers and two search replicas, behind nginx. */
final class Topology implements AutoCloseable {
  static final Duration MAX_JOB_AGE = Duration.ofSeconds(3);

  private static final int PAGE = 250;

  /** The product's defaults, in place of the patient limits of other tests. */
  private static final Map<String, String> SEARCH =
      Map.of(
          "HEADSTART_REDIS_TIMEOUT",
          "",
          // The short form may share its machine, so it sheds by the length of the queue alone.
          "HEADSTART_LIMITS_SEARCH_QUEUE_WAIT",
          Faults.FULL ? "" : "60s",
          "HEADSTART_LIMITS_SEARCH_QUEUE",
          Faults.FULL ? "" : "32",
          "HEADSTART_TRUSTED_PROXIES",
          "1",
          "HEADSTART_SHUTDOWN_DELAY",
          "1s",
          // So that a test on the same machine can ask for five times what a replica serves.
          "HEADSTART_LIMITS_SEARCH_THREADS",
          "1");

  private static final Map<String, String> WORKER =
      Map.of("HEADSTART_WORKER_MAX_JOB_AGE", MAX_JOB_AGE.toSeconds() + "s");

  final Cluster cluster = new Cluster(3);
  final KafkaLink catalogLink = cluster.links().getFirst();
  final KafkaLink lastReplicaLink = cluster.links().getLast();
  final Member catalog = cluster.launch("catalog", through(catalogLink, Map.of()));
  final Member prepare = cluster.launch("prepare", Map.of());
  final List<Member> workers =
      List.of(cluster.launch("worker", WORKER), cluster.launch("worker", WORKER));
  final List<Member> searches =
      List.of(
          cluster.launch("search", SEARCH),
          cluster.launch("search", through(lastReplicaLink, SEARCH)));
  final Gateway gateway;

  Topology() throws IOException {
    services().forEach(Member::awaitReady);
    gateway = new Gateway(prepare, searches);
  }

  private static Map<String, String> through(KafkaLink link, Map<String, String> settings) {
    var all = new HashMap<>(settings);
    all.put("HEADSTART_KAFKA_BOOTSTRAP_SERVERS", link.servers());
    return all;
  }

  List<Member> services() {
    return Stream.of(List.of(catalog, prepare), workers, searches).flatMap(List::stream).toList();
  }

  /** A site whose storefront is the gateway. Returns when every replica has all its products. */
  TestSite newSite(String jsonLines) {
    TestSite site = TestSite.create(Cluster.admin(catalog), gateway.http(), "{}").load(jsonLines);
    eventually(
        () ->
            assertThat(onEachReplica(site))
                .allSatisfy(
                    replica -> assertThat(total(replica)).isEqualTo(jsonLines.lines().count())));
    return site;
  }

  List<TestSite> onEachReplica(TestSite site) {
    return searches.stream().map(search -> site.on(site.admin(), search.http())).toList();
  }

  /** The price of every product that a site shows, by id. */
  static Map<String, Integer> prices(TestSite site) {
    var prices = new HashMap<String, Integer>();
    for (int page = 1; prices.size() == (page - 1) * PAGE; page++) {
      browse(site, "{\"pagination\": {\"page\": %d, \"limit\": %d}}".formatted(page, PAGE))
          .ok()
          .required("results")
          .forEach(
              result ->
                  prices.put(
                      result.required("id").asText(), result.at("/price_range/from").asInt()));
    }
    return prices;
  }

  private static Reply browse(TestSite site, String body) {
    return site.storefront().post(TestSite.API + "/browse/all", body);
  }

  private static long total(TestSite site) {
    return browse(site, "{}").ok().required("totalResults").asLong();
  }

  /** Starts whatever a failed test left down, so that one failure does not become many. */
  void heal() {
    cluster.links().forEach(KafkaLink::mend);
    cluster.startBrokers();
    services().forEach(Member::start);
    services().forEach(Member::awaitReady);
  }

  @Override
  public void close() {
    gateway.close();
    cluster.close();
  }
}
