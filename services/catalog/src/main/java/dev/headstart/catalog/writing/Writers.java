package dev.headstart.catalog.writing;

import dev.headstart.catalog.log.CatalogLog;
import dev.headstart.catalog.log.SiteFinder;
import dev.headstart.catalog.log.WriteSession;
import dev.headstart.replica.KafkaReplica;
import dev.headstart.replica.log.SiteHome;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The one {@link SiteWriter} of each site. */
public final class Writers {
  /** The last step of deleting a site. */
  public interface Removal {
    void remove(SiteHome home, WriteSession session) throws InterruptedException;
  }

  private final CatalogLog catalogLog;
  private final KafkaReplica replica;
  private final Map<SiteHome, SiteWriter> byHome = new ConcurrentHashMap<>();

  public Writers(CatalogLog catalogLog, KafkaReplica replica) {
    this.catalogLog = catalogLog;
    this.replica = replica;
  }

  /**
   * The writer of a site.
   *
   * @throws CatalogException if there is no such site
   */
  public SiteWriter of(String siteId) throws InterruptedException {
    return of(SiteFinder.site(replica, siteId).stored().home());
  }

  /** The writer of a site that has been found. */
  public SiteWriter of(SiteHome home) {
    return byHome.computeIfAbsent(home, _ -> new SiteWriter(home, catalogLog, replica));
  }

  /**
   * Deletes a site's products, then the site. The site goes last, so that a deletion that is cut
   * short leaves no records that nothing names, and can be repeated.
   */
  public void erase(String siteId, Removal removal) throws InterruptedException {
    WriteSession session = catalogLog.session();
    SiteWriter writer = of(siteId);
    SiteHome home = writer.home();
    writer.setErasing(true);
    try {
      Sweeper.eraseAll(writer, session);
      removal.remove(home, session);
      byHome.remove(home);
    } finally {
      writer.setErasing(false);
    }
  }
}
