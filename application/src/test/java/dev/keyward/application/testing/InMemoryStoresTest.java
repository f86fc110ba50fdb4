package dev.keyward.application.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.account.AccountsInUseContract;
import dev.keyward.application.forwardauth.CoveringHostContract;
import dev.keyward.application.forwardauth.HostOptionsStore;
import dev.keyward.application.forwardauth.HostOptionsStoreContract;
import dev.keyward.application.forwardauth.HostStore;
import dev.keyward.application.lineage.LineageStore;
import dev.keyward.application.lineage.LineageStoreContract;
import dev.keyward.application.passkey.DeletedKeyStore;
import dev.keyward.application.passkey.DeletedKeyStoreContract;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class InMemoryStoresTest extends AllStoreContracts
    implements LineageStoreContract, DeletedKeyStoreContract, AccountsInUseContract {
  private static final InMemoryStores STORES = new InMemoryStores();

  @Override
  public Stores stores() {
    return STORES;
  }

  @Override
  public LineageStore lineage() {
    return STORES.lineage();
  }

  @Override
  public DeletedKeyStore deletedKeys() {
    return STORES.deletedKeys();
  }

  @Nested
  class OptionsOfHosts implements HostOptionsStoreContract, CoveringHostContract {
    @Override
    public HostStore hosts() {
      return STORES.hosts();
    }

    @Override
    public HostOptionsStore hostOptions() {
      return STORES.hostOptions();
    }
  }

  @Test
  void theDefaultListOfAccountsInUseGoesOnPastItsFirstPage() {
    AccountStore accounts = new InMemoryStores().accounts();
    IntStream.range(0, 1000)
        .forEach(i -> accounts.addNew(StoreSamples.signUp(StoreSamples.address())));
    accounts.addNew(StoreSamples.signUp(StoreSamples.address()));

    assertThat(accounts.inUse()).hasSize(1001);
  }
}
