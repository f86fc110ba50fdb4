package dev.keyward.application.health;

import dev.keyward.application.common.StoreHealth;
import dev.keyward.application.secret.Secrets;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Knows when this node cannot use the store, so that requests are turned away at once and do not
 * queue.
 */
public final class Outage {
  /** Hears what the operator should know. */
  public interface Listener {
    void began(StoreHealth.Pool pool);

    void ended();

    void gaveUpWaiting();
  }

  private final AtomicBoolean ongoing = new AtomicBoolean();
  private final StoreHealth store;
  private final Secrets secrets;
  private final Listener listener;

  public Outage(StoreHealth store, Secrets secrets, Listener listener) {
    this.store = store;
    this.secrets = secrets;
    this.listener = listener;
  }

  /** Ends the outage once the store answers. Costs nothing at other times. */
  public void probe() {
    if (ongoing.get() && store.answers()) {
      ongoing.set(false);
      listener.ended();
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
  public boolean needsRestart() {
    return secrets.areOutdated();
  }

  /** Notices an outage that no request has met yet, as a server that has turned read-only. */
  public void watch() {
    isReady();
  }

  /** Whether the fault concerns its own request only, which may well work the next time. */
  public boolean isPassing(Throwable fault) {
    boolean busy = store.isBusy(fault);
    if (busy) {
      listener.gaveUpWaiting();
    }
    return busy;
  }

  public boolean isOngoing() {
    return ongoing.get() || needsRestart();
  }

  /** Asks the store, unless it is known to be down. */
  public boolean isReady() {
    if (!ongoing.get() && !store.answers()) {
      begin();
    }
    return !ongoing.get();
  }

  public StoreHealth.Pool pool() {
    return store.pool();
  }

  private void begin() {
    if (!ongoing.getAndSet(true)) {
      listener.began(pool());
    }
  }
}
