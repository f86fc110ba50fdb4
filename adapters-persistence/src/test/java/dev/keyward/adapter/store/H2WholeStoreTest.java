package dev.keyward.adapter.store;

class H2WholeStoreTest extends WholeStoreContracts {
  H2WholeStoreTest() {
    super("H2");
  }
}
