package dev.keyward.application.recoverycode;

import static dev.keyward.application.testing.StoreSamples.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.Races;
import dev.keyward.application.testing.StoreContract;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Bytes;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What every {@link RecoveryCodeStore} does. */
public interface RecoveryCodeStoreContract extends StoreContract {
  private RecoveryCodeStore codes() {
    return stores().recoveryCodes();
  }

  private AccountId holderOf(Bytes... digests) {
    AccountId account = storedAccount().id();
    stores().transactions().perform(() -> codes().replace(account, List.of(digests)));
    return account;
  }

  @Test
  default void aCodeIsSpentOnceAndOnlyByItsAccount() {
    Bytes code = bytes(32);
    AccountId account = holderOf(code, bytes(32));

    assertThat(codes().spend(holderOf(bytes(32)), code)).isFalse();
    assertThat(codes().spend(account, code)).isTrue();
    assertThat(codes().spend(account, code)).isFalse();
    assertThat(codes().count(account)).isOne();
  }

  @Test
  default void newCodesReplaceThatAccountsAlone() {
    Bytes old = bytes(32);
    AccountId account = holderOf(old);
    AccountId bystander = holderOf(bytes(32));

    stores().transactions().perform(() -> codes().replace(account, List.of(bytes(32), bytes(32))));

    assertThat(codes().spend(account, old)).isFalse();
    assertThat(codes().count(account)).isEqualTo(2);
    assertThat(codes().count(bystander)).isOne();
  }

  @Test
  default void oneOfManySpends() {
    Bytes code = bytes(32);
    AccountId account = holderOf(code);

    assertThat(Races.winners(() -> inTransaction(() -> codes().spend(account, code)))).isOne();
  }

  @Test
  default void codesGoWithTheirAccount() {
    AccountId account = holderOf(bytes(32));

    stores().accounts().remove(account);

    assertThat(codes().count(account)).isZero();
  }

  @Test
  default void addsTheCodesOfManyAccountsAtOnce() {
    Bytes code = bytes(32);
    AccountId one = storedAccount().id();
    AccountId other = storedAccount().id();

    stores().transactions().perform(() -> codes().addAll(Map.of(one, List.of())));
    stores()
        .transactions()
        .perform(
            () -> codes().addAll(Map.of(one, List.of(code, bytes(32)), other, List.of(bytes(32)))));

    assertThat(codes().spend(one, code)).isTrue();
    assertThat(codes().count(one)).isOne();
    assertThat(codes().count(other)).isOne();
  }
}
