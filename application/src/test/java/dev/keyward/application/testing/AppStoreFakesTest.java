package dev.keyward.application.testing;

class AppStoreFakesTest extends AppStoreContracts {
  private final AppStores stores = new InMemoryStores();

  @Override
  protected AppStores appStores() {
    return stores;
  }
}
