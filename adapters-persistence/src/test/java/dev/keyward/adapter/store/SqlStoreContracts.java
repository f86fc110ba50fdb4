package dev.keyward.adapter.store;

import static dev.keyward.application.testing.StoreSamples.passkey;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.account.AccountFilterContract;
import dev.keyward.application.account.AccountsInUseContract;
import dev.keyward.application.audit.AuditSpanContract;
import dev.keyward.application.backup.JobStore;
import dev.keyward.application.backup.JobStoreContract;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.declared.DeclarationStore;
import dev.keyward.application.declared.DeclarationStoreContract;
import dev.keyward.application.forwardauth.CoveringHostContract;
import dev.keyward.application.forwardauth.HostOptionsStore;
import dev.keyward.application.forwardauth.HostOptionsStoreContract;
import dev.keyward.application.forwardauth.HostStore;
import dev.keyward.application.identity.ClaimStore;
import dev.keyward.application.identity.IdentityBulkContract;
import dev.keyward.application.identity.IdentitySearchContract;
import dev.keyward.application.identity.NameStore;
import dev.keyward.application.lineage.LineageStore;
import dev.keyward.application.lineage.LineageStoreContract;
import dev.keyward.application.passkey.DeletedKeyStore;
import dev.keyward.application.passkey.DeletedKeyStoreContract;
import dev.keyward.application.secret.ResealingContract;
import dev.keyward.application.secret.SecretChangeStore;
import dev.keyward.application.secret.SecretChangeStoreContract;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.testing.AllStoreContracts;
import dev.keyward.application.testing.AppStoreContracts;
import dev.keyward.application.testing.AppStores;
import dev.keyward.application.testing.Races;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.application.testing.Stores;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.audit.AuditFilter;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.audit.TimeSpan;
import dev.keyward.domain.mail.QueuedMail;
import dev.keyward.domain.mail.StuckMail;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.session.Device;
import dev.keyward.domain.session.Session;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** The contracts, and what only shows where transactions run side by side. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class SqlStoreContracts extends AllStoreContracts {
  private SqlStores stores;

  abstract SqlStores open(Path scratch);

  @BeforeAll
  void openStores(@TempDir Path scratch) {
    stores = open(scratch);
  }

  @AfterAll
  void closeStores() {
    stores.close();
  }

  @Override
  protected Stores stores() {
    return stores;
  }

  @Nested
  class ForApps extends AppStoreContracts {
    @Override
    protected AppStores appStores() {
      return stores;
    }
  }

  @Nested
  class OfTheConfigFile implements DeclarationStoreContract {
    @Override
    public DeclarationStore declarations() {
      return stores.declarations();
    }

    @Override
    public Transactions transactions() {
      return stores.transactions();
    }
  }

  @Nested
  class OptionsOfHosts implements HostOptionsStoreContract, CoveringHostContract {
    @Override
    public HostStore hosts() {
      return stores.hosts();
    }

    @Override
    public HostOptionsStore hostOptions() {
      return stores.hostOptions();
    }
  }

  @Nested
  class RowLocks extends Bound implements RowLocksContract {}

  @Nested
  class Searches extends Bound
      implements AccountFilterContract,
          AuditSpanContract,
          IdentitySearchContract,
          IdentityBulkContract {
    @Override
    public NameStore names() {
      return stores.names();
    }

    @Override
    public ClaimStore claims() {
      return stores.claims();
    }

    @Test
    void eventsThatAreAddedDuringAReadShiftNothing() {
      AccountId account = storedAccount().id();
      Runnable addOne =
          () ->
              stores
                  .audit()
                  .add(
                      new AuditEvent(
                          StoreSamples.NOW,
                          EventKind.ENABLED,
                          Optional.of(account),
                          "",
                          Device.UNKNOWN));
      stores.transactions().perform(() -> IntStream.range(0, 1001).forEach(i -> addOne.run()));
      Iterator<List<AuditEvent>> batches =
          stores
              .audit()
              .during(TimeSpan.ALWAYS, new AuditFilter(Optional.of(account), Optional.empty()))
              .iterator();

      assertThat(batches.next()).hasSize(1000);
      addOne.run();
      assertThat(batches.next()).hasSize(1);
    }
  }

  @Nested
  class InUse extends Bound implements AccountsInUseContract {}

  @Nested
  class WithoutAccounts implements LineageStoreContract, DeletedKeyStoreContract {
    @Override
    public LineageStore lineage() {
      return stores.lineage();
    }

    @Override
    public DeletedKeyStore deletedKeys() {
      return stores.deletedKeys();
    }
  }

  @Nested
  class Upkeep extends Bound
      implements SecretChangeStoreContract, JobStoreContract, ResealingContract {
    @Override
    public SecretChangeStore secretChanges() {
      return stores.port(SecretChangeStore.class);
    }

    @Override
    public JobStore jobs() {
      return stores.port(JobStore.class);
    }

    @Test
    void mailIsStuckFromItsFirstFailure() {
      QueuedMail failed = StoreSamples.mail(StoreSamples.NOW);
      stores.mail().add(failed);
      stores.mail().add(StoreSamples.mail(StoreSamples.NOW));

      stores.mail().noteFailure(failed.id(), "🔑".repeat(500));

      assertThat(stores.mail().stuck(StoreSamples.NOW, 9))
          .containsExactly(new StuckMail(failed, "🔑".repeat(500)));
    }
  }

  @Nested
  class SideBySide extends Bound {
    @Test
    void readsSeeWhatOthersHaveCommittedSoFar() {
      Account account = storedAccount();

      Optional<Account> reread =
          inTransaction(
              () -> {
                assertThat(stores.accounts().find(account.id())).contains(account);
                Races.elsewhere(() -> stores.accounts().update(account.disable())).join();
                return stores.accounts().find(account.id());
              });

      assertThat(reread).contains(account.disable());
    }

    @Test
    void othersDoNotSeeUncommittedWork() {
      Optional<Account> seen =
          inTransaction(
              () -> {
                AccountId id = storedAccount().id();
                return Races.elsewhere(() -> stores.accounts().find(id)).join();
              });

      assertThat(seen).isEmpty();
    }

    @Test
    void lookupsAtOnceEachFindTheirOwnRowAndOnlyItsWriterAnUncommittedOne() {
      BooleanSupplier findsItsOwn =
          () -> {
            Session session = StoreSamples.session(storedAccount());
            stores.sessions().add(session);
            return stores
                .sessions()
                .findWithAccount(session.id(), stores.accounts())
                .map(SignedIn::session)
                .equals(Optional.of(session));
          };

      for (int round = 0; round < 5; round++) {
        assertThat(Races.winners(findsItsOwn)).isEqualTo(Races.RACERS);
        assertThat(Races.winners(() -> inTransaction(findsItsOwn::getAsBoolean)))
            .isEqualTo(Races.RACERS);
      }
    }

    @Test
    void workThatHidesAFaultOfItsBatchStillRunsAgain() {
      Passkey passkey = stored(passkey(storedAccount()));
      Supplier<List<Passkey>> careless =
          () -> {
            try {
              return stores.passkeys().ownedBy(passkey.owner());
            } catch (IllegalStateException hidden) {
              return List.of();
            }
          };

      assertThat(stores.transactions().runSignIn(passkey.id(), careless)).containsExactly(passkey);
    }

    @Test
    void theLoserOfADeadlockRunsAgainFromTheStart() {
      Account left = storedAccount();
      Account right = storedAccount();
      CyclicBarrier bothHoldOne = new CyclicBarrier(2);
      AtomicInteger runs = new AtomicInteger();
      BiFunction<Account, Account, Passkey> lockBoth =
          (first, second) -> {
            Passkey passkey = stored(passkey(first));
            stores.accounts().lock(first.id());
            if (runs.incrementAndGet() <= 2) {
              Races.meet(bothHoldOne);
            }
            inTransaction(() -> stores.accounts().lock(second.id()));
            return passkey;
          };

      var one = Races.elsewhere(() -> inTransaction(() -> lockBoth.apply(left, right)));
      var other = Races.elsewhere(() -> inTransaction(() -> lockBoth.apply(right, left)));
      Passkey lefts = one.join();
      Passkey rights = other.join();

      assertThat(runs).hasValueGreaterThan(2);
      assertThat(stores.passkeys().ownedBy(left.id())).containsExactly(lefts);
      assertThat(stores.passkeys().ownedBy(right.id())).containsExactly(rights);
    }
  }
}
