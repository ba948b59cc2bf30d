package dev.headstart.catalog.writing;

import dev.headstart.catalog.log.Ledger;
import dev.headstart.catalog.log.Lookup;
import dev.headstart.catalog.log.Session;
import dev.headstart.replica.KafkaReplica;
import dev.headstart.replica.log.SiteHome;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The one {@link SiteWriter} of each site. */
public final class Writers {
  /** The last step of deleting a site. */
  public interface Removal {
    void remove(SiteHome home, Session session) throws InterruptedException;
  }

  private final Ledger ledger;
  private final KafkaReplica replica;
  private final Map<SiteHome, SiteWriter> byHome = new ConcurrentHashMap<>();

  public Writers(Ledger ledger, KafkaReplica replica) {
    this.ledger = ledger;
    this.replica = replica;
  }

  /**
   * The writer of a site.
   *
   * @throws AdminException if there is no such site
   */
  public SiteWriter of(String siteId) throws InterruptedException {
    return byHome.computeIfAbsent(
        Lookup.site(replica, siteId).stored().home(),
        home -> new SiteWriter(home, ledger, replica));
  }

  /**
   * Deletes a site's products, then the site. The site goes last, so that a deletion that is cut
   * short leaves no records that nothing names, and can be repeated.
   */
  public void erase(String siteId, Removal removal) throws InterruptedException {
    Session session = ledger.session();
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
