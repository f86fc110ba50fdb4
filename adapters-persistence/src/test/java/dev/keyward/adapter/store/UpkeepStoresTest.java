package dev.keyward.adapter.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.lineage.LineageStore;
import dev.keyward.application.passkey.DeletedKeyStore;
import dev.keyward.application.passkey.PasskeyStore;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.application.upkeep.StoreCleaner;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.lineage.Lineage;
import dev.keyward.domain.lineage.Origin;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.passkey.DeletedKey;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.upkeep.Perishable;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UpkeepStoresTest {
  private static final int CUTOFF = 1000;
  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(strings = {"H2", "MySQL", "MariaDB"})
  void aSignUpThatLapsesLeavesNothingButTheRecordOfItsKey(String engine) throws Exception {
    try (ArchivedStore store = ArchivedStore.on(engine, scratch)) {
      Account account =
          Account.signUp(
              StoreSamples.accountId(),
              StoreSamples.handle(),
              StoreSamples.address(),
              Instant.EPOCH);
      Passkey key = StoreSamples.passkey(account);
      store.bean(AccountStore.class).addNew(account);
      store.bean(PasskeyStore.class).add(key);
      store
          .bean(LineageStore.class)
          .save(
              Lineage.ofCredential(account.id(), Ref.key(key.id()), Origin.UNKNOWN, Instant.EPOCH));

      assertThat(removeTwo(store, Perishable.UNCONFIRMED_ACCOUNTS)).isOne();

      assertThat(store.rows()).hasSize(1);
      assertThat(store.bean(DeletedKeyStore.class).of(account.handle(), 5))
          .map(DeletedKey::id)
          .containsExactly(key.id());
    }
  }

  private static int removeTwo(ArchivedStore store, Perishable kind) {
    return store
        .bean(Transactions.class)
        .run(() -> store.bean(StoreCleaner.class).remove(kind, Instant.ofEpochMilli(CUTOFF), 2));
  }
}
