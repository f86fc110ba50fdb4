package dev.keyward.adapter.store;

import static dev.keyward.application.testing.StoreSamples.address;
import static dev.keyward.application.testing.StoreSamples.passkey;
import static dev.keyward.application.testing.StoreSamples.signUp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyward.application.testing.Races;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.passkey.PasskeyName;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Server settings that an operator may have chosen. */
class ServerModesTest {
  private static SqlStores with(String variable) {
    return new SqlStores(
        Database.mysql(
            SharedServers.mysql().newDatabaseUrl() + "&sessionVariables=" + variable, "root", ""));
  }

  /** The driver escapes values itself, and how it must depends on the mode. */
  @ParameterizedTest
  @ValueSource(strings = {"NO_BACKSLASH_ESCAPES", "ANSI_QUOTES"})
  void textStaysText(String mode) {
    Account account = signUp(address());
    Passkey added = passkey(account).rename(new PasskeyName("\\' OR \"1\"='1' -- ? 🔑\\"));
    Passkey renamed = added.rename(new PasskeyName("\\'), ('?\\"));
    try (SqlStores stores = with("sql_mode=" + mode)) {
      stores.accounts().add(account);
      stores.passkeys().add(added);

      Optional<Passkey> before =
          stores
              .transactions()
              .runSignIn(
                  added.id(),
                  () -> {
                    Optional<Passkey> locked = stores.passkeys().lock(added.id());
                    stores.passkeys().update(renamed);
                    return locked;
                  });

      assertThat(before).contains(added);
      assertThat(stores.passkeys().ownedBy(account.id())).containsExactly(renamed);
    }
  }

  @Test
  void aWaitForALockThatTimedOutIsNotRepeated() {
    Account account = signUp(address());
    AtomicInteger runs = new AtomicInteger();
    try (SqlStores stores = with("innodb_lock_wait_timeout=1")) {
      stores.accounts().add(account);
      Supplier<Optional<Account>> lock =
          () -> {
            runs.incrementAndGet();
            return stores.accounts().lock(account.id());
          };

      stores
          .transactions()
          .perform(
              () -> {
                stores.accounts().lock(account.id());
                assertThatThrownBy(Races.elsewhere(() -> stores.transactions().run(lock))::join)
                    .hasMessageContaining("Lock wait timeout");
              });

      assertThat(runs).hasValue(1);
    }
  }
}
