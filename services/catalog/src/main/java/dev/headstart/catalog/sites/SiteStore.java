package dev.headstart.catalog.sites;

import dev.headstart.catalog.failure.CatalogException;
import dev.headstart.catalog.log.CatalogLog;
import dev.headstart.catalog.log.SiteFinder;
import dev.headstart.catalog.log.WriteSession;
import dev.headstart.model.InvalidInputException;
import dev.headstart.model.Json;
import dev.headstart.model.site.Site;
import dev.headstart.model.site.SiteBuilder;
import dev.headstart.model.site.SiteSettings;
import dev.headstart.platform.kafka.Topic;
import dev.headstart.platform.sites.Sites;
import dev.headstart.query.embed.Models;
import dev.headstart.replica.KafkaReplica;
import dev.headstart.replica.ReplicaSite;
import dev.headstart.replica.log.Change;
import dev.headstart.replica.log.ProductRecords;
import dev.headstart.replica.log.SiteHome;
import dev.headstart.replica.log.SiteRecords;
import dev.headstart.replica.log.StoredSite;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads and changes sites. Changes happen one at a time, each on the result of the last. */
public final class SiteStore {
  private static final Duration VISIBLE_WAIT = Duration.ofSeconds(10);
  private static final Duration TURN_WAIT = Duration.ofSeconds(30);

  private final CatalogLog catalogLog;
  private final KafkaReplica replica;
  private final Sites tokens;
  private final Models models;
  private final int maxSettingsBytes;
  private final Consumer<String> onNewModel;
  private final ReentrantLock turn = new ReentrantLock(true);
  private long lastRevision;

  /** {@code onNewModel} hears the id of a site whose products need other vectors. */
  public SiteStore(
      CatalogLog catalogLog,
      KafkaReplica replica,
      Sites tokens,
      Models models,
      int maxSettingsBytes,
      Consumer<String> onNewModel) {
    this.catalogLog = catalogLog;
    this.replica = replica;
    this.tokens = tokens;
    this.models = models;
    this.maxSettingsBytes = maxSettingsBytes;
    this.onNewModel = onNewModel;
  }

  /** What a change did. */
  record Saved(Site site, boolean created) {}

  /**
   * A site that exists.
   *
   * @throws CatalogException if it does not
   */
  public Site get(String id) throws InterruptedException {
    return SiteFinder.site(replica, id).stored().site();
  }

  /** Changes the settings of a site that exists. {@code change} may throw to refuse. */
  public Site changeSettings(String id, UnaryOperator<SiteSettings> change)
      throws InterruptedException {
    return change(
        id, site -> SiteBuilder.builder(site).settings(change.apply(site.settings())).build());
  }

  Site change(String id, UnaryOperator<Site> change) throws InterruptedException {
    return save(
            id,
            found -> change.apply(found.orElseThrow(() -> CatalogException.notFound("site " + id))))
        .site();
  }

  /** Makes or changes a site. {@code change} leaves the revision alone. */
  Saved save(String id, Function<Optional<Site>, Site> change) throws InterruptedException {
    WriteSession session = catalogLog.session();
    Optional<StoredSite> before;
    StoredSite after;
    if (!turn.tryLock(TURN_WAIT.toSeconds(), TimeUnit.SECONDS)) {
      throw CatalogException.waitingFor(replica.obstacle());
    }
    try {
      session.checkOpen();
      SiteFinder.awaitAllKnown(replica);
      before = replica.site(id).map(ReplicaSite::stored);
      Site wanted = change.apply(before.map(StoredSite::site));
      if (before.isPresent()
          && Arrays.equals(Json.write(before.get().site()), Json.write(wanted))) {
        return new Saved(wanted, false);
      }
      check(wanted.settings());
      models.checkLoads(
          wanted.settings(),
          before.map(stored -> stored.site().settings()).orElse(SiteSettings.DEFAULT));
      checkUnique(wanted);
      // From the clock, so that a site that is deleted and made again repeats no revision.
      lastRevision =
          Math.max(System.currentTimeMillis(), Math.max(lastRevision, wanted.revision()) + 1);
      long revision = lastRevision;
      after =
          new StoredSite(
              SiteBuilder.builder(wanted).revision(revision).build(),
              before
                  .map(StoredSite::home)
                  .orElseGet(() -> new SiteHome(id, revision, emptiestPartition())));
      long offset = session.append(List.of(SiteRecords.put(catalogLog.topic(Topic.SITES), after)));
      awaitKnown(id, offset);
    } finally {
      turn.unlock();
    }
    Optional<ReplicaSite> indexed = replica.site(id);
    if (indexed.isPresent() && replica.knows(id)) {
      indexed.get().awaitRevision(after.site().revision(), VISIBLE_WAIT);
    }
    if (before.isPresent()
        && modelsDiffer(before.get().site().settings(), after.site().settings())) {
      onNewModel.accept(id);
    }
    return new Saved(after.site(), before.isEmpty());
  }

  private boolean modelsDiffer(SiteSettings before, SiteSettings after) {
    return !models.modelId(before).equals(models.modelId(after))
        || !Objects.equals(before.imageModel(), after.imageModel());
  }

  /** Removes a site that has no products left. */
  void remove(SiteHome home, WriteSession session) throws InterruptedException {
    turn.lockInterruptibly();
    try {
      long offset =
          session.append(
              List.of(
                  ProductRecords.write(
                      catalogLog.topic(Topic.PRODUCTS), home, new Change.CommitTombstone()),
                  SiteRecords.tombstone(catalogLog.topic(Topic.SITES), home.site())));
      awaitKnown(home.site(), offset);
    } finally {
      turn.unlock();
    }
  }

  /** Kafka has the write even if the time runs out. Whoever needs the site then waits for it. */
  private void awaitKnown(String id, long offset) throws InterruptedException {
    replica.expect(id, offset);
    if (replica.await(() -> replica.knows(id), VISIBLE_WAIT)) {
      tokens.awaitOffset(offset, VISIBLE_WAIT);
    }
  }

  /** Checks what the settings record cannot check by itself. */
  public void check(SiteSettings settings) {
    models.check(settings);
    InvalidInputException.check(
        Json.write(settings).length <= maxSettingsBytes,
        "",
        "a site's settings may take at most " + maxSettingsBytes + " bytes as JSON");
  }

  /** The other site that answers to {@code host}. */
  public Optional<String> otherSiteWithHost(String id, String host) {
    return others(id)
        .filter(site -> site.settings().hosts().contains(host))
        .map(Site::id)
        .findFirst();
  }

  private void checkUnique(Site site) {
    for (String host : site.settings().hosts()) {
      otherSiteWithHost(site.id(), host)
          .ifPresent(
              other -> {
                throw CatalogException.conflict(
                    "The host " + host + " belongs to the site " + other + ".");
              });
    }
    others(site.id())
        .filter(other -> holds(other, site.storefrontToken()))
        .findFirst()
        .ifPresent(
            other -> {
              throw CatalogException.conflict(
                  "That storefront_token belongs to the site "
                      + other.id()
                      + ". Leave it out to get a new one.");
            });
  }

  private static boolean holds(Site site, String token) {
    return site.storefrontToken().equals(token)
        || SiteDocument.retiring(site)
            .filter(retiring -> retiring.token().equals(token))
            .isPresent();
  }

  private Stream<Site> others(String id) {
    return replica.sites().stream()
        .map(site -> site.stored().site())
        .filter(site -> !site.id().equals(id));
  }

  private int emptiestPartition() {
    Map<Integer, Long> sitesIn =
        replica.sites().stream()
            .collect(
                Collectors.groupingBy(
                    site -> site.stored().home().partition(), Collectors.counting()));
    return IntStream.range(0, replica.partitions())
        .boxed()
        .min(Comparator.comparingLong(partition -> sitesIn.getOrDefault(partition, 0L)))
        .orElse(0);
  }
}
