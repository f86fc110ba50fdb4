package dev.keyward.domain.waysin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.PasswordHash;
import dev.keyward.domain.account.PasswordPolicy;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.passkey.AuthenticatorState;
import dev.keyward.domain.passkey.Credential;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.passkey.PasskeyKind;
import dev.keyward.domain.passkey.SyncPolicy;
import dev.keyward.domain.passkey.Transports;
import dev.keyward.domain.secondfactor.SecondFactorPolicy;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class WaysInTest {
  private final Account account =
      Account.signUp(
          AccountId.NOBODY,
          new UserHandle(Bytes.utf8("handle")),
          EmailAddress.of("owner@example.org"),
          Instant.EPOCH);
  private final Account withPassword = account.setPassword(new PasswordHash("hash"));
  private final Passkey bound = key("bound", AuthenticatorState.Backup.DEVICE_BOUND);

  @Test
  void oneKeyThatIsNotBackedUpIsARisk() {
    assertThat(hangs(account, bound)).isTrue();
    assertThat(hangs(account, key("eligible", AuthenticatorState.Backup.ELIGIBLE))).isTrue();
    assertThat(hangs(account, key("synced", AuthenticatorState.Backup.BACKED_UP))).isFalse();
    assertThat(hangs(account, bound, key("second", AuthenticatorState.Backup.DEVICE_BOUND)))
        .isFalse();
  }

  @Test
  void aPasswordHelpsOnlyIfItWorksWithoutThatKey() {
    assertThat(hangs(withPassword, bound)).isFalse();
    assertThat(hangs(withPassword.with(AccountFlag.SECOND_FACTOR), bound)).isTrue();
    assertThat(
            new WaysIn(
                    withPassword,
                    List.of(bound),
                    /* hasApp= */ false,
                    0,
                    Set.of(),
                    policy(PasswordPolicy.OFF),
                    /* needsPasskey= */ false,
                    List.of())
                .hangsOnOneDevice())
        .isTrue();
  }

  private static boolean hangs(Account owner, Passkey... keys) {
    return new WaysIn(
            owner,
            List.of(keys),
            /* hasApp= */ false,
            0,
            Set.of(),
            policy(PasswordPolicy.ALLOWED),
            /* needsPasskey= */ false,
            List.of())
        .hangsOnOneDevice();
  }

  private static SignInPolicy policy(PasswordPolicy passwords) {
    return new SignInPolicy(passwords, SyncPolicy.ALLOWED, SecondFactorPolicy.OPTIONAL);
  }

  private static Passkey key(String id, AuthenticatorState.Backup backup) {
    return Passkey.register(
        new Credential(
            new CredentialId(Bytes.utf8(id)),
            Bytes.EMPTY,
            new UUID(0, 0),
            Transports.NONE,
            new AuthenticatorState(0, backup)),
        PasskeyKind.PASSKEY,
        AccountId.NOBODY,
        Instant.EPOCH);
  }
}
