package dev.keyward.application.declared;

import dev.keyward.application.common.Transactions;
import dev.keyward.application.testing.InMemoryStores;

class InMemoryDeclarationStoreTest implements DeclarationStoreContract {
  private final InMemoryStores stores = new InMemoryStores();

  @Override
  public DeclarationStore declarations() {
    return stores.declarations();
  }

  @Override
  public Transactions transactions() {
    return stores.transactions();
  }
}
