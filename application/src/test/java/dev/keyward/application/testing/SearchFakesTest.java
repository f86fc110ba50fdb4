package dev.keyward.application.testing;

import dev.keyward.application.account.AccountFilterContract;
import dev.keyward.application.audit.AuditSpanContract;
import dev.keyward.application.identity.ClaimStore;
import dev.keyward.application.identity.IdentityBulkContract;
import dev.keyward.application.identity.IdentitySearchContract;
import dev.keyward.application.identity.NameStore;

/** The fakes of accounts and events have the released methods only, so this tests the defaults. */
class SearchFakesTest
    implements AccountFilterContract,
        AuditSpanContract,
        IdentitySearchContract,
        IdentityBulkContract {
  private final InMemoryStores stores = new InMemoryStores();

  @Override
  public Stores stores() {
    return stores;
  }

  @Override
  public NameStore names() {
    return stores.names();
  }

  @Override
  public ClaimStore claims() {
    return stores.claims();
  }
}
