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
  RECOVERY,
  /** A login at an outside provider, which counts as one factor whatever that asked for. */
  OUTSIDE,
  OUTSIDE_AND_KEY,
  OUTSIDE_AND_APP,
  OUTSIDE_AND_RECOVERY_CODE;

  public boolean needsSecondFactor(Account account) {
    return isSingleFactor() && account.has(AccountFlag.SECOND_FACTOR);
  }

  public boolean isSingleFactor() {
    return this == PASSWORD || this == MAIL_RECOVERY || this == OUTSIDE;
  }

  public boolean usedPassword() {
    return this == PASSWORD
        || this == PASSWORD_AND_KEY
        || this == PASSWORD_AND_APP
        || this == PASSWORD_AND_RECOVERY_CODE;
  }

  public boolean usedOutsideLogin() {
    return this == OUTSIDE
        || this == OUTSIDE_AND_KEY
        || this == OUTSIDE_AND_APP
        || this == OUTSIDE_AND_RECOVERY_CODE;
  }
}
