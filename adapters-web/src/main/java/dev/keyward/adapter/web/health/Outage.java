package dev.keyward.adapter.web.health;

import dev.keyward.application.common.StoreHealth;
import dev.keyward.application.secret.Secrets;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Knows when this node cannot use the store, so that requests are turned away at once and do not
 * queue.
 */
@Singleton
public final class Outage {
  private static final Logger LOG = LoggerFactory.getLogger(Outage.class);

  private final AtomicBoolean ongoing = new AtomicBoolean();
  private final StoreHealth store;

  private final Secrets secrets;

  Outage(StoreHealth store, Secrets secrets) {
    this.store = store;
    this.secrets = secrets;
  }

  /** Ends the outage once the store answers. Costs nothing at other times. */
  public void probe() {
    if (ongoing.get() && store.answers()) {
      ongoing.set(false);
      LOG.info("The database answers again");
    }
  }

  /** Whether the fault is an outage, which then begins. */
  public boolean explains(Throwable fault) {
    boolean outage = store.isOutage(fault);
    if (outage) {
      begin();
    }
    return outage || needsRestart();
  }

  /** The secret was changed to one that this node was not given. */
  boolean needsRestart() {
    return secrets.areOutdated();
  }

  /** Notices an outage that no request has met yet, as a server that has turned read-only. */
  public void watch() {
    isReady();
  }

  /** Whether the fault concerns its own request only, which may well work the next time. */
  boolean isPassing(Throwable fault) {
    boolean busy = store.isBusy(fault);
    if (busy) {
      LOG.warn("A request gave up waiting for a lock in the database");
    }
    return busy;
  }

  public boolean isOngoing() {
    return ongoing.get() || needsRestart();
  }

  /** Asks the store, unless it is known to be down. */
  boolean isReady() {
    if (!ongoing.get() && !store.answers()) {
      begin();
    }
    return !ongoing.get();
  }

  private void begin() {
    if (!ongoing.getAndSet(true)) {
      StoreHealth.Pool pool = store.pool();
      LOG.error(
          "The database does not answer, takes no writes, or is too busy ({} connections in use); requests get 503 until it does",
          pool.active());
    }
  }
}
