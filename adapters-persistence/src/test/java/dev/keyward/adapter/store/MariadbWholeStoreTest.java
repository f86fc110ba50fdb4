package dev.keyward.adapter.store;

/** Runs on one of the {@link SharedServers}. */
class MariadbWholeStoreTest extends WholeStoreContracts {
  MariadbWholeStoreTest() {
    super("MariaDB");
  }
}
