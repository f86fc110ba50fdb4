package dev.keyward.application.account;

import static dev.keyward.application.testing.StoreSamples.NOW;
import static dev.keyward.application.testing.StoreSamples.accountId;
import static dev.keyward.application.testing.StoreSamples.address;
import static dev.keyward.application.testing.StoreSamples.handle;
import static dev.keyward.application.testing.StoreSamples.lookalikes;
import static dev.keyward.application.testing.StoreSamples.signUp;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.Races;
import dev.keyward.application.testing.StoreContract;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.PasswordHash;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.common.Bytes;
import java.util.EnumSet;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What every {@link AccountStore} does; see also {@link AddressOwnershipContract}. */
public interface AccountStoreContract extends StoreContract {
  private AccountStore accounts() {
    return stores().accounts();
  }

  @Test
  default void findsWhatWasAdded() {
    Account account = stored(signUp(address()));

    assertThat(accounts().find(account.id())).contains(account);
    assertThat(accounts().find(account.id()).orElseThrow().email().text())
        .isEqualTo(account.email().text());
    assertThat(accounts().find(accountId())).isEmpty();
    assertThat(inTransaction(() -> accounts().lock(accountId()))).isEmpty();
  }

  @Test
  default void refusesATakenId() {
    Account first = storedAccount();

    assertThat(accounts().add(Account.signUp(first.id(), handle(), address(), NOW))).isFalse();
    assertThat(accounts().find(first.id())).contains(first);
  }

  @Test
  default void refusesATakenHandle() {
    Account second = Account.signUp(accountId(), storedAccount().handle(), address(), NOW);

    assertThat(accounts().add(second)).isFalse();
    assertThat(accounts().find(second.id())).isEmpty();
  }

  @Test
  default void tellsLookalikeHandlesApart() {
    for (Bytes handle : lookalikes()) {
      Account account = stored(Account.signUp(accountId(), new UserHandle(handle), address(), NOW));

      assertThat(accounts().find(account.id())).contains(account);
    }
  }

  @Test
  default void updateReplacesThatAccountAlone() {
    Account bystander = storedAccount();
    Account changed =
        stored(signUp(address())).confirm().disable().setPassword(new PasswordHash("$hash$1"));

    assertThat(accounts().update(changed)).isTrue();
    assertThat(accounts().update(changed)).as("with nothing to change").isTrue();
    assertThat(accounts().find(changed.id())).contains(changed);
    assertThat(accounts().find(bystander.id())).contains(bystander);
  }

  @Test
  default void updateDoesNotBringBackARemovedAccount() {
    Account account = storedAccount();
    accounts().remove(account.id());

    accounts().update(account);

    assertThat(accounts().find(account.id())).isEmpty();
  }

  @Test
  default void lockKeepsOthersWaiting() {
    Account account = storedAccount();

    Optional<Account> seen =
        Races.seenAfterWaiting(
            stores().transactions(),
            () -> accounts().lock(account.id()),
            () -> accounts().update(account.disable()));

    assertThat(seen).contains(account.disable());
  }

  @Test
  default void removeFreesTheAddressAndSparesOthers() {
    Account account = storedAccount();
    Account bystander = storedAccount();

    accounts().remove(account.id());
    accounts().remove(account.id());

    assertThat(accounts().find(account.id())).isEmpty();
    assertThat(accounts().find(bystander.id())).contains(bystander);
    assertThat(accounts().add(signUp(account.email()).confirm())).isTrue();
  }

  @Test
  default void setsAndClearsEveryFlag() {
    Account account = stored(signUp(address()));
    // A store of the first release may drop the later ones, which fails closed.
    for (AccountFlag flag : EnumSet.range(AccountFlag.CONFIRMED, AccountFlag.CODES_TO_OFFER)) {
      account = account.with(flag);
      assertStoredAsItIs(account);
    }
    for (AccountFlag flag : AccountFlag.values()) {
      account = account.without(flag);
      assertStoredAsItIs(account);
    }
  }

  @Test
  default void dropsAPasswordAndMovesToAnotherAddress() {
    Account before = stored(signUp(address()).confirm().setPassword(new PasswordHash("$hash$1")));
    Account after = before.removePassword().moveTo(address());

    assertStoredAsItIs(after);
    assertThat(accounts().findOwner(after.email())).contains(after);
    assertThat(accounts().findOwner(before.email())).isEmpty();
  }

  private void assertStoredAsItIs(Account account) {
    assertThat(accounts().update(account)).isTrue();
    assertThat(accounts().find(account.id())).contains(account);
  }
}
