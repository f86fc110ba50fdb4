package org.example.swap;

import dev.keyward.application.challenge.SpentChallengeStore;
import dev.keyward.application.challenge.SpentChallengeStoreContract;
import dev.keyward.application.testing.InMemoryStores;
import dev.keyward.application.testing.Stores;
import java.nio.file.Path;
import org.example.swap.adapter.ledger.FolderLedger;
import org.junit.jupiter.api.io.TempDir;

/** The published contract of the port, with fakes for the other ports. */
class FolderLedgerTest implements SpentChallengeStoreContract {
  @TempDir Path folder;

  private final Stores stores =
      new InMemoryStores() {
        @Override
        public SpentChallengeStore spentChallenges() {
          return new FolderLedger(folder);
        }
      };

  @Override
  public Stores stores() {
    return stores;
  }
}
