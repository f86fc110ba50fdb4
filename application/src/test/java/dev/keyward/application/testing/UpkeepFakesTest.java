package dev.keyward.application.testing;

import dev.keyward.application.backup.InMemoryJobStore;
import dev.keyward.application.backup.JobStore;
import dev.keyward.application.backup.JobStoreContract;
import dev.keyward.application.secret.InMemorySecretChangeStore;
import dev.keyward.application.secret.ResealingContract;
import dev.keyward.application.secret.SecretChangeStore;
import dev.keyward.application.secret.SecretChangeStoreContract;

class UpkeepFakesTest implements SecretChangeStoreContract, JobStoreContract, ResealingContract {
  private final Stores stores = new InMemoryStores();
  private final JobStore jobs = new InMemoryJobStore();
  private final SecretChangeStore changes = new InMemorySecretChangeStore(new InMemoryDatabase());

  @Override
  public Stores stores() {
    return stores;
  }

  @Override
  public JobStore jobs() {
    return jobs;
  }

  @Override
  public SecretChangeStore secretChanges() {
    return changes;
  }
}
