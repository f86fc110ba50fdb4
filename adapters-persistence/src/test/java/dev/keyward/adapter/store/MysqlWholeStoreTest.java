package dev.keyward.adapter.store;

/** Runs on one of the {@link SharedServers}. */
class MysqlWholeStoreTest extends WholeStoreContracts {
  MysqlWholeStoreTest() {
    super("MySQL");
  }
}
