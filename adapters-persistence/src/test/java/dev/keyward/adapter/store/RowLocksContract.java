package dev.keyward.adapter.store;

import static dev.keyward.application.testing.StoreSamples.passkey;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyward.application.testing.Races;
import dev.keyward.application.testing.StoreContract;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.passkey.Passkey;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

/** How sign-ins that may share a transaction get on with those who hold their rows. */
interface RowLocksContract extends StoreContract {
  private Optional<Account> lockOwnerOf(Passkey passkey) {
    return stores()
        .passkeys()
        .lock(passkey.id())
        .flatMap(found -> stores().accounts().lock(found.owner()));
  }

  private CompletableFuture<Optional<Account>> signInElsewhere(Passkey passkey) {
    return Races.elsewhere(
        () -> stores().transactions().runSignIn(passkey.id(), () -> lockOwnerOf(passkey)));
  }

  private static void assertWaits(CompletableFuture<?> caller) {
    assertThatThrownBy(() -> caller.get(300, TimeUnit.MILLISECONDS))
        .isInstanceOf(TimeoutException.class);
  }

  @Test
  default void aSignInWaitsForAPasskeysRemovalAndThenMissesIt() {
    Passkey passkey = stored(passkey(storedAccount()));

    var signIn =
        inTransaction(
            () -> {
              stores().passkeys().remove(passkey.id());
              var waiter = signInElsewhere(passkey);
              assertWaits(waiter);
              return waiter;
            });

    assertThat(signIn.join()).isEmpty();
  }

  @Test
  default void aSignInWaitsForADisablingAndThenSeesIt() {
    Account account = storedAccount();
    Passkey passkey = stored(passkey(account));

    var signIn =
        inTransaction(
            () -> {
              stores().accounts().update(account.disable());
              var waiter = signInElsewhere(passkey);
              assertWaits(waiter);
              return waiter;
            });

    assertThat(signIn.join()).contains(account.disable());
  }

  @Test
  default void aHeldRowKeepsOnlyItsOwnSignInsWaiting() {
    Passkey held = stored(passkey(storedAccount()));
    Passkey free = stored(passkey(storedAccount()));
    List<CompletableFuture<Optional<Account>>> ofHeld = new ArrayList<>();

    inTransaction(
        () -> {
          stores().accounts().lock(held.owner());
          List<CompletableFuture<Optional<Account>>> ofFree = new ArrayList<>();
          for (int i = 0; i < 4; i++) {
            ofHeld.add(signInElsewhere(held));
            ofFree.add(signInElsewhere(free));
          }
          // Far less than any engine waits for a lock.
          assertThat(ofFree)
              .allSatisfy(signIn -> assertThat(signIn).succeedsWithin(Duration.ofSeconds(15)));
          return assertThat(ofHeld).noneMatch(CompletableFuture::isDone);
        });

    assertThat(ofHeld).allMatch(signIn -> signIn.join().isPresent());
  }
}
