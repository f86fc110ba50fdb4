package dev.keyward.application.common;

/** How the store is doing. */
@Port(store = true)
@FunctionalInterface
public interface StoreHealth {
  /** Connections in use and at rest, and callers who wait for one. */
  record Pool(int active, int idle, int waiting) {}

  /** Whether it can be read and written. Never throws. */
  boolean answers();

  /**
   * Whether this fault means that the store is out of reach, and not that something is wrong with
   * us.
   */
  default boolean isOutage(Throwable fault) {
    return false;
  }

  /** Whether this fault means that a record was held too long by someone else. */
  default boolean isBusy(Throwable fault) {
    return false;
  }

  default Pool pool() {
    return new Pool(0, 0, 0);
  }
}
