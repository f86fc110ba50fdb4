package dev.keyward.domain.session;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;

/** How a session's holder proved who they are. The names are stored. */
public enum SignInMethod {
  PASSWORD,
  PASSKEY,
  PASSWORD_AND_KEY,
  PASSWORD_AND_APP,
  PASSWORD_AND_RECOVERY_CODE,
  /** A recovery on a mailed link alone. */
  MAIL_RECOVERY,
  /** A recovery that took more than a mailbox. */
  RECOVERY;

  public boolean needsSecondFactor(Account account) {
    return isSingleFactor() && account.has(AccountFlag.SECOND_FACTOR);
  }

  public boolean isSingleFactor() {
    return this == PASSWORD || this == MAIL_RECOVERY;
  }

  public boolean usedPassword() {
    return switch (this) {
      case PASSWORD, PASSWORD_AND_KEY, PASSWORD_AND_APP, PASSWORD_AND_RECOVERY_CODE -> true;
      case PASSKEY, MAIL_RECOVERY, RECOVERY -> false;
    };
  }
}
