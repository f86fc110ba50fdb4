package dev.keyward.adapter.web.health;

import dev.keyward.application.common.StoreHealth;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Remembers that the store is out of reach, so that requests are turned away at once and do not
 * queue.
 */
@Singleton
public final class Outage {
  private static final Logger LOG = LoggerFactory.getLogger(Outage.class);

  private final AtomicBoolean ongoing = new AtomicBoolean();
  private final StoreHealth store;

  Outage(StoreHealth store) {
    this.store = store;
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
    return outage;
  }

  boolean isOngoing() {
    return ongoing.get();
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
          "The database does not answer, or is too busy ({} connections in use); requests get 503 until it does",
          pool.active());
    }
  }
}
