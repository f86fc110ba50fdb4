package dev.keyward.domain.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.common.Bytes;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class SignInMethodTest {
  @Test
  void onlyASingleFactorNeedsTheSecondFactorThatIsOn() {
    Account off =
        Account.signUp(
            AccountId.NOBODY,
            new UserHandle(Bytes.utf8("a")),
            EmailAddress.of("owner@example.org"),
            Instant.EPOCH);
    Account on = off.with(AccountFlag.SECOND_FACTOR);

    assertThat(SignInMethod.values()).noneMatch(method -> method.needsSecondFactor(off));
    assertThat(SignInMethod.values())
        .filteredOn(method -> method.needsSecondFactor(on))
        .containsExactly(SignInMethod.PASSWORD, SignInMethod.MAIL_RECOVERY, SignInMethod.OUTSIDE);
  }
}
