package dev.keyward.adapter.web.health;

import dev.keyward.application.common.StoreHealth;
import dev.keyward.application.health.Outage;
import jakarta.inject.Singleton;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

@Singleton
final class OutageLog implements Outage.Listener {
  private static final Logger LOG = LoggerFactory.getLogger(OutageLog.class);

  @Override
  public void began(StoreHealth.Pool pool) {
    LOG.error(
        "The database does not answer, takes no writes, or is too busy ({} connections in use); requests get 503 until it does",
        pool.active());
  }

  @Override
  public void ended() {
    LOG.info("The database answers again");
  }

  @Override
  public void gaveUpWaiting() {
    LOG.warn("A request gave up waiting for a lock in the database");
  }
}
